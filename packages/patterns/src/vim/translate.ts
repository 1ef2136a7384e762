import { PatternError } from '../matcher/error.ts';
import { escapeCode, keywordRanges, letterClasses, namedRanges, wordScripts } from './characters.ts';
import {
  characterRange,
  collectionEnd,
  controlCodes,
  readNumberedCharacter,
  translateCollection,
} from './collection.ts';
import { columnTest } from './positions.ts';
import { Scanner } from './scanner.ts';
import type { PatternOptions } from './types.ts';

const maxNesting = 100;
const optionClasses: Readonly<Record<string, string>> = { k: 'keyword', i: 'ident', f: 'fname', p: 'print' };
const lineStart = '(?<![^\\n])';
const lineEnd = '(?![^\\n])';

function fail(message: string): never {
  throw new PatternError(message);
}

/** The numbers that Vim's older engine, which `\%#=1` asks for, gives some errors. */
const olderNumbers: Readonly<Record<string, string>> = {
  E866: 'E64',
  E869: 'E59',
  E872: 'E51',
  'E871: Nested *': 'E61: Nested *',
  E871: 'E62',
};

/**
 * Turns one pattern into RegExp source. Groups come out named by role (`g1` for `\1`, `z1` for `\z1`, `s` and `e`
 * for `\zs` and `\ze`, `t` for our own), and atoms that depend on the text's place in its file as `⟨atom⟩`.
 */
export class Translator extends Scanner {
  multiline = false;
  usesExternal = false;
  /** Whether it has a class, such as `\u`, that keeps its case when the rest ignores it. */
  hasCasedClass = false;
  #groups = { g: 0, z: 0 };
  #serial = 0;
  #depth = 0;
  #lastLoop: string | undefined;
  readonly #loopGroups = new Set<string>();
  readonly #options: PatternOptions;
  readonly #fold: boolean;

  /** With `fold`, each letter is spelt in both cases, in place of the `i` flag. */
  constructor(pattern: string, options: PatternOptions, fold: boolean) {
    super(pattern, options.magic === false ? 'M' : 'm');
    this.#options = options;
    this.#fold = fold;
  }

  /** The whole pattern's source. */
  translate(): string {
    if (this.take(/\\%#=/y) && !this.take(/[0-2]/y)) fail('E864: \\%#= can only be followed by 0, 1, or 2');
    try {
      const source = this.#alternatives();
      return this.peek().char ? fail('E55: Unmatched \\)') : source;
    } catch (failure) {
      if (!(failure instanceof PatternError && this.text.startsWith('\\%#=1'))) throw failure;
      return fail(failure.message.replace(/E871: Nested \*|E\d+/, (number) => olderNumbers[number] ?? number));
    }
  }

  #alternatives(): string {
    let source = '';
    do {
      let branch = this.#sequence();
      for (; this.eat('&'); branch = this.#sequence()) source += `(?=${branch})`;
      source += `${branch}|`;
    } while (this.eat('|'));
    return source.slice(0, -1);
  }

  #sequence(): string {
    let source = '';
    let startsLine = true;
    while (!this.isAt('|&)')) {
      const atom = this.#atom(startsLine, !source);
      // After a leading `^`, a star is a plain character.
      const starIsText = !source && (atom === lineStart || atom === '^') && this.text[this.at] === '*';
      if (starIsText) this.at++;
      source += starIsText ? atom + this.#repeated('\\*') : this.#repeated(atom);
      startsLine = atom === '\\n';
    }
    return source;
  }

  #repeated(atom: string): string {
    const { char, end } = this.peek();
    if (!char || !this.isAt('*+=?{@')) return atom;
    this.at = end;
    // A group that is one repeated atom gains nothing from being repeated, but would take exponential time to fail.
    const isRedundant = /[*+]/.test(char) && this.#loopGroups.has(atom) && !/\\[1-9]/.test(this.text);
    const times = isRedundant ? (char === '*' ? '?' : '') : char === '@' ? '' : this.#quantifier(char);
    const source = char === '@' ? this.#lookaround(atom) : `(?:${atom})${times}`;
    if (/[*+]/.test(char)) this.#lastLoop = source;
    return this.peek().char && this.isAt('*+=?{@') ? fail(`E871: Nested ${this.peek().char}`) : source;
  }

