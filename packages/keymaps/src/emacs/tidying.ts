import { type Commands, type Emacs, readCharacter, readString } from '@markeys/emacs';
import {
  columnAt,
  completeMarkup,
  completeMarkupIn,
  fenceSelection,
  foldSelection,
  indentChange,
  indentColumn,
  isBlank,
  isVerbatim,
  itemOn,
  lineBeside,
  normalizeRule,
  setIndent,
  sortRows,
  swapEmphasisMarkers,
  tabulate,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { linesIn } from '@markeys/text-edits';
import { editRegion } from './blocks.ts';
import { requireTable } from './tables.ts';

/** Lines each line of text up under the text of the one above. Items and code keep their place. */
function indentLines(draft: Draft): void {
  const { doc } = draft;
  let columnAbove: number | undefined;
  const columns = linesIn(doc, draft.range).map((line) => {
    const above = lineBeside(doc, line, -1);
    const stays = !above || isBlank(line) || isBlank(above) || isVerbatim(doc, line) || itemOn(doc, line);
    const item = above && itemOn(doc, above);
    columnAbove = stays
      ? undefined
      : item
        ? columnAt(doc, item.contentFrom)
        : (columnAbove ?? indentColumn(doc, above));
    return { line, column: columnAbove };
  });
  draft.apply(columns.map(({ line, column }) => (column === undefined ? [] : indentChange(line, column))));
}

const indentLikeAbove = (emacs: Emacs): void =>
  emacs.edit((draft) => {
    const above = lineBeside(draft.doc, draft.line, -1);
    setIndent(draft, draft.line, above ? indentColumn(draft.doc, above) : 0);
  });

/** `C-u` means commas, `C-u C-u` tabs, and a number so many spaces. */
function separatorFor({ argument }: Emacs): RegExp | undefined {
  if (!argument) return undefined;
  return argument.raw ? (argument.value === 4 ? /,/ : /\t/) : new RegExp(`\\t| {${Math.abs(argument.value) || 1},}`);
}

const completeAtPoint = (emacs: Emacs): void => emacs.edit(completeMarkup, 'Nothing to complete at point');
const completeRegion = (emacs: Emacs): void => emacs.editOnce((draft) => completeMarkupIn(draft, emacs.region()));

/** markdown-mode's commands that put text into shape. */
export const tidyingCommands: Commands = {
  'markdown-indent-line': indentLikeAbove,
  'indent-for-tab-command': (emacs) => emacs.call(emacs.marks.active ? 'indent-region' : 'markdown-indent-line'),
  'indent-region': (emacs) =>
    editRegion(emacs, (draft) => {
      if (!emacs.argument) return indentLines(draft);
      const lines = linesIn(draft.doc, draft.range).filter(({ text }) => text.trim());
      draft.apply(lines.map((line) => indentChange(line, Math.max(0, emacs.count))));
    }),
  'markdown-fill-paragraph': (emacs) => emacs.call('fill-paragraph'),
  *'markdown-insert-foldable-block'(emacs) {
    const summary = yield* readString(emacs, 'Summary: ');
    emacs.edit((draft) => foldSelection(draft, summary), 'A foldable block cannot go in a code block');
  },
  'markdown-table-convert-region': (emacs) =>
    editRegion(emacs, (draft) => tabulate(draft, { separator: separatorFor(emacs), bare: true })),
  *'markdown-table-sort-lines'(emacs) {
    requireTable(emacs);
    const type = yield* readCharacter(emacs, 'Sort type: [a]lpha [n]umeric (A/N means reversed): ');
    if (!/^[an]$/i.test(type)) emacs.fail('Invalid sorting type "$"', type);
    emacs.edit((draft) => sortRows(draft, { numeric: /n/i.test(type), descending: /[AN]/.test(type) }));
  },
  *'markdown-insert-gfm-code-block'(emacs) {
    const language = (yield* readString(emacs, 'Programming language: ')).trim();
    emacs.edit((draft) => fenceSelection(draft, language));
  },
  'markdown-complete': (emacs) => (emacs.marks.active ? completeRegion : completeAtPoint)(emacs),
  'markdown-complete-at-point': completeAtPoint,
  'markdown-complete-region': completeRegion,
  'markdown-complete-buffer': (emacs) => emacs.editOnce((draft) => completeMarkupIn(draft, emacs.bounds)),
  // What promoting and demoting do away from headings, lists and tables.
  'markdown-cycle-markup': (emacs) =>
    emacs.edit((draft) => normalizeRule(draft) || swapEmphasisMarkers(draft), 'Nothing to promote or demote at point'),
};
