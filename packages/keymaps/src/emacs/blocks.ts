import { type Commands, type Emacs, type EmacsCommand, readString } from '@markeys/emacs';
import { indentRigidly } from '@markeys/emacs/on-demand';
import {
  changeLevel,
  columnAt,
  fenceSelection,
  foldSelection,
  headingAt,
  indentColumn,
  indentStops,
  isBlank,
  isVerbatim,
  itemAt,
  itemOn,
  lineBeside,
  moveItem,
  nextStop,
  preformatSelection,
  previousStop,
  quoteSelection,
  renumberFromOne,
  setIndent,
  shiftLines,
  shiftSubtree,
  writeHeading,
  writeRule,
} from '@markeys/markdown-utils';
import { type Draft, linesIn } from '@markeys/text-edits';
import { moveSubtree } from './structural.ts';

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

/** Moves the item and its children by two columns, whatever that makes of the list. */
function shiftItem(draft: Draft, by: number): boolean {
  const { doc, range } = draft;
  const item = itemAt(doc, range.head);
  if (!item || columnAt(doc, item.from) + by < 0) return false;
  const isAtLineStart = range.head === draft.line.from;
  draft.apply(shiftLines(doc, item, linesIn(doc, item), by), isAtLineStart ? -1 : 1);
  return true;
}

const onItem =
  (edit: (draft: Draft) => boolean): EmacsCommand =>
  (emacs) =>
    emacs.edit(edit, 'The list item cannot move further');

const onHeading =
  (edit: (draft: Draft) => boolean): EmacsCommand =>
  (emacs) =>
    emacs.edit(edit, 'The heading cannot move further');

/** markdown-mode's rarer commands on blocks, headings and items. */
export const blockCommands: Commands = {
  'markdown-blockquote-region': (emacs) => editRegion(emacs, quoteSelection),
  'markdown-pre-region': (emacs) => editRegion(emacs, preformatSelection),
  'markdown-insert-hr': (emacs) => emacs.edit(writeRule, 'A rule cannot go in a code block'),
  *'markdown-insert-gfm-code-block'(emacs) {
    const language = (yield* readString(emacs, 'Programming language: ')).trim();
    emacs.edit((draft) => fenceSelection(draft, language));
  },
  *'markdown-insert-foldable-block'(emacs) {
    const summary = yield* readString(emacs, 'Summary: ');
    emacs.edit((draft) => foldSelection(draft, summary), 'A foldable block cannot go in a code block');
  },
  'markdown-indent-region': (emacs) => shiftRegion(emacs, !!emacs.argument),
  'markdown-outdent-region': (emacs) => shiftRegion(emacs, true),
  'markdown-indent-line': (emacs) => emacs.edit((draft, point) => draft.select(point) && indentLines(draft)),
  'indent-region': (emacs) =>
    editRegion(emacs, (draft) => {
      if (!emacs.argument) return indentLines(draft);
      for (const line of linesIn(draft.doc, draft.range).reverse())
        if (line.text.trim()) setIndent(draft, line, Math.max(0, emacs.count));
    }),
  'markdown-fill-paragraph': (emacs) => emacs.call('fill-paragraph'),
  'markdown-insert-header': (emacs) =>
    emacs.edit((draft) => writeHeading(draft, Math.max(1, Math.min(emacs.count, 6)), false)),
  'markdown-remove-header': (emacs) =>
    emacs.edit(
      (draft, point) => !!headingAt(draft.doc, point) && changeLevel(draft, () => 0),
      'There is no heading at point',
    ),
  'markdown-promote-subtree': onHeading((draft) => shiftSubtree(draft, -1)),
  'markdown-demote-subtree': onHeading((draft) => shiftSubtree(draft, 1)),
  'markdown-move-subtree-up': onHeading(moveSubtree(-1)),
  'markdown-move-subtree-down': onHeading(moveSubtree(1)),
  'markdown-promote-list-item': onItem((draft) => shiftItem(draft, -2)),
  'markdown-demote-list-item': onItem((draft) => shiftItem(draft, 2)),
  'markdown-move-list-item-up': onItem((draft) => moveItem(draft, -1)),
  'markdown-move-list-item-down': onItem((draft) => moveItem(draft, 1)),
  'markdown-cleanup-list-numbers': (emacs) => emacs.editOnce(renumberFromOne),
};