  #quantifier(char: string): string {
    if (char !== '{') return char === '=' ? '?' : char;
    const [, lazy, low, comma, high] = this.take(/(-?)(\d*)(,?)(\d*)\\?\}/y) ?? fail('E554: Syntax error in \\{...}');
    const bounds = [Number(low), high ? Number(high) : comma || !low ? Infinity : Number(low)];
    const max = Math.max(...bounds);
    return `{${Math.min(...bounds, 1e9)},${max > 1e9 ? '' : max}}${lazy ? '?' : ''}`;
  }

  #lookaround(atom: string): string {
    const [, limit, kind] = this.take(/(\d*)(<?[=!]|>)/y) ?? fail('E869: Unknown operator after \\@');
    const name = `t${this.#serial++}`;
    if (kind === '>') return `(?=(?<${name}>${atom}))\\k<${name}>`;
    // A limit only matters to an atom that repeats. The rest of the line marks the place to measure back from.
    if (!Number(limit) || kind?.[0] !== '<' || !/\)[*+{]/.test(atom)) return `(?${kind}${atom})`;
    const isNear = `(?=[^]{0,${limit}}\\k<${name}>${lineEnd})`;
    return `(?=(?<${name}>[^\\n]*))(?${kind}${isNear}${atom})`;
  }

  #atom(startsLine: boolean, first: boolean): string {
    const { char, special, end } = this.peek();
    const { singleLine, lastReplacement } = this.#options;
    const anchorsAnywhere = /v/i.test(this.magic);
    this.at = end;
    const marks = char === '.' || !special ? (this.take(/\p{M}+/uy)?.[0] ?? '') : '';
    // Combining marks alone, or after a dot, match any character that has them.
    if (special ? marks : /\p{M}/u.test(char)) return `\\P{M}${this.#withMarks(special ? marks : char + marks)}`;
    if (!special)
      return marks
        ? this.#literal(char, true) + this.#withMarks(marks)
        : this.#literal(char, this.text.startsWith('\\%C', this.at));
    if (char === '^') return startsLine || anchorsAnywhere ? (singleLine ? '^' : lineStart) : '\\^';
    if (char === '$') return anchorsAnywhere || this.isAt('|&)n') ? (singleLine ? '$' : lineEnd) : '\\$';
    if (char === '(') return this.#group('g');
    if (char === '%') return this.#percentAtom();
    if (char === 'z') return this.#zAtom();
    if (char === '<' || char === '>') return this.#wordEdge(char === '<');
    if (char === '~') return this.#literal(lastReplacement ?? fail('E33: No previous substitute regular expression'));
    if (char === '*' && first) return '\\*';
    if ('*+=?{@'.includes(char)) fail(`E866: Misplaced ${char}`);
    if (/[1-9]/.test(char)) {
      const isAhead = Number(char) > this.#groups.g && !/@\d*<[=!]/.test(this.text.slice(end));
      return isAhead ? fail('E65: Illegal back reference') : `\\k<g${char}>`;
    }
    if (char === '_') {
      const next = this.take(/\\?(.)/y)?.[1] ?? '';
      if (next === '^' || next === '$') return singleLine ? next : next === '^' ? lineStart : lineEnd;
      return this.#class(next, true) ?? fail('E63: Invalid use of \\_');
    }
    if (char === 'n') {
      this.multiline = true;
      return '\\n';
    }
    const control = controlCodes[char];
    return this.#class(char, false) ?? this.#literal(control ? String.fromCharCode(control) : char);
  }

  #withMarks(marks: string): string {
    const wanted = this.text.includes('\\Z') ? '' : marks.replace(/./gu, '(?=\\p{M}*$&)');
    return `${wanted}\\p{M}*(?!\\p{M})`;
  }

  #literal(text: string, isBase = false): string {
    const codes = Array.from(text, (char) => char.codePointAt(0) ?? 0);
    const source = codes.map((code) => (this.#fold ? `[${characterRange(code, code, true)}]` : escapeCode(code)));
    return (
      source.join('') +
      (!this.#options.unicode || isBase ? '' : this.text.includes('\\Z') ? this.#withMarks('') : '(?!\\p{M})')
    );
  }

  #class(char: string, withBreak: boolean): string | undefined {
    const { iskeyword, singleLine, unicode } = this.#options;
    const lower = char.toLowerCase();
    let ranges = letterClasses[lower];
    let negated = char !== lower;
    let guard = '';
    let matchesBreak = withBreak;
    if (char === '.') [ranges, negated] = ['', true];
    else if (char === '[') {
      const end = collectionEnd(this.text, this.at);
      if (end < 0) return withBreak ? undefined : '\\[';
      negated = this.text[this.at] === '^';
      const inside = this.text.slice(this.at + Number(negated), end);
      ranges = translateCollection(inside, this.#fold, iskeyword);
      this.hasCasedClass ||= /\[:(?:upper|lower):\]/.test(inside);
      matchesBreak ||= !negated && ranges.includes('\\n');
      if (!negated && !singleLine && /\\u\{[0-9a]\}-/.test(ranges)) guard = '(?!\\n)';
      this.at = end + 1;
    } else if (optionClasses[lower]) {
      ranges = namedRanges(optionClasses[lower], iskeyword);
      if (negated) guard = '(?!\\d)';
      negated = false;
    }
    if (ranges === undefined) return undefined;
    this.hasCasedClass ||= lower === 'l' || lower === 'u';
    this.multiline ||= matchesBreak;
    let source = `${guard}[${negated ? `^${singleLine || matchesBreak ? '' : '\\n'}` : ''}${ranges}]`;
    if (matchesBreak && (!negated || ranges.includes('\\n')))
      source = guard || negated ? `(?:${source}|\\n)` : `[${ranges}\\n]`;
    return unicode ? `(?!\\p{M})${source}\\p{M}*(?!\\p{M})` : source;
  }

  #wordEdge(starts: boolean): string {
    const keyword = `[${keywordRanges(this.#options.iskeyword)}]`;
    const edge = (word: string): string => (starts ? `(?<!${word})(?=${word})` : `(?<=${word})(?!${word})`);
    if (!this.#options.unicode) return edge(keyword);
    const kinds = [`(?!${wordScripts.join('|')})${keyword}`, ...wordScripts];
    return `(?!\\p{M})(?:${kinds.map((kind) => edge(`(?!\\p{M})${kind}\\p{M}*`)).join('|')})`;
  }

  #group(kind?: 'g' | 'z'): string {
    if (++this.#depth > maxNesting) fail(`E339: Pattern has more than ${maxNesting} nested groups`);
    if (kind && ++this.#groups[kind] > 9) fail('E872: Too many \\(');
    const opening = `(?${kind ? `<${kind}${this.#groups[kind]}>` : ':'}`;
    const inside = this.#alternatives();
    const source = `${opening}${inside})`;
    if (inside === this.#lastLoop) this.#loopGroups.add(source);
    this.#depth--;
    return this.eat(')') ? source : fail(kind ? 'E54: Unmatched \\(' : 'E53: Unmatched \\%(');
  }

  #zAtom(): string {
    const [, char] = this.take(/\\?([(se1-9])/y) ?? fail('E68: Invalid character after \\z');
    if (char === '(') return this.#group('z');
    if (/[se]/.test(`${char}`) && this.peek().char && this.isAt('*+{')) fail(`E888: Cannot repeat \\z${char}`);
    if (char === 's' || char === 'e') return `(?<${char}${this.#serial++}>)`;
    this.usesExternal = true;
    return this.#literal(this.#options.external?.[Number(char)] ?? '');
  }

  #percentAtom(): string {
    // Vim lets a needless backslash pass here, as it does after `\z` and `\_`.
    if (this.take(/\\?\(/y)) return this.#group();
    if (this.take(/C/y)) return '\\p{M}*';
    if (this.take(/\[/y)) {
      const atoms: string[] = [];
      while (!this.take(/\]/y)) {
        if (this.isAt('|&)') || atoms.length > maxNesting) fail('E69: Missing ] after \\%[');
        atoms.push(this.#atom(false, false));
      }
      return atoms.reduceRight((rest, atom) => `(?:${atom}${rest})?`, '') || fail('E70: Empty \\%[]');
    }
    const numbered = readNumberedCharacter(this.text, this.at);
    if (numbered) {
      this.at = numbered.end;
      return this.#literal(String.fromCodePoint(numbered.code));
    }
    if (this.take(/[doxuU]/y)) fail('E678: Invalid character after \\%[dxouU]');
    if (this.take(/#=\d/y)) fail('E1281: Atom \\%#= must be at the start of the pattern');
    const [atom, relation = '', count, unit] =
      this.take(/[$^#V]|[<>]?'[\w<>[\]'.^]|([<>]?)(\d{1,9})([lcv])/y) ?? fail('E71: Invalid character after \\%');
    return unit && unit !== 'l' ? columnTest(relation, Number(count)) : `⟨${atom}⟩`;
  }
}
