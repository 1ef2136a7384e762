import { fail } from './errors.ts';

/** A place in a command line. Its expressions are sticky (`y`). */
export class Reader {
  at = 0;

  /** `comment` starts a comment: it is `#` in Vim9 script. */
  constructor(
    readonly text: string,
    readonly comment = '"',
  ) {}

  /** The next character, or nothing at the end. */
  get char(): string {
    return this.text.charAt(this.at);
  }

  /** What is left to read. */
  get rest(): string {
    return this.text.slice(this.at);
  }

  /** Steps over blanks. */
  skipBlanks(): this {
    while (this.char === ' ' || this.char === '\t') this.at++;
    return this;
  }

  /** Steps over blanks, and tells whether the command ends there: at a `|`, a comment or the line's end. */
  endsCommand(): boolean {
    const { char } = this.skipBlanks();
    return !char || char === '|' || char === '\n' || char === this.comment;
  }

  /** Steps over what `syntax` matches here, and gives it. */
  take(syntax: RegExp): string | undefined {
    const from = this.at;
    syntax.lastIndex = from;
    if (!syntax.test(this.text)) return undefined;
    this.at = syntax.lastIndex;
    return this.text.slice(from, this.at);
  }

  /** Like `take`, after any blanks. Stays where it was if there is no match. */
  next(syntax: RegExp): string | undefined {
    const from = this.at;
    const found = this.skipBlanks().take(syntax);
    if (found === undefined) this.at = from;
    return found;
  }

  /** Like `next`, and fails if there is no match. */
  expect(syntax: RegExp, what: string): string {
    return this.next(syntax) ?? fail(`E475: Expected ${what}: ${this.rest.trim() || this.text.trim()}`);
  }
}

/** Whether `word` is a name or a short form of it. The part that may be left out is in brackets: `sy[ntax]`. */
export function abbreviates(word: string, name: string): boolean {
  const optional = name.indexOf('[');
  return optional < 0 ? word === name : word.length >= optional && name.replace(/[[\]]/g, '').startsWith(word);
}

/** The blank-separated words of a command, in which a backslash takes the meaning from the next character. */
export function readWords(reader: Reader): string[] {
  const words: string[] = [];
  while (!reader.endsCommand()) words.push(reader.take(/(?:\\.|[^ \t\n|"])+|"/sy)?.replace(/\\(.)/gs, '$1') ?? '');
  return words;
}
