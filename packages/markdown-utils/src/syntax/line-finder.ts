import type { Text } from '@codemirror/state';

/**
 * Makes a search for the number of the first line that matches a pattern, from some line on. It gives `Infinity` for
 * none. The parts of a text that have no such line are remembered, so a search after an edit skips them.
 */
export function lineFinder(pattern: RegExp): (doc: Text, first: number) => number {
  const without = new WeakSet<Text>();
  const find = (node: Text, first: number): number => {
    if (first > node.lines || without.has(node)) return Infinity;
    let before = 0;
    for (const child of node.children ?? []) {
      const found = find(child, first - before);
      if (found < Infinity) return before + found;
      before += child.lines;
    }
    const index = node.children ? -1 : node.toJSON().findIndex((text, at) => at + 1 >= first && pattern.test(text));
    if (index < 0 && first <= 1) without.add(node);
    return index < 0 ? Infinity : index + 1;
  };
  return find;
}
