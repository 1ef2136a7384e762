/** Walks along a line's indentation and markers by columns, since a container may take only a part of a tab. */
export class LineReader {
  text = '';
  /** The next character that is no space or tab, and its column. */
  pos = 0;
  column = 0;
  /** The column at which the innermost container's content starts. */
  base = 0;

  /** Starts on a line. A byte order mark takes no column. */
  start(text: string): this {
    this.text = text;
    this.pos = Number(text.charCodeAt(0) === 0xfeff);
    this.column = this.base = 0;
    this.pass(0);
    return this;
  }

  /** The columns between the container's content and the next character. */
  get indent(): number {
    return this.column - this.base;
  }

  /** Whether only blanks are left. */
  get isBlank(): boolean {
    return this.pos >= this.text.length;
  }

  /** Passes a marker of some characters, and the blanks after it. */
  pass(size: number): void {
    this.column += size;
    for (this.pos += size; this.pos < this.text.length; this.pos++) {
      const code = this.text.charCodeAt(this.pos);
      if (code !== 32 && code !== 9) break;
      this.column += code === 32 ? 1 : 4 - (this.column % 4);
    }
  }

  /** Passes a quote mark, which owns one column of the blanks after it. */
  passQuoteMark(): void {
    const after = this.column + 1;
    this.pass(1);
    this.base = Math.min(after + 1, this.column);
  }

  /** Passes a list marker. Returns the indentation that the item's further lines need. */
  passListMarker(size: number): number {
    const [outer, after] = [this.base, this.column + size];
    this.pass(size);
    this.base = this.isBlank || this.column > after + 4 ? after + 1 : this.column;
    return this.base - outer;
  }
}
