import { type Commands, type Emacs, readString } from '@markeys/emacs';
import {
  columnAt,
  completeMarkup,
  completeMarkupIn,
  foldSelection,
  indentColumn,
  isBlank,
  isVerbatim,
  itemOn,
  lineBeside,
  normalizeRule,
  setIndent,
  swapEmphasisMarkers,
  tabulate,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { linesIn } from '@markeys/text-edits';
import { editRegion } from './blocks.ts';

/** Lines each line of text up under the text of the one above. Items and code keep their place. */
function indentLines(draft: Draft): void {
  for (const { number } of linesIn(draft.doc, draft.range)) {
    const { doc } = draft;
    const line = doc.line(number);
    const above = lineBeside(doc, line, -1);
    if (!above || isBlank(line) || isBlank(above) || isVerbatim(doc, line) || itemOn(doc, line)) continue;
    const item = itemOn(doc, above);
    setIndent(draft, line, item ? columnAt(doc, item.contentFrom) : indentColumn(doc, above));
  }
}

/** `C-u` means commas, `C-u C-u` tabs, and a number so many spaces. */
function separatorFor({ argument }: Emacs): RegExp | undefined {
  if (!argument) return undefined;
  return argument.raw ? (argument.value === 4 ? /,/ : /\t/) : new RegExp(`\\t| {${Math.abs(argument.value) || 1},}`);
}

const completeAtPoint = (emacs: Emacs): void => emacs.edit(completeMarkup, 'Nothing to complete at point');
const completeRegion = (emacs: Emacs): void => emacs.editOnce((draft) => completeMarkupIn(draft, emacs.region()));

/** markdown-mode's commands that put text into shape. */
export const tidyingCommands: Commands = {
  'markdown-indent-line': (emacs) => emacs.edit((draft, point) => draft.select(point) && indentLines(draft)),
  'indent-region': (emacs) =>
    editRegion(emacs, (draft) => {
      if (!emacs.argument) return indentLines(draft);
      for (const line of linesIn(draft.doc, draft.range).reverse())
        if (line.text.trim()) setIndent(draft, line, Math.max(0, emacs.count));
    }),
  'markdown-fill-paragraph': (emacs) => emacs.call('fill-paragraph'),
  *'markdown-insert-foldable-block'(emacs) {
    const summary = yield* readString(emacs, 'Summary: ');
    emacs.edit((draft) => foldSelection(draft, summary), 'A foldable block cannot go in a code block');
  },
  'markdown-table-convert-region': (emacs) =>
    editRegion(emacs, (draft) => tabulate(draft, { separator: separatorFor(emacs), bare: true })),
  'markdown-complete': (emacs) => (emacs.marks.active ? completeRegion : completeAtPoint)(emacs),
  'markdown-complete-at-point': completeAtPoint,
  'markdown-complete-region': completeRegion,
  'markdown-complete-buffer': (emacs) => emacs.editOnce((draft) => completeMarkupIn(draft, emacs.bounds)),
  // What promoting and demoting do away from headings, lists and tables.
  'markdown-cycle-markup': (emacs) =>
    emacs.edit((draft) => normalizeRule(draft) || swapEmphasisMarkers(draft), 'Nothing to promote or demote at point'),
};
