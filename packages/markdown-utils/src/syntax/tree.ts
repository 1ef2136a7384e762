import type { Line, Text } from '@codemirror/state';
import { type SyntaxNode, Tree } from '@lezer/common';
import type { Span } from '@markeys/text-edits';
import { Boundary, boundariesOf, frontMatterLines } from './boundaries.ts';
import { markdownParser } from './parser.ts';

/** How many lines a local parse looks for a boundary before it cuts an endless paragraph or table short. */
const localReach = 200;

const lastParse = new WeakMap<Text, Span & { tree: Tree; whole: boolean }>();

/**
 * The syntax tree of the blocks that touch a range, in document positions. Only those blocks are parsed, so it is right
 * and quick anywhere in a huge document. Unless `whole` is set, a long list or table may be there only in part.
 */
export function treeAround(doc: Text, from: number, to = from, whole = false): Tree {
  const known = lastParse.get(doc);
  if (known && known.from <= from && known.to >= to && (known.whole || !whole)) return known.tree;
  const boundaryAt = boundariesOf(doc);
  const seek = (origin: number, step: number): number => {
    let number = origin;
    for (; number > 1 && number <= doc.lines; number += step) {
      const far = Math.abs(number - origin) > localReach;
      if (boundaryAt(number) >= (whole ? Boundary.Block : far ? Boundary.None : Boundary.Item)) break;
    }
    return number;
  };
  const start = doc.line(seek(doc.lineAt(from).number, -1)).from;
  const end = doc.line(seek(doc.lineAt(to).number + 1, 1) - 1).to;
  let text = doc.sliceString(start, end);
  const frontMatter = start === 0 ? frontMatterLines(doc) : 0;
  if (frontMatter) {
    // Passed off as a comment of the same length, so that nothing in it is read as Markdown.
    const size = doc.line(frontMatter).to;
    text = `${'<!--'.padEnd(size - 3)}-->${text.slice(size)}`;
  }
  const { type, children, positions } = markdownParser().parse(text);
  const shifted = positions.map((position) => position + start);
  const tree = new Tree(type, children, shifted, end);
  lastParse.set(doc, { from: start, to: end, tree, whole });
  return tree;
}

/** The nodes that match `names` and overlap or touch a range, outer ones first. */
export function nodesIn(doc: Text, { from, to }: Span, names: RegExp, whole = false): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  treeAround(doc, from, to, whole).iterate({
    from,
    to,
    enter: (node) => void (names.test(node.name) && found.push(node.node)),
  });
  return found;
}

/** The innermost node that matches `names` and holds or touches a position. Of two that touch it, the later one. */
export function nodeAt(doc: Text, pos: number, names: RegExp, whole = false): SyntaxNode | undefined {
  return nodesIn(doc, { from: pos, to: pos }, names, whole).at(-1);
}

/** The blocks in which nothing is Markdown. */
export const verbatimBlocks = /^(FencedCode|CodeBlock|HTMLBlock|CommentBlock|ProcessingInstructionBlock)$/;

/** Whether a line is code, raw HTML or front matter. */
export function isVerbatim(doc: Text, line: Line): boolean {
  return nodesIn(doc, line, verbatimBlocks).length > 0;
}

/** The nearest node beyond a position whose start lies in that direction. `hint` must match the line that it starts on. */
export function findNode(
  doc: Text,
  pos: number,
  direction: 1 | -1,
  names: RegExp,
  hint: RegExp,
): SyntaxNode | undefined {
  return findInLines(doc, pos, direction, hint, (from, text) => {
    const to = from + text.length;
    const nodes = nodesIn(doc, { from, to }, names).filter(
      (node) => node.from >= from && (node.from - pos) * direction > 0,
    );
    return nodes.at(direction > 0 ? 0 : -1);
  });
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
