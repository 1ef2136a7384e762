import type { StateCommand } from '@codemirror/state';
import { type CommandGroup, type Emacs, type EmacsCommand, readString } from '@markeys/emacs';
import {
  fenceLines,
  headingAbove,
  headingAt,
  insertBlock,
  insertRule,
  itemAt,
  moveColumnLeft,
  moveColumnRight,
  moveItem,
  moveRowDown,
  moveRowUp,
  moveSection,
  nestItems,
  shiftSection,
  shiftSelectedLines,
  tableAt,
  toggleCodeBlock,
  toggleQuoteOn,
  unnestItems,
} from '@markeys/markdown-utils';
import { type Draft, linesIn } from '@markeys/text-edits';
import { shownPart } from './visibility.ts';

/** What is at the point decides which of three edits an arrow key makes. */
function byContext(
  inTable: StateCommand,
  inList: (draft: Draft) => boolean,
  inSection: (draft: Draft) => boolean,
  needsHeading: boolean,
): EmacsCommand {
  return (emacs) => {
    if (shownPart(emacs, emacs.point) < emacs.point) emacs.moveTo((pos) => shownPart(emacs, pos));
    const { doc, point } = emacs;
    const onHeading = headingAt(doc, point);
    const repeated = (edit: (draft: Draft) => boolean) => (draft: Draft) => {
      let done = 0;
      while (done < Math.abs(emacs.count) && edit(draft)) done++;
      return done > 0;
    };
    if (tableAt(doc, point)) emacs.run(inTable, 'The table cannot change that way here');
    else if (!onHeading && itemAt(doc, point)) emacs.edit(repeated(inList), 'The list item cannot move further');
    else if (onHeading || !needsHeading) {
      const toHeading = (draft: Draft) =>
        draft.select(headingAbove(draft.doc, draft.range.head)?.from ?? draft.range.head);
      emacs.edit(
        (draft) => repeated(inSection)(draft) && (onHeading?.topLevel === false || toHeading(draft)),
        'The heading cannot move further',
      );
    } else emacs.fail('There is no heading, list item or table at point');
  };
}

/** Makes the region the selection, since it may be inactive. */
function editRegion(emacs: Emacs, edit: (draft: Draft) => boolean, keepRegion = false): void {
  const { active } = emacs.marks;
  const mark = emacs.mark();
  emacs.edit(
    (draft, point) => (active || draft.select(mark, point)) && edit(draft),
    'The region cannot move further',
    keepRegion && !!active,
  );
}

function preformat(draft: Draft): boolean {
  const [first] = linesIn(draft.doc, draft.range);
  // Indented code cannot interrupt a paragraph.
  const needsGap = first && first.number > 1 && draft.doc.line(first.number - 1).text.trim();
  shiftSelectedLines(draft, 4);
  if (needsGap) draft.apply({ from: first.from - 1, insert: '\n' });
  return true;
}

/** markdown-mode's blocks, and its keys that move headings, items, rows and columns. */
export const structuralCommands: CommandGroup = {
  category: 'Blocks',
  commands: {
    'markdown-promote': byContext(moveColumnLeft, unnestItems, (draft) => shiftSection(draft, -1), true),
    'markdown-demote': byContext(moveColumnRight, nestItems, (draft) => shiftSection(draft, 1), true),
    'markdown-move-up': byContext(
      moveRowUp,
      (draft) => moveItem(draft, -1),
      (draft) => moveSection(draft, -1),
      false,
    ),
    'markdown-move-down': byContext(
      moveRowDown,
      (draft) => moveItem(draft, 1),
      (draft) => moveSection(draft, 1),
      false,
    ),
    'markdown-insert-blockquote': (emacs) => emacs.edit((draft) => toggleQuoteOn(draft)),
    'markdown-blockquote-region': (emacs) => editRegion(emacs, (draft) => toggleQuoteOn(draft, true)),
    'markdown-insert-pre': (emacs) => emacs.run(toggleCodeBlock),
    'markdown-pre-region': (emacs) => editRegion(emacs, preformat),
    'markdown-indent-region': (emacs) => editRegion(emacs, (draft) => shiftSelectedLines(draft, 2 * emacs.count), true),
    'markdown-outdent-region': (emacs) =>
      editRegion(emacs, (draft) => shiftSelectedLines(draft, -2 * emacs.count), true),
    'markdown-insert-hr': (emacs) => emacs.run(insertRule, 'A rule cannot go in a code block'),
    *'markdown-insert-gfm-code-block'(emacs) {
      const language = (yield* readString(emacs, 'Programming language: ')).trim();
      emacs.edit((draft) => {
        if (draft.range.empty) insertBlock(draft, ['']);
        return fenceLines(draft, language);
      });
    },
  },
  keys: {
    'C-c C--': 'markdown-promote',
    'C-c <left>': 'markdown-promote',
    'C-c C-=': 'markdown-demote',
    'C-c <right>': 'markdown-demote',
    'C-c <up>': 'markdown-move-up',
    'C-c <down>': 'markdown-move-down',
    'C-c C-s q': 'markdown-insert-blockquote',
    'C-c C-s Q': 'markdown-blockquote-region',
    'C-c C-s p': 'markdown-insert-pre',
    'C-c C-s P': 'markdown-pre-region',
    'C-c C-s C': 'markdown-insert-gfm-code-block',
    'C-c C-s -': 'markdown-insert-hr',
    'C-c -': 'markdown-insert-hr',
    'C-c >': 'markdown-indent-region',
    'C-c <': 'markdown-outdent-region',
  },
};
