import { type CommandGroup, type Emacs, indentRigidly } from '@markeys/emacs';
import {
  indentColumn,
  indentStops,
  nextStop,
  preformatSelection,
  previousStop,
  quoteSelection,
  renumberFromOne,
  writeRule,
} from '@markeys/markdown-utils';
import { type Draft, linesIn } from '@markeys/text-edits';

/** Edits with the region as the selection, since it may be inactive. */
export function editRegion(emacs: Emacs, edit: (draft: Draft) => unknown): void {
  const { active } = emacs.marks;
  const mark = emacs.mark();
  emacs.edit((draft, point) => (active || draft.select(mark, point)) && edit(draft), 'The region has no text');
}

/** Moves the region so that its least indented line is at the next or the previous stop of the point's line. */
function shiftRegion(emacs: Emacs, outwards: boolean): void {
  const { doc, point } = emacs;
  const columns = linesIn(doc, emacs.region()).flatMap((line) => (line.text.trim() ? indentColumn(doc, line) : []));
  const least = columns.reduce((a, b) => Math.min(a, b), columns[0] ?? 0);
  indentRigidly(emacs, (outwards ? previousStop : nextStop)(indentStops(doc, doc.lineAt(point)), least) - least, true);
}

/** markdown-mode's commands that make or shift a block. */
export const blockCommands: CommandGroup = {
  category: 'Blocks',
  commands: {
    'markdown-blockquote-region': (emacs) => editRegion(emacs, quoteSelection),
    'markdown-pre-region': (emacs) => editRegion(emacs, preformatSelection),
    'markdown-insert-hr': (emacs) => emacs.edit(writeRule, 'A rule cannot go in a code block'),
    'markdown-indent-region': (emacs) => shiftRegion(emacs, !!emacs.argument),
    'markdown-outdent-region': (emacs) => shiftRegion(emacs, true),
    'markdown-cleanup-list-numbers': (emacs) => emacs.editOnce(renumberFromOne),
  },
  keys: {
    'C-c C-s Q': 'markdown-blockquote-region',
    'C-c C-s P': 'markdown-pre-region',
    'C-c C-s -': 'markdown-insert-hr',
    'C-c -': 'markdown-insert-hr',
    'C-c >': 'markdown-indent-region',
    'C-c <': 'markdown-outdent-region',
    'C-c C-c n': 'markdown-cleanup-list-numbers',
  },
};
