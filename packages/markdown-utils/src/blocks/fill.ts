import type { StateCommand } from '@codemirror/state';
import { type Draft, displayWidth, editCommand, fillPassage, wholeLines } from '@markeys/text-edits';
import { blocksIn } from '../syntax/tree.ts';
import { passagesIn } from './passages.ts';

/** Fills the paragraphs that the selection touches to a width, under their list markers and inside their quotes. */
export function fillParagraphs(draft: Draft, width: number, findPassages = passagesIn): boolean {
  const { doc, range } = draft;
  const lines = wholeLines(doc, range);
  const paragraphs = blocksIn(doc, lines, /^(Paragraph|Task)$/);
  const [first, last] = [paragraphs[0], paragraphs.at(-1)];
  if (!first || !last) return false;
  const style = { width, measure: displayWidth, space: () => ' ' };
  draft.claim({ from: lines.from, to: last.to });
  draft.apply(
    findPassages(doc, { from: first.from, to: last.to }).map(({ words, prefix, hanging = prefix }) =>
      fillPassage(doc, { words, prefix: hanging }, style),
    ),
    -1,
  );
  return true;
}

/** Fills the paragraph to 80 columns. */
export const fillParagraph: StateCommand = editCommand((draft) => fillParagraphs(draft, 80));
