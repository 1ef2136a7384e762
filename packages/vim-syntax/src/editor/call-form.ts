import { fail, Reader } from '@markeys/vimscript';

/** A pattern written as `/…/`, in Vim's dialect. */
class Delimited {
  constructor(readonly text: string) {}
}

type Literal = string | number | boolean | null | Delimited | Literal[] | Map<string, Literal>;

const escapes: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };
const deepestLiteral = 10;

function readString(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(?:u([\da-f]{4})|(.))/gis, (whole, code?: string, char = '') => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16));
    // JavaScript would drop the backslash of "\<" or "\d", which can only have been meant for the pattern.
    return escapes[char] ?? (/['"`\\]/.test(char) ? char : whole);
  });
}

function readItems<Item>(reader: Reader, closer: RegExp, readItem: () => Item): Item[] {
  const items: Item[] = [];
  while (!reader.next(closer)) {
    items.push(readItem());
    if (reader.next(/,/y)) continue;
    reader.expect(closer, 'a comma or a closing bracket');
    break;
  }
  return items;
}

const stringSyntax = /(["'`])(?:\\.|(?!\1)[^\\])*\1/sy;

function readLiteral(reader: Reader, depth = 0): Literal {
  if (depth > deepestLiteral) fail(`E475: Arguments are nested more than ${deepestLiteral} deep`);
  const inner = (): Literal => readLiteral(reader, depth + 1);
  const quoted = reader.next(stringSyntax);
  if (quoted) return readString(quoted);
  const pattern = reader.next(/\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//y);
  if (pattern) return new Delimited(pattern);
  if (reader.next(/\[/y)) return readItems(reader, /\]/y, inner);
  if (reader.next(/\{/y)) {
    const readEntry = (): [string, Literal] => {
      const key = reader.next(/\w+/y) ?? readString(reader.expect(stringSyntax, 'a key'));
      reader.expect(/:/y, '":"');
      return [key, inner()];
    };
    return new Map(readItems(reader, /\}/y, readEntry));
  }
  return JSON.parse(reader.expect(/(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?)\b/y, 'a literal, such as "text"'));
}

function toWord(value: Literal): string {
  if (value instanceof Map) fail('E475: An object cannot stand inside another argument');
  return value instanceof Delimited
    ? value.text
    : Array.isArray(value)
      ? value.map(toWord).join(',')
      : `${value ?? ''}`;
}

function toPattern(value: Literal): string {
  if (value instanceof Delimited) return value.text;
  const text = toWord(value).replaceAll('\n', '\\n');
  const delimiter = [...'/+!#%;:,'].find((char) => !text.includes(char));
  return delimiter
    ? delimiter + text + delimiter
    : `/${text.replace(/\\.|\//gs, (part) => (part === '/' ? '\\/' : part))}/`;
}

/** `{ contained: true, contains: ['A', 'B'] }` is `contained contains=A,B`. */
function toSettings(settings: Map<string, Literal>, command: string): string[] {
  return [...settings].flatMap(([key, value]) => {
    if (value === null || value === false) return command.startsWith('set') ? `no${key}` : [];
    if (value === true) return key;
    if (command === 'syntax region' && /^(?:start|skip|end)$/.test(key)) {
      return [value].flat().map((pattern) => `${key}=${toPattern(pattern)}`);
    }
    const word = toWord(value);
    if (command === 'highlight' && word.includes(' ')) return `${key}='${word}'`;
    return `${key}=${command.startsWith('set') ? word.replace(/[\\ ]/g, '\\$&') : word}`;
  });
}

/**
 * The argument of the ex command that a call stands for: `syntax.keyword("Todo", "later")` gives `keyword Todo later`.
 * `name` is the command's full name. Arguments are literals, which are parsed and never evaluated.
 */
export function argumentOfCall(name: string, call: string): string {
  const reader = new Reader(call);
  const path = reader
    .expect(/[\w.]+\(/y, 'a call')
    .slice(0, -1)
    .split('.')
    .slice(1);
  const values = readItems(reader, /\)/y, () => readLiteral(reader));
  reader.expect(/;?\s*$/y, 'nothing after the call');
  const command = name === 'syntax' ? [name, ...path].join(' ') : name;
  const words = values.flatMap((value, index) => {
    if (value instanceof Map) return toSettings(value, command);
    if (command === 'syntax match' && index === 1) return toPattern(value);
    const parts = [value].flat().map(toWord);
    // A keyword such as "a|b" or "contained" is a word, whatever it looks like.
    return command === 'syntax keyword' && index ? parts.map((word) => word.replace(/^[^\\]|[\\ ]/gu, '\\$&')) : parts;
  });
  const argument = [...path, ...words].join(' ');
  return argument.includes('\n') ? fail('E475: An argument cannot have a line break') : argument;
}
