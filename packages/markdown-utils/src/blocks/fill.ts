import type { ChangeSpec, StateCommand, Text } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import { type Draft, displayWidth, editCommand, rewrite } from '@markeys/text-edits';
import { linePrefix } from '../syntax/prefix.ts';
import { nodesIn } from '../syntax/tree.ts';

/** A word that would turn the rest of its paragraph into another block if a line started with it. */
const startsBlock = /^([-+*]|#{1,6}|\d{1,9}[.)]|[-=]+|_{3,}|\*{3,})$|^(>|```|~~~)/;
const wide = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー、。，．！？：；（）「」『』]';
const gaps = new RegExp(
  `[ \\t]*\\n[ \\t>]*|[ \\t]+|(?<=${wide})(?<![（「『])(?=${wide})(?![ー、。，．！？：；）」』])`,
  'gu',
);
const betweenWide = new RegExp(`^${wide}{2}$`, 'u');

function fillBlock(doc: Text, block: SyntaxNode, width: number): ChangeSpec {
  const first = doc.lineAt(block.from);
  const second = first.to < block.to ? doc.line(first.number + 1) : undefined;
  const own = linePrefix(doc, first).continuation;
  const hanging = second && linePrefix(doc, second).continuation;
  // A second line shows how the writer indents; outside lists and quotes it is the only guide.
  const prefix =
    hanging !== undefined && (block.parent?.name === 'Document' || hanging.startsWith(own)) ? hanging : own;
  const text = doc.sliceString(block.from, block.to).trimEnd();
  const found = [...text.matchAll(gaps)];
  const changes: ChangeSpec[] = [];
  const wordAfter = (index: number): string => {
    const gap = found[index];
    return text.slice(gap ? gap.index + gap[0].length : 0, found[index + 1]?.index);
  };
  let column = displayWidth(doc.sliceString(first.from, block.from) + wordAfter(-1));
  for (const [index, { 0: gap, index: at }] of found.entries()) {
    const word = wordAfter(index);
    const broken = gap.includes('\n');
    const hardBreak = broken && (/^ {2,}\n/.test(gap) || text[at - 1] === '\\' || /^\[\^[^\]]+\]:/.test(word));
    const space = !gap || (broken && betweenWide.test(text.slice(at - 1, at) + word.slice(0, 1))) ? '' : ' ';
    // Words that may not start a line go with the one before them.
    let needed = displayWidth(word);
    for (let next = index + 1; next < found.length && startsBlock.test(wordAfter(next)); next++)
      needed += 1 + wordAfter(next).length;
    const breaks = hardBreak || (column + space.length + needed > width && !startsBlock.test(word));
    const insert = breaks ? `${hardBreak ? gap.slice(0, gap.indexOf('\n')) : ''}\n${prefix}` : space;
    if (insert !== gap) changes.push(rewrite(block.from + at, gap, insert));
    column = (breaks ? displayWidth(prefix) : column + space.length) + displayWidth(word);
  }
  return changes;
}

/** Fills the paragraphs that the selection touches to a width, under their list markers and inside their quotes. */
export function fillParagraphs(draft: Draft, width: number): boolean {
  const { doc, range } = draft;
  const span = { from: doc.lineAt(range.from).from, to: doc.lineAt(Math.max(range.from, range.to - 1)).to };
  const blocks = nodesIn(doc, span, /^(Paragraph|Task)$/, true).filter(
    ({ from }) => doc.sliceString(from, from + 1) !== '|',
  );
  draft.claim({ from: span.from, to: blocks.at(-1)?.to ?? span.to });
  draft.apply(
    blocks.map((block) => fillBlock(doc, block, width)),
    -1,
  );
  return blocks.length > 0;
}

/** Fills the paragraph to 80 columns. */
export const fillParagraph: StateCommand = editCommand((draft) => fillParagraphs(draft, 80));
