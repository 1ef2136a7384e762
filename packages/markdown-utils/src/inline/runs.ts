// Cuts a selection into the runs of text that markers can go round and still render.
import type { Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import type { MarkdownNode } from '../syntax/node.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn, inlineNodesIn } from '../syntax/tree.ts';
import { contentOf, type MarkupKind } from './markup.ts';

const textBlocks = /^(Paragraph|Task|(ATX|Setext)Heading\d)$/;
const containers = /^(StrongEmphasis|Emphasis|Strikethrough|Link)$/;

/** Drops the white space, quote marks and hard breaks at a span's ends. */
function trim(doc: Text, span: Span): Span[] {
  let { from, to } = span;
  for (; from < to; from++) {
    const line = doc.lineAt(from);
    if (from === line.from || doc.sliceString(from, from + 1) === '>') from = Math.max(from, linePrefix(doc, line).end);
    if (/\S/.test(doc.sliceString(from, from + 1))) break;
  }
  for (; to > from; to--) {
    const line = doc.lineAt(to);
    const last = doc.sliceString(to - 1, to);
    const isMark = last === '>' ? to <= linePrefix(doc, line).end : last === '\\' && to === line.to;
    if (/\S/.test(last) && !isMark) break;
  }
  return from < to ? [{ from, to }] : [];
}

function runsWithin(doc: Text, parent: MarkdownNode, span: Span, kind: MarkupKind): Span[] {
  let { from, to } = span;
  const inner: Span[] = [];
  for (const child of parent.childrenIn(span)) {
    const cutsStart = child.from < from && child.to > from;
    const cutsEnd = child.from < to && child.to > to;
    if (!cutsStart && !cutsEnd) continue;
    const content = containers.test(child.name) && child.name !== kind ? contentOf(child) : undefined;
    if (!content || (child.name === 'Link' && cutsStart && cutsEnd && from >= content.to)) {
      // Code, URLs and escapes cannot be split, and markup of the same kind is joined.
      from = Math.min(from, child.from);
      to = Math.max(to, child.to);
      continue;
    }
    const part = { from: Math.max(from, content.from), to: Math.min(to, content.to) };
    if (part.from === content.from && part.to === content.to && cutsStart !== cutsEnd) {
      from = Math.min(from, child.from);
      to = Math.max(to, child.to);
      continue;
    }
    if (part.from < part.to) inner.push(...runsWithin(doc, child, part, kind));
    if (cutsStart) from = child.to;
    if (cutsEnd) to = child.from;
  }
  return [...inner, ...trim(doc, { from, to })].sort((a, b) => a.from - b.from);
}

/** The runs of a span: one for each block that it touches, and more where it cuts into other markup. */
export function textRuns(doc: Text, span: Span, kind: MarkupKind): Span[] {
  const blocks = blocksIn(doc, span).flatMap((block): { node: MarkdownNode; marks: MarkdownNode[] }[] => {
    if (block.name !== 'Table') return textBlocks.test(block.name) ? [{ node: block, marks: block.marks }] : [];
    return block.childrenIn(span).flatMap((row) => row.childrenIn(span).map((node) => ({ node, marks: [] })));
  });
  return blocks.flatMap(({ node: block, marks }) => {
    let from = Math.max(span.from, block.from);
    let to = Math.min(span.to, block.to);
    for (const mark of marks) {
      if (mark.from === block.from) from = Math.max(from, mark.to);
      else to = Math.min(to, mark.from);
    }
    return trim(doc, { from, to }).flatMap((run) => runsWithin(doc, block, run, kind));
  });
}

/** Leaves out end punctuation that touches a letter outside the run: a marker between those two is plain text. */
export function flankable(doc: Text, run: Span): Span {
  const text = doc.sliceString(run.from, run.to);
  const letter = /[^\s\p{P}\p{S}]/u;
  const opensOnLetter = letter.test(doc.sliceString(Math.max(0, run.from - 1), run.from));
  const closesOnLetter = letter.test(doc.sliceString(run.to, run.to + 1));
  const lead = opensOnLetter ? (/^(?:(?![*_~`[\\<!$&])[\p{P}\p{S}]\s*)*/u.exec(text)?.[0].length ?? 0) : 0;
  const tail = closesOnLetter
    ? (/(?:\s*(?![*_~`\]>$])[\p{P}\p{S}]){0,20}$/u.exec(text.slice(-80))?.[0].length ?? 0)
    : 0;
  const inner = { from: run.from + lead, to: run.to - tail };
  const cutsNode = inlineNodesIn(doc, inner, /^(Link|Image|Escape|Entity|URL)$/).some(
    (node) => node.from < inner.to && node.to > inner.to,
  );
  return inner.from < inner.to && !(tail && cutsNode) ? inner : run;
}
