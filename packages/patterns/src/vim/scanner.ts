/** One character of a pattern, and whether the magic level in force gives it a meaning. */
export interface Token {
  readonly char: string;
  readonly special: boolean;
  readonly end: number;
}

const operators = '.*[~()|+=?{@%<>&^$';
const bareOperators: Readonly<Record<string, string>> = { v: operators, m: '.*[~^$', M: '^$', V: '' };

/** Reads a pattern by tokens, and takes in the switches (`\v`, `\c`) that may stand anywhere in it. */
export class Scanner {
  at = 0;
  /** What `\c` or `\C` asked for, if either has been met. */
  ignoreCase: boolean | undefined;

  constructor(
    readonly text: string,
    public magic: string,
  ) {}

  /** The next token. Its `char` is empty at the end of the pattern. */
  peek(): Token {
    for (let found = this.take(/\\[vmMVcCZ]/y); found; found = this.take(/\\[vmMVcCZ]/y)) {
      const letter = found[0].charAt(1);
      if (letter === 'c') this.ignoreCase = true;
      else if (letter === 'C') this.ignoreCase ??= false;
      else if (letter !== 'Z') this.magic = letter;
    }
    const escaped = this.text[this.at] === '\\' && this.at + 1 < this.text.length;
    const start = this.at + Number(escaped);
    const code = this.text.codePointAt(start);
    const char = code === undefined ? '' : String.fromCodePoint(code);
    const special = operators.includes(char)
      ? escaped !== bareOperators[this.magic]?.includes(char)
      : escaped && /\w/.test(char);
    return { char, special, end: start + char.length };
  }

  /** Whether the next token is one of the special characters in `chars`, or the end. */
  isAt(chars: string): boolean {
    const { char, special } = this.peek();
    return !char || (special && chars.includes(char));
  }

  /** Steps over the next token if it is the special character `char`. */
  eat(char: string): boolean {
    const token = this.peek();
    const found = token.special && token.char === char;
    if (found) this.at = token.end;
    return found;
  }

  /** Steps over what a sticky expression matches here, whatever the magic level. */
  take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.at;
    const found = syntax.exec(this.text);
    if (found) this.at = syntax.lastIndex;
    return found;
  }
}
