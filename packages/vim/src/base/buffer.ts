import { type ChangeSpec, findClusterBreak, type Line, Text } from '@codemirror/state';
import type { Hidden } from '@markeys/keymap-core';
import { characterClassifier } from '@markeys/patterns';
import { changeLines, type LineEdit, type Outcome, rewrite, type Span, walkLines } from '@markeys/text-edits';
import { type Cell, cellAt, indentOf, widthOf } from './columns.ts';
import { repeatText } from './limits.ts';
import { type FreshMarks, listLength, type Marks, noMarks } from './marks.ts';
import { defaultOptions, type Options } from './options.ts';

/** The text as Vim's commands read and change it. The end of a line is a position like any character. */
export abstract class Buffer {
  doc = Text.empty;
  cursor = 0;
  marks: Marks = noMarks;
  /** Its own properties are the options that were set. */
  options: Options = Object.create(defaultOptions);
  #cachedDoc = Text.empty;
  #cached = Text.empty.line(1);
  #classifier = { iskeyword: '', classOf: (_char: string): number => 0 };

  /** The closed folds, hidden lines and atomic ranges of the text. */
  abstract readonly hidden: Hidden;
  /** Whether a command is going through lines one by one, and so sees those in closed folds too. */
  ignoresFolds = false;

  /** Whether `:keepjumps` is running. */
  abstract get keepsJumps(): boolean;

  /** Changes the text. */
  abstract edit(changes: ChangeSpec): void;

  /** Takes on changes of the text that have been worked out. */
  abstract adopt(outcome: Outcome): void;

  /** Whether `virtualedit` lets the cursor be where there is no character. */
  abstract get isVirtual(): boolean;

  /** Whether an option's value has a flag or a word in it. */
  has(option: string, flag: string): boolean {
    return `${this.options[option] ?? ''}`.includes(flag);
  }

  /** The nearest position at which the mode lets the cursor rest. */
  abstract resting(pos: number): number;

