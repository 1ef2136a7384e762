import { type ChangeDesc, ChangeSet } from '@codemirror/state';
import type { Context } from '../context/context.ts';
import { registers } from '../context/registers.ts';
import type { UndoStep } from './undo.ts';

/** How things stood when a job began, and what the view has been given since. */
export class Checkpoint {
  sent: ChangeDesc;
  readonly doc: Context['doc'];
  readonly mode: string;
  /** Puts back the cursor, marks, registers, options and mappings, and what the editor remembers. */
  readonly restore: () => void;
  /** Puts back the mode, with the insert and the recording that were under way. */
  readonly restoreMode: () => void;

  constructor(
    vim: Context,
    readonly undoStep: UndoStep | undefined,
  ) {
    const { doc, cursor, anchor, goal, mode, marks, insertion, pausedInsert, recording, changeCount, options } = vim;
    const { mappings, abbreviations } = vim.settings;
    const [memory, values, lists] = [
      { ...vim.memory, typed: { ...vim.memory.typed } },
      { ...options },
      [mappings.all, abbreviations.all] as const,
    ];
    const [contents, { pointer }] = [new Map(registers.contents), registers];
    const [inserted = 0, recorded = 0] = [insertion?.keys.length, recording?.keys.length];
    const start = insertion?.start;
    [this.doc, this.mode, this.sent] = [doc, mode, ChangeSet.empty(doc.length)];
    this.restore = () => {
      Object.assign(vim, { cursor, anchor, goal, marks, changeCount, otherCursors: [] });
      vim.options = Object.assign(Object.create(Object.getPrototypeOf(options)), values);
      Object.assign(vim.memory, memory, { typed: { ...memory.typed } });
      Object.assign(registers, { contents: new Map(contents), pointer });
      [mappings.all, abbreviations.all] = lists;
    };
    this.restoreMode = () => {
      Object.assign(vim, {
        mode,
        insertion: insertion && Object.assign(insertion, { start }),
        pausedInsert,
        recording,
      });
      insertion?.keys.splice(inserted);
      recording?.keys.splice(recorded);
    };
  }
}
