import { deleteLine, insertBlankLine } from '@codemirror/commands';
import { EditorSelection, type Line, Prec, type StateCommand, type Text, type Transaction } from '@codemirror/state';
import { type Command, keymap } from '@codemirror/view';
import { currentPlatform, type KeymapDriver } from '@markeys/keymap-core';
import {
  deleteInList,
  formatDocument,
  formatSelection,
  headingAbove,
  parentOf,
  sectionOf,
} from '@markeys/markdown-utils';
import { continueMarkup, deleteMarkupBackward } from '@markeys/markdown-utils/commands';
import { editCommand, linesIn, type Span } from '@markeys/text-edits';
import { vscodeEditor } from '@markeys/vscode';
import type { KeymapFactory } from '../api/types.ts';
import { keymapBase } from '../shortcuts/keymap-base.ts';
import { loadStandardReference } from '../shortcuts/markdown-keys.ts';
import { smartPaste } from '../shortcuts/paste.ts';
import { vscodeKeys } from './keys.ts';

/** In a list or a quote, does what Enter does at the end of the line. */
const insertLineBelow: StateCommand = (target) => {
  const { doc, selection } = target.state;
  const ends = EditorSelection.create(selection.ranges.map(({ head }) => EditorSelection.cursor(doc.lineAt(head).to)));
  const atEnds = target.state.update({ selection: ends, filter: false }).state;
  const dispatch = ({ changes, selection: after }: Transaction): void =>
    target.dispatch(target.state.update({ changes, selection: after, userEvent: 'input', scrollIntoView: true }));
  return continueMarkup({ state: atEnds, dispatch }) || insertBlankLine(target);
};

const deleteItemLines = editCommand(
  (draft) => {
    const lines = linesIn(draft.doc, draft.range);
    const to = (lines.at(-1) as Line).to + 1;
    return to <= draft.doc.length && deleteInList(draft, { from: (lines[0] as Line).from, to });
  },
  'delete.line',
  true,
);

function sectionsAt(doc: Text, pos: number): Span[] {
  const sections: Span[] = [];
  for (let heading = headingAbove(doc, pos); heading; heading = parentOf(doc, heading))
    sections.push(sectionOf(doc, heading));
  return sections;
}

/** The VS Code keymap. */
export const vscodeKeymap: KeymapFactory = async (onSave) => {
  const driver: KeymapDriver = {
    name: 'vscode',
    keys: Object.assign({}, ...vscodeKeys(currentPlatform())),
    optionIsMeta: true,
    reference: async () => (await loadStandardReference()).filter(({ title }) => !title.includes('word')),
  };
  const editor = vscodeEditor({
    commands: {
      insertLineBelow,
      formatDocument,
      'vscode.formatSelection': formatSelection,
      deleteLine: (view) => deleteItemLines(view) || deleteLine(view),
    },
    enclosing: sectionsAt,
    pairs: ['()', '[]', '{}', ...'`*_~$"\''],
  });
  const deleteSelection: Command = (view) => !view.state.selection.main.empty && deleteMarkupBackward(view);
  const extension = [
    keymapBase(driver, onSave),
    smartPaste,
    Prec.high(keymap.of([{ key: 'Delete', run: deleteSelection }])),
    editor,
  ];
  return { extension, precedence: Prec.low, overrides: [] };
};
