import { language, syntaxTree } from '@codemirror/language';
import type { ChangeDesc, EditorState, Line } from '@codemirror/state';
import type { Tree } from '@lezer/common';
import isWide from 'is-fullwidth-code-point';
import { packTexel } from '../drawing/texel.ts';
import { TexelBuffer } from '../drawing/texel-buffer.ts';
import type { Highlighting } from '../editor/highlighting.ts';

/** How many columns of a line the overview shows. */
export const COLUMNS = 96;

/** The overview's text texture: a row for each line, or for lines at even steps when they outnumber the rows. */
export class OverviewRows {
  /** `COLUMNS` texels a row. */
  readonly buffer: TexelBuffer = new TexelBuffer(1);
  /** A position in each row's line. */
  private anchors: number[] = [];
  private sampledLines = 0;
  private addedLines = 0;
  private readonly touched = new Set<number>();
  /** Lines that the editor's parser has not reached, each parsed alone. */
  private loneTrees = new Map<string, Tree>();
  private readonly texels = new Uint32Array(COLUMNS);
  private readonly numbers = new Uint16Array(COLUMNS * 2);

  /** `numberOf` turns CSS classes into a highlight's number. */
  constructor(private readonly numberOf: (classes: string) => number) {}

  /** How many rows are in use. */
  get count(): number {
    return this.anchors.length;
  }

  /** Keeps each row on its line through an edit that leads to `state`, and notes the rows that it touched. */
  map(changes: ChangeDesc, { doc }: EditorState): void {
    this.anchors = this.anchors.map((anchor) => changes.mapPos(anchor));
    changes.iterChangedRanges((_fromBefore, _toBefore, from, to) => {
      const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
      this.addedLines += last.number - first.number;
      this.anchors.forEach((anchor, row) => {
        if (anchor >= first.from && anchor <= last.to) this.touched.add(row);
      });
    });
  }

  /** Writes the touched rows, or all of them if edits have put the rows out by one or more. */
  patch(state: EditorState, highlighting: Highlighting, limit: number): void {
    const drift = Math.max(this.addedLines, Math.abs(state.doc.lines - this.sampledLines));
    if (drift * this.count >= this.sampledLines) this.resample(state, highlighting, limit);
    for (const row of this.touched) this.write(row, state.doc.lineAt(this.anchors[row] as number), state, highlighting);
    this.touched.clear();
  }

  /** Chooses the lines for at most `limit` rows and writes them all. */
  resample(state: EditorState, highlighting: Highlighting, limit: number): void {
    const { doc } = state;
    const count = Math.min(doc.lines, limit);
    const earlierTrees = this.loneTrees;
    this.loneTrees = new Map();
    this.sampledLines = doc.lines;
    this.addedLines = 0;
    this.touched.clear();
    this.anchors = Array.from({ length: count }, (_, row) => {
      const line = doc.line(Math.floor((row * doc.lines) / count) + 1);
      this.write(row, line, state, highlighting, earlierTrees);
      return line.from;
    });
  }

  private write(row: number, line: Line, state: EditorState, highlighting: Highlighting, trees = this.loneTrees): void {
    const { texels, numbers } = this;
    const text = line.text.slice(0, numbers.length);
    const parsed = syntaxTree(state).length >= line.from + text.length;
    const tree = parsed ? syntaxTree(state) : (trees.get(text) ?? state.facet(language)?.parser.parse(text));
    if (tree && !parsed) this.loneTrees.set(text, tree);
    const start = parsed ? line.from : 0;
    numbers.fill(0);
    if (tree && text) {
      highlighting.tokens(tree, start, start + text.length, (from, to, classes) => {
        numbers.fill(this.numberOf(classes), from - start, to - start);
      });
    }
    texels.fill(0);
    for (let at = 0, column = 0; at < text.length && column < COLUMNS; ) {
      const character = text.codePointAt(at) as number;
      const width = character === 9 ? state.tabSize - (column % state.tabSize) : columnsOf(character);
      texels.fill(packTexel(character, numbers[at] as number), column, column + width);
      column += width;
      at += character > 0xffff ? 2 : 1;
    }
    this.buffer.write(row * COLUMNS, texels);
  }
}

function columnsOf(character: number): number {
  if (character < 0x300) return 1;
  return /[\p{Mn}\p{Cf}]/u.test(String.fromCodePoint(character)) ? 0 : isWide(character) ? 2 : 1;
}