  /** The line at a position, which is clamped to the text. */
  line(pos = this.cursor): Line {
    const { doc } = this;
    const cached = this.#cached;
    if (doc === this.#cachedDoc && pos >= cached.from && pos <= cached.to) return cached;
    this.#cachedDoc = doc;
    this.#cached = doc.lineAt(Math.max(0, Math.min(pos, doc.length)));
    return this.#cached;
  }

  /** The line with a number, which is clamped to the text. */
  lineNumbered(number: number): Line {
    const { doc } = this;
    if (doc !== this.#cachedDoc || number !== this.#cached.number)
      this.#cached = doc.line(Math.max(1, Math.min(number, doc.lines)));
    this.#cachedDoc = doc;
    return this.#cached;
  }

  /** The lines that a range touches. */
  lines(span: Span): Line[] {
    const lines: Line[] = [];
    this.eachLine(span, (line) => lines.push(line));
    return lines;
  }

  eachLine({ from, to }: Span, visit: (line: Line) => void): void {
    walkLines(this.doc, this.line(from), this.line(to).number, visit);
  }

  /** Works out changes of the lines that a range touches, for `adopt`. */
  changeLines({ from, to }: Span, edit: LineEdit): Outcome {
    return changeLines(this.doc, this.line(from), this.line(to).number, edit);
  }

  slice(from: number, to: number): string {
    const { doc } = this;
    const cached = this.#cached;
    const isCached = doc === this.#cachedDoc && from >= cached.from && from <= to && to <= cached.to;
    return isCached ? cached.text.slice(from - cached.from, to - cached.from) : doc.sliceString(from, to);
  }

  /** The lines from the one at `from` to the one at `to`, with the rest of any closed fold among them. */
  withFolds(from: number, to = from): Span {
    const lines = { from: this.line(from).from, to: this.line(to).to };
    return this.ignoresFolds || this.hidden.isEmpty ? lines : this.hidden.lines(lines.from, lines.to);
  }

  /** The line after or before another on the screen, if there is one. A closed fold is its first line. */
  lineBeside(line: Line, direction: number): Line | undefined {
    for (let { from, to } = this.withFolds(line.from); ; ) {
      const pos = direction > 0 ? to + 1 : from - 1;
      if (pos < 0 || pos > this.doc.length) return undefined;
      const cover = this.hidden.coverAt(pos);
      if (!cover) return this.line(this.withFolds(pos).from);
      ({ from, to } = cover);
    }
  }

  /** The position one character on, or the same one at the end of the text. An atomic range is one character. */
  next(pos: number): number {
    const { from, to, text } = this.line(pos);
    const next = pos >= to ? Math.min(pos + 1, this.doc.length) : from + findClusterBreak(text, pos - from);
    return this.hidden.outsideAtoms(next, 1);
  }

  /** The position one character back, or the same one at the start of the text. */
  previous(pos: number): number {
    const { from, text } = this.line(pos);
    const previous = pos <= from ? Math.max(0, pos - 1) : from + findClusterBreak(text, pos - from, false);
    return this.hidden.outsideAtoms(previous, -1);
  }

  /** The position up to `count` characters on (back, if negative) in the same line. */
  along(pos: number, count: number): number {
    const { from, to } = this.line(pos);
    let at = pos;
    for (let left = count; left > 0 && at < to; left--) at = this.next(at);
    for (let left = count; left < 0 && at > from; left++) at = this.previous(at);
    return at;
  }

  /** The character at a position; empty at the end of a line. */
  char(pos = this.cursor): string {
    const { from, text } = this.line(pos);
    return text.slice(pos - from, findClusterBreak(text, pos - from));
  }

  /** The class of the character at a position: 0 for a blank or a line's end, and with `big`, 1 for all others. */
  classAt(pos: number, big = false): number {
    return Math.min(this.classOf(this.char(pos)), big ? 1 : Infinity);
  }

  classOf(char: string): number {
    const { iskeyword } = this.options;
    if (this.#classifier.iskeyword !== iskeyword)
      this.#classifier = { iskeyword, classOf: characterClassifier(iskeyword) };
    return this.#classifier.classOf(char);
  }

  /** The nearest position at which the cursor can rest in normal mode. */
  onCharacter(pos: number): number {
    const { from, to } = this.line(pos);
    return to === from ? from : this.previous(pos >= to ? to : this.next(Math.max(from, pos)));
  }

  /** Moves the cursor to a line, and keeps its offset in the line as far as that is possible. */
  toLineNumber(number: number): void {
    const { from, to } = this.lineNumbered(number);
    this.cursor = this.onCharacter(Math.min(to, from + this.cursor - this.line().from));
  }

  /** Where a line's indent ends. */
  afterIndent(line = this.line()): number {
    return line.from + indentOf(line.text).length;
  }

  /** A line's first character that is no blank, or else its last. */
  firstNonBlank(line = this.line()): number {
    return this.onCharacter(this.afterIndent(line));
  }

  cell(pos = this.cursor): Cell {
    const { from, text } = this.line(pos);
    return cellAt(text, this.options.tabstop, pos - from);
  }

  /** The position in a line that covers a screen column, or the line's end. */
  atColumn(line: Line, column: number): number {
    return column === Infinity ? line.to : line.from + cellAt(line.text, this.options.tabstop, Infinity, column).from;
  }

  width(text: string): number {
    return widthOf(text, this.options.tabstop);
  }

  /** The blanks that fill the screen columns from `left` to `right`, with tabs unless `expandtab` is set. */
  blanks(right: number, left = 0): string {
    const { expandtab, tabstop } = this.options;
    const tabs = expandtab ? 0 : Math.max(0, Math.floor(right / tabstop) - Math.floor(left / tabstop));
    return repeatText('\t', tabs) + repeatText(' ', tabs ? right % tabstop : right - left);
  }

  /** Replaces a range, changing only what differs. */
  replace(from: number, to: number, text: string): void {
    this.edit(rewrite(from, this.slice(from, to), text));
  }

  /** Gives each line of a range the text that `textOf` returns for it. */
  rewriteLines(span: Span, textOf: (line: Line, index: number) => string): void {
    let index = 0;
    this.adopt(this.changeLines(span, (line, change) => change(rewrite(line.from, line.text, textOf(line, index++)))));
  }

  setMarks(given: Record<string, number>): FreshMarks {
    const { named, jumps, changes, folds, versions } = this.marks;
    const marks = { named: { ...named }, jumps, changes: changes.slice(), folds, versions };
    for (const name in given) marks.named[name] = given[name] as number;
    this.marks = marks;
    return marks;
  }

  /** Puts a position on the jump list; and in the `'` mark, unless the jump leads nowhere. */
  rememberJump(pos = this.cursor, to = -1): void {
    if (this.keepsJumps) return;
    const versions = { ...this.marks.versions, jumps: this.marks.versions.jumps + 1 };
    this.marks = { ...this.marks, versions, jumps: [...this.marks.jumps.slice(1 - listLength), pos] };
    if (to !== pos) this.setMarks({ "'": pos });
  }
}
