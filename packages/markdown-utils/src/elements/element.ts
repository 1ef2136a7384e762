import type { StateCommand, Text } from '@codemirror/state';
import { editCommand, type Span } from '@markeys/text-edits';
import { headingAt } from '../headings/outline.ts';
import { contentOf } from '../inline/markup.ts';
import { linkAt } from '../links/link.ts';
import { itemAt } from '../lists/item.ts';
import { blocksIn, inlineNodeAt } from '../syntax/tree.ts';

/** A piece of markup, and the text in it that is worth keeping. */
export interface MarkupElement extends Span {
  readonly text: Span;
}

/** The code, heading, link, rule, emphasis or list item at a position, in that order of choice. */
export function elementAt(doc: Text, pos: number): MarkupElement | undefined {
  const marked = (names: RegExp): MarkupElement | undefined => {
    const node = inlineNodeAt(doc, pos, names);
    return node && { from: node.from, to: node.to, text: contentOf(node) };
  };
  const [rule] = blocksIn(doc, { from: pos, to: pos }, /^HorizontalRule$/);
  const item = itemAt(doc, pos);
  return (
    marked(/^InlineCode$/) ??
    headingAt(doc, pos) ??
    linkAt(doc, pos) ??
    (rule && { from: rule.from, to: rule.to, text: rule }) ??
    marked(/^(StrongEmphasis|Emphasis|Strikethrough|InlineMath)$/) ??
    (item && { from: item.from, to: item.to, text: item })
  );
}

/** Deletes the markup element at the cursor, with its text. */
export const killElement: StateCommand = editCommand((draft) => {
  const element = elementAt(draft.doc, draft.range.head);
  if (!element) return false;
  draft.claim(element);
  draft.apply({ from: element.from, to: element.to });
  return true;
}, 'delete.markdown');
