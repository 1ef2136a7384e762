import type { Text } from '@codemirror/state';
import { type Draft, displayWidth, type Span, stepForEach } from '@markeys/text-edits';
import { lineBeside } from '../blocks/paragraph-motion.ts';
import { type Heading, headingAt } from '../headings/outline.ts';
import { writeHeading } from '../headings/write.ts';
import { contentOf } from '../inline/markup.ts';
import { blocksIn, inlineNodesIn } from '../syntax/tree.ts';

/** The horizontal rule on a position's line. */
export const ruleAt = (doc: Text, pos: number): Span | undefined =>
  blocksIn(doc, doc.lineAt(pos), /^HorizontalRule$/)[0];

/** Writes the rule at the cursor as `---`, or as `***` where dashes would underline the text above. */
export function normalizeRule(draft: Draft): boolean {
  const { doc, line } = draft;
  const rule = ruleAt(doc, line.from);
  if (!rule) return false;
  const above = lineBeside(doc, line, -1);
  const isUnderText = above && blocksIn(doc, above, /^Paragraph$/).some(({ parent }) => parent?.name === 'Document');
  const { from } = rule;
  draft.replace(rule, isUnderText || line.text.slice(0, from - line.from).includes('-') ? '***' : '---');
  return draft.select(from + 3);
}

function completeHeading(draft: Draft, { level, setext, text, from, to }: Heading): boolean {
  const title = draft.slice(text.from, text.to);
  const { line } = draft;
  if (setext) {
    const underline = draft.doc.lineAt(to).text.replace(/[^=-]/g, '');
    const isWhole = underline.length === displayWidth(title) && draft.slice(text.to, text.to + 1) === '\n';
    return !isWhole && writeHeading(draft, level, true);
  }
  const marks = '#'.repeat(level);
  const start = from + draft.slice(from, to).indexOf('#');
  const written = `${marks} ${title} ${marks}`;
  if (!title || draft.slice(start, line.to) === written) return false;
  draft.replace({ from: start, to: line.to }, written);
  return draft.select(start + level + 1 + title.length);
}

/** Gives the heading at the cursor its closing marks or a full underline, or normalizes a rule. False if there is no need. */
export function completeMarkup(draft: Draft): boolean {
  const { doc } = draft;
  const heading = headingAt(doc, draft.range.head);
  return heading ? completeHeading(draft, heading) : normalizeRule(draft) && !draft.doc.eq(doc);
}

/** Completes each heading and rule in a span, and leaves the cursor at its end. */
export function completeMarkupIn(draft: Draft, span: Span): true {
  const tail = draft.doc.length - span.to;
  const starts = blocksIn(draft.doc, span, /Heading\d$|^HorizontalRule$/).map(({ from }) => from);
  stepForEach(draft, starts.reverse(), (part, from) => part.select(from) && completeMarkup(part));
  return draft.select(draft.doc.length - tail);
}

/** Swaps stars and underscores in the bold, or else the italic, at the cursor. Inside a word only stars work. */
export function swapEmphasisMarkers(draft: Draft): boolean {
  const { head } = draft.range;
  const nodes = inlineNodesIn(draft.doc, { from: head, to: head }, /Emphasis$/);
  const node = nodes.findLast(({ name }) => name === 'StrongEmphasis') ?? nodes.at(-1);
  if (!node || /[\p{L}\p{N}]/u.test(draft.slice(node.from - 1, node.from) + draft.slice(node.to, node.to + 1)))
    return false;
  const { from, to } = contentOf(node);
  const insert = (draft.slice(from - 1, from) === '*' ? '_' : '*').repeat(from - node.from);
  draft.apply([
    { from: node.from, to: from, insert },
    { from: to, to: node.to, insert },
  ]);
  return draft.select(head);
}
