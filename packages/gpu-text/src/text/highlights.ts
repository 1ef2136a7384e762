import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Palette } from '../drawing/palette.ts';
import type { Highlighting } from '../editor/highlighting.ts';
import type { RenderedLine } from './rendered-lines.ts';

/** The text of a line, with a highlight number for each code unit. */
export interface HighlightedText {
  text: string;
  numbers: Uint16Array;
}

// CodeMirror renders longer lines only in part, with widgets for the rest.
const LINE_LENGTH_LIMIT = 20_000;

/** Groups lines that follow one another, so that one walk of the tree serves each group. */
function adjoining(lines: readonly RenderedLine[]): RenderedLine[][] {
  const groups: RenderedLine[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    if (group?.at(-1)?.to === line.from - 1) group.push(line);
    else groups.push([line]);
  }
  return groups;
}

/** Highlights each of `lines` that may be drawable. `earlier` is what the last call found. */
export function highlightLines(
  state: EditorState,
  lines: readonly RenderedLine[],
  { highlighting, palette }: { highlighting: Highlighting; palette: Palette },
  earlier: ReadonlyMap<Element, HighlightedText>,
): Map<Element, HighlightedText> {
  const tree = syntaxTree(state);
  const highlights = new Map<Element, HighlightedText>();
  for (const group of adjoining(lines.filter((line) => line.element && line.to - line.from <= LINE_LENGTH_LIMIT))) {
    const start = (group[0] as RenderedLine).from;
    const end = (group.at(-1) as RenderedLine).to;
    const groupText = state.doc.sliceString(start, end);
    const groupNumbers = new Uint16Array(end - start);
    highlighting.tokens(tree, start, end, (from, to, classes) => {
      groupNumbers.fill(palette.numberOf(classes), from - start, to - start);
    });
    for (const { from, to, element } of group) {
      const text = groupText.slice(from - start, to - start);
      // While the parser catches up after an edit, the old colours are better than none.
      const old = to > tree.length && tree.length > 0 ? earlier.get(element as Element) : undefined;
      const numbers = old?.text === text ? old.numbers : groupNumbers.subarray(from - start, to - start);
      highlights.set(element as Element, { text, numbers });
    }
  }
  return highlights;
}

/** Whether two lines have the same text and highlights. */
export function sameHighlights(one: HighlightedText, other: HighlightedText): boolean {
  if (one.text !== other.text) return false;
  for (let index = 0; index < one.numbers.length; index++) {
    if (one.numbers[index] !== other.numbers[index]) return false;
  }
  return true;
}
