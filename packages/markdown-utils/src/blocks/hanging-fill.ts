import { EditorSelection, Text } from '@codemirror/state';
import { Draft, wholeLines } from '@markeys/text-edits';
import { blocksIn } from '../syntax/tree.ts';
import { fillParagraphs } from './fill.ts';
import { passagesIn } from './passages.ts';

/** A footnote that has only one line so far goes on four columns in. */
const withHangingFootnotes: typeof passagesIn = (doc, span) =>
  passagesIn(doc, span).map((passage) => {
    const { from = 0, to = 0 } = passage.words[0] ?? {};
    return /^\[\^.+\]:$/.test(doc.sliceString(from, to)) ? { ...passage, prefix: `${passage.prefix}    ` } : passage;
  });

/**
 * As `fillParagraphs`, but a definition (`: text`) and the text under a footnote's label are filled as list items are,
 * and a selection is filled no further than its lines.
 */
export function fillWithDefinitions(draft: Draft, width: number): boolean {
  let { doc } = draft;
  const lines = wholeLines(doc, draft.range);
  for (const { firstLine, lastLine } of blocksIn(doc, lines, /^(Paragraph|LinkReference)$/)) {
    for (let number = firstLine; number <= lastLine; number++) {
      const { from, text } = doc.line(number);
      const [label] = /^:(?= +\S)|^\[\^[^\]]+\]:$/.exec(text) ?? [];
      if (label) doc = doc.replace(from, from + label.length, Text.of(['-'.padEnd(label.length)]));
    }
  }
  // A label alone on its line stands for the text below it.
  const { line, range } = draft;
  const isOnLabel = range.empty && line.to < doc.length && doc.line(line.number).text.trim() === '-';
  const disguised = new Draft(doc, isOnLabel ? EditorSelection.cursor(line.to + 1) : range);
  const find: typeof passagesIn = (text, paragraphs) => withHangingFootnotes(text, range.empty ? paragraphs : lines);
  if (!fillParagraphs(disguised, width, find)) return false;
  draft.apply(disguised.changes, -1);
  draft.claimed = disguised.claimed;
  return true;
}
