import type { Line, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { Block } from './block.ts';
import { InnerNode, type MarkdownNode } from './node.ts';
import { structureOf } from './structure.ts';

/** The blocks that overlap or touch a range, outer ones first. Their inline markup is not read. */
export function blocksIn(doc: Text, { from, to }: Span, names = /./): Block[] {
  const structure = structureOf(doc);
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  const found: Block[] = [];
  for (let number = first.number; number <= last.number; number++) {
    const { open, kept, filled, offsets } = structure.line(number);
    for (let depth = number === first.number ? 1 : kept + 1; depth <= open.depth; depth++) {
      if (number === last.number && depth > kept && last.from + (offsets[depth] as number) > to) break;
      const block = new Block(structure, number, depth);
      if (names.test(block.name) && (depth <= filled || block.lastLine > number)) found.push(block);
    }
  }
  return found;
}

/** The quote marks and list markers that a line starts with. */
export function containerMarks(doc: Text, line: Line): MarkdownNode[] {
  const structure = structureOf(doc);
  const { open, offsets } = structure.line(line.number);
  return open.path.flatMap(({ name }, depth) => {
    const offset = offsets[depth] as number;
    if (offset < 0 || (name !== 'Blockquote' && name !== 'ListItem')) return [];
    const [from, size] = [line.from + offset, line.text.slice(offset, offset + 10).search(/\D/) + 1];
    const block = new Block(structure, line.number, depth);
    return new InnerNode(name === 'ListItem' ? 'ListMark' : 'QuoteMark', from, from + size, block);
  });
}

/** The nodes inside leaf blocks that match `names` and overlap or touch a range, outer ones first. */
export function inlineNodesIn(doc: Text, span: Span, names: RegExp): MarkdownNode[] {
  const found: MarkdownNode[] = [];
  const visit = (parent: MarkdownNode): void => {
    for (const node of parent.childrenIn(span)) {
      if (names.test(node.name)) found.push(node);
      visit(node);
    }
  };
  for (const block of blocksIn(doc, span)) if (!block.isContainer) visit(block);
  return found;
}

/** The innermost such node that holds or touches a position. Of two that touch it, the later one. */
export function inlineNodeAt(doc: Text, pos: number, names: RegExp): MarkdownNode | undefined {
  return inlineNodesIn(doc, { from: pos, to: pos }, names).at(-1);
}

/** Whether a line is code, display math, raw HTML or front matter. */
export function isVerbatim(doc: Text, line: Line): boolean {
  return blocksIn(doc, line, /^(FencedCode|(Code|HTML|Math)Block|FrontMatter)$/).length > 0;
}

/** Visits the lines that match `hint`, from a position's own line on, until `visit` returns something. */
export function findInLines<Found>(
  doc: Text,
  pos: number,
  direction: 1 | -1,
  hint: RegExp,
  visit: (from: number, text: string) => Found | undefined,
): Found | undefined {
  const line = doc.lineAt(pos);
  let at = direction > 0 ? line.from : line.to;
  for (const cursor = doc.iterRange(at, direction > 0 ? doc.length : 0); !cursor.next().done; ) {
    const { value } = cursor;
    const found =
      !cursor.lineBreak && hint.test(value) ? visit(direction > 0 ? at : at - value.length, value) : undefined;
    if (found !== undefined) return found;
    at += value.length * direction;
  }
  return undefined;
}
