import { fail, toList, toText } from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import { isText, type Key, keysToText } from '../../base/notation.ts';
import type { Context, ExCommand } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';
import type { Reading } from '../../context/reading.ts';
import { standardDigraphs } from './digraph-table.ts';

const standard = new Map(standardDigraphs);

/** The digraphs that a vimrc or a person has defined. They go when the vimrc starts again. */
const defined = new WeakMap<object, Map<string, number>>();

const ownDigraphs = ({ settings: { script } }: Context): Map<string, number> =>
  defined.get(script) ?? (defined.set(script, new Map()).get(script) as Map<string, number>);

/** The character for two others, in either order; or the second, if there is none. */
export function digraph(vim: Context, first: string, second: string): string {
  const find = (pair: string): number | undefined => ownDigraphs(vim).get(pair) ?? standard.get(pair);
  // With a space, a character has its highest bit set.
  const meta = /^( [!-~]|[!-~] )$/.test(first + second) ? (first + second).trim().charCodeAt(0) | 0x80 : undefined;
  const code = find(first + second) ?? find(second + first) ?? meta;
  return code === undefined ? second : String.fromCodePoint(code);
}

/** Reads what follows `<C-k>`. A special key gives its name, and Escape gives nothing. */
export function* readDigraph(vim: Context): Reading<string> {
  const isSpecial = (key: Key): boolean => key === '<BS>' || (keysToText([key])[0] === '\x80' && !isText(key));
  const first = yield 'char';
  if (first === '<Esc>' || isSpecial(first)) return first === '<Esc>' ? '' : first;
  const second = yield 'char';
  if (second === '<Esc>' || isSpecial(second)) return second === '<Esc>' ? '' : second;
  return digraph(vim, keysToText([first]), keysToText([second]));
}

function define(vim: Context, pair: string, code: number): void {
  if ([...pair].length !== 2) fail(`E1214: Digraph must be just two characters: ${pair}`);
  if (pair.includes('\x1b')) fail('E104: Escape not allowed in digraph');
  if (!(code <= 0x10ffff)) fail('E39: Number expected');
  ownDigraphs(vim).set(pair, code);
}

/** A character as it can be shown. */
const printable = (code: number): string =>
  code < 32 || code === 127
    ? `^${String.fromCharCode(code ^ 64)}`
    : code > 127 && code < 160
      ? `<${code.toString(16)}>`
      : String.fromCodePoint(code);

/** The groups that `:digraphs!` lists, by their first code points. */
const headings =
  `a1 Latin supplement|386 Greek and Coptic|401 Cyrillic|5d0 Hebrew|60c Arabic|1e02 Latin extended|1f00 Greek extended|2002 Punctuation|2070 Super- and subscripts|20a4 Currency|2103 Other|2160 Roman numbers|2190 Arrows|2200 Mathematical operators|2302 Technical|2423 Other|2500 Box drawing|2580 Block elements|25a0 Geometric shapes|2605 Symbols|2713 Dingbats|3000 CJK symbols and punctuation|3041 Hiragana|30a1 Katakana|3105 Bopomofo|3220 Other`.split(
    '|',
  );

function list(vim: Context, hasHeadings: boolean): string {
  const groups = new Map<string, string[]>();
  const add = (heading: string, [pair, code]: readonly [string, number]): void => {
    // As elsewhere in Vim, NUL goes by the code of a line break.
    const entry = `${pair} ${printable(code)}${vim.width(printable(code)) < 2 ? ' ' : ''} ${`${code || 10}`.padStart(3)}`;
    groups.set(heading, [...(groups.get(heading) ?? []), entry.padEnd(13)]);
  };
  for (const entry of standardDigraphs)
    add((hasHeadings && headings.findLast((each) => Number.parseInt(each, 16) <= entry[1])) || '', entry);
  for (const entry of ownDigraphs(vim)) add(hasHeadings ? '- Custom' : '', entry);
  const rows = (entries: string[]): string =>
    entries.map((entry, index) => (index && index % 6 === 0 ? '\n' : '') + entry).join('');
  return [...groups].map(([heading, entries]) => heading.replace(/^\S+ (.*)/, '$1\n') + rows(entries)).join('\n');
}

const digraphsCommand: ExCommand = (vim, { argument, bang }) => {
  if (!argument.trim()) vim.echo(list(vim, bang));
  for (const [, pair = '', code] of argument.matchAll(/(\S{1,2})\s*(\d+)?/gu)) define(vim, pair, Number(code));
};

/** `ga`: the numbers of the character under the cursor and of its combining marks. */
function describeCharacter(vim: Context): void {
  const parts = [...vim.char()].map((char) => {
    const code = char.codePointAt(0) as number;
    const [pair] = [...ownDigraphs(vim), ...standardDigraphs].find(([, each]) => each === code) ?? [];
    const [gap, digits] = code < 128 ? ['  ', 2] : [' ', code > 0xffff ? 8 : 4];
    const numbers = [
      code,
      `Hex ${code.toString(16).padStart(digits, '0')}`,
      `${pair ? 'Oct' : 'Octal'} ${code.toString(8).padStart(3, '0')}`,
    ];
    return `<${/\p{M}/u.test(char) ? ' ' : ''}${printable(code)}>${gap}${numbers.join(`,${gap}`)}${pair ? `, Digr ${pair}` : ''}`;
  });
  vim.echo(parts.join(' ') || 'NUL');
}

/** `g8`: its bytes in UTF-8. */
function describeBytes(vim: Context): void {
  const bytesOf = (char: string): string =>
    Array.from(new TextEncoder().encode(char), (byte) => `${byte.toString(16).padStart(2, '0')} `).join('');
  vim.echo([...vim.char()].map(bytesOf).join('+ ') || 'NUL');
}

const keys = { ga: describeCharacter, g8: describeBytes };

/** Listing and defining digraphs, and asking what a character is. */
export const digraphCommands: Definitions = {
  actions: keys,
  visualActions: keys,
  exCommands: { 'dig[raphs]': digraphsCommand, 'as[cii]': describeCharacter },
};

/** The same for Vim script. */
export function digraphFunctions(vim: Context): BuiltIns {
  const set = (pair: string, char: string): boolean => {
    define(
      vim,
      pair,
      [...char].length === 1 ? (char.codePointAt(0) as number) : fail(`E1215: Digraph must be one character: ${char}`),
    );
    return true;
  };
  return {
    digraph_get: takes('s', (_, pair) => {
      const [first, second, more] = pair;
      return first && second && !more
        ? digraph(vim, first, second)
        : fail(`E1214: Digraph must be just two characters: ${pair}`);
    }),
    digraph_set: takes('ss', (_, pair, char) => set(pair, char)),
    digraph_setlist: takes('l', (_, entries) =>
      entries.map(toList).every(([pair = '', char = '']) => set(toText(pair), toText(char))),
    ),
    digraph_getlist: takes('?b', (_, all) =>
      [...(all ? standardDigraphs : []), ...ownDigraphs(vim)].map(([pair, code]) => [pair, String.fromCodePoint(code)]),
    ),
  };
}
