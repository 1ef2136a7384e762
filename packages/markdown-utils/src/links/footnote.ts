import type { StateCommand, Text } from '@codemirror/state';
import { editCommand, type Span } from '@markeys/text-edits';
import { findInLines, inlineNodeAt, isVerbatim } from '../syntax/tree.ts';

/** A footnote's marker in the text, or the label that starts its definition. */
export interface FootnoteMark extends Span {
  readonly label: string;
  readonly defines: boolean;
}

/** The first footnote mark that `accept` takes, from a position's line on. */
export function findFootnote(
  doc: Text,
  pos: number,
  accept: (mark: FootnoteMark) => boolean,
): FootnoteMark | undefined {
  return findInLines(doc, pos, 1, /\[\^/, (lineFrom, text) => {
    for (const { index, 0: written, 1: label = '' } of text.matchAll(/\[\^([^\s\]]+)\]/g)) {
      const from = lineFrom + index;
      const defines = text[index + written.length] === ':' && /^[\s>]*$/.test(text.slice(0, index));
      const mark = { from, to: from + written.length, label, defines };
      if (accept(mark) && !isVerbatim(doc, doc.lineAt(from)) && !inlineNodeAt(doc, from + 1, /^InlineCode$/))
        return mark;
    }
    return undefined;
  });
}

/** Inserts the next free footnote number, and leaves the cursor in its definition at the end of the document. */
export const insertFootnote: StateCommand = editCommand((draft) => {
  if (isVerbatim(draft.doc, draft.line)) return false;
  let highest = 0;
  const isHigher = ({ label }: FootnoteMark): boolean => /^\d{1,9}$/.test(label) && Number(label) > highest;
  for (let mark = findFootnote(draft.doc, 0, isHigher); mark; mark = findFootnote(draft.doc, mark.from, isHigher))
    highest = Number(mark.label);
  const marker = `[^${highest + 1}]`;
  draft.apply({ from: draft.range.to, insert: marker });
  const { length } = draft.doc;
  const breaks = /\n?\n?$/.exec(draft.slice(length - 2, length))?.[0].length ?? 0;
  draft.apply({ from: length, insert: `${'\n'.repeat(2 - breaks)}${marker}: ` });
  return draft.select(draft.doc.length);
});
