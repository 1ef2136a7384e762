import type { Line, Text } from '@codemirror/state';
import {
  compilePattern,
  type MatchContext,
  type VimPattern,
  withCharacterColumns,
  withPatience,
} from '@markeys/patterns';
import { byteLength } from '@markeys/vimscript';
import { cellAt } from '../base/columns.ts';
import type { Context } from '../context/context.ts';

/** A match, in document offsets. */
export interface Match {
  readonly from: number;
  readonly to: number;
  readonly groups: readonly string[];
}

const longestHighlightedLine = 20_000;
const wholeTexts = new WeakMap<Text, string>();

/** A pattern, matched in an editor's text a line at a time. A bad pattern throws here, before anything is changed. */
export class Matcher {
  readonly #plain: VimPattern;
  readonly #hasColumns: boolean;
  #isTooSlow = false;
  #unicode: VimPattern | undefined;
  readonly #compile: (unicode: boolean, line?: string) => VimPattern;
  /** For a pattern that spans lines, a stretch known to have no match that starts in it. */
  #barren = { doc: undefined as Text | undefined, from: 0, to: 0 };

  constructor(
    private readonly vim: Context,
    pattern: string,
    cases: { ignoreCase?: boolean; smartCase?: boolean } = {},
  ) {
    const { ignorecase: ignoreCase, smartcase: smartCase, iskeyword } = vim.options;
    const lastReplacement = vim.memory.lastSubstitution?.replacement;
    const { number, from } = vim.line();
    // `\%.l` and `\%.c` mean the cursor as it is now.
    const placed = pattern.replace(
      /(?<=%[<>]?)\.(?=([lcv]))/g,
      (_, unit) =>
        `${unit === 'l' ? number : 1 + (unit === 'v' ? vim.cell().left : byteLength(vim.slice(from, vim.cursor)))}`,
    );
    this.#hasColumns = /%[<>]?\d+[cv]/.test(placed);
    this.#compile = (unicode, line = '') =>
      compilePattern(
        withCharacterColumns(placed, line, (column) => cellAt(line, vim.options.tabstop, Infinity, column)),
        {
          magic: vim.options.magic !== false,
          ignoreCase,
          smartCase,
          iskeyword,
          lastReplacement,
          unicode,
          ...cases,
        },
      );
    this.#plain = this.#compile(false);
  }

  /** The matches that start in a line, from left to right. */
  *inLine(line: Line, from = line.from): Generator<Match> {
    const { vim } = this;
    const barren = this.#barren;
    const plain = this.#plain;
    const { doc } = vim;
    if (barren.doc === doc && from >= barren.from && line.to < barren.to) return;
    if (plain.multiline && !wholeTexts.has(doc)) wholeTexts.set(doc, `${doc}\n`);
    const text = plain.multiline ? (wholeTexts.get(doc) as string) : line.text;
    const base = plain.multiline ? 0 : line.from;
    let pattern = plain;
    if (this.#hasColumns) pattern = this.#compile(/[\u0300-\uffff]/.test(line.text), line.text);
    else if (/[\u0300-\uffff]/.test(line.text)) pattern = this.#unicode ??= this.#compile(true);
    const context = pattern.isPositional ? this.#contextOf(line, base) : undefined;
    let lastEnd = -1;
    for (let at = from; at <= line.to; ) {
      const match = pattern.exec(text, at - base, context);
      if (!match || match.start + base > line.to) {
        if (plain.multiline) this.#barren = { doc, from: at, to: match?.start ?? Infinity };
        return;
      }
      const first = Math.min(match.from + base, doc.length);
      const last = Math.min(match.to + base, doc.length);
      if (last > first || first !== lastEnd) yield { from: first, to: last, groups: match.groups };
      lastEnd = last;
      // After an empty match the search moves on a character, though not just to try the end of the line.
      const isStuck = last <= at;
      at = isStuck ? vim.next(at) : last;
      if (at >= line.to && (isStuck || !plain.multiline)) return;
    }
  }

  /** What atoms such as `\%V` ask about, for a text that starts at `base`. */
  #contextOf(line: Line, base: number): MatchContext {
    const { vim } = this;
    const plain = this.#plain;
    const { '<': start = 0, '>': end = -1 } = vim.marks.named;
    return {
      firstLine: plain.multiline ? 1 : line.number,
      endsFile: plain.multiline || line.number === vim.doc.lines,
      cursor: vim.cursor - base,
      mark: (name) => (name in vim.marks.named ? (vim.marks.named[name] as number) - base : undefined),
      visual:
        vim.memory.lastVisual?.mode === 'visual-line'
          ? { from: vim.line(start).from - base, to: vim.line(end).to - base }
          : { from: start - base, to: end + 1 - base },
    };
  }

  /** The matches to highlight. A pattern that is too slow has none: the search itself says so. */
  inView(): Match[] {
    const { vim } = this;
    if (this.#isTooSlow || vim.doc.length !== vim.host.state.doc.length) return [];
    const lines = vim.host.visibleRanges
      .flatMap((range) => vim.lines(range))
      .filter(({ length }) => length < longestHighlightedLine);
    try {
      return withPatience(50, () => lines.flatMap((line) => [...this.inLine(line)])).filter(
        ({ from, to }) => from < to,
      );
    } catch {
      this.#isTooSlow = true;
      return [];
    }
  }

  /** Whether a match starts in a line. */
  test(line: Line): boolean {
    return !this.inLine(line).next().done;
  }

  /** The nearest match whose `place` lies beyond `pos`, going round the end of the text if `wrapscan` allows. */
  find(pos: number, direction: number, place: (match: Match) => number): Match | undefined {
    const { vim } = this;
    const { doc } = vim;
    const start = vim.line(pos).number;
    for (let step = 0; step <= doc.lines; step++) {
      const number = start + step * direction;
      if ((number < 1 || number > doc.lines) && !vim.options.wrapscan) break;
      let found: Match | undefined;
      for (const match of this.inLine(doc.line(((number - 1 + doc.lines) % doc.lines) + 1))) {
        if (step || (place(match) - pos) * direction > 0) found = match;
        if (direction > 0 ? found : found !== match) break;
      }
      if (found) return found;
    }
    return undefined;
  }
}
