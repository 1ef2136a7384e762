import { patternEnd } from '@markeys/patterns';
import { fail, type Reader } from '@markeys/vimscript';
import {
  flagNames,
  type ItemOptions,
  type ItemPattern,
  longestKeyword,
  type Offset,
  type WrittenItem,
} from './items.ts';

const flagSyntax = new RegExp(
  `(?:${flagNames.join('|')}|conceal(?:ends)?|display|fold)(?=[\\s|"]|$)|cchar=(?:\\S+|\\s|$)|(?:contains|containedin|nextgroup)(?=[\\s=])`,
  'iy',
);
const noFlags = Object.fromEntries(flagNames.map((name) => [name, false]));

/** Reads `=a,b` after the name of an option. */
export function readList(reader: Reader): string[] {
  const names: string[] = [];
  reader.expect(/=/y, '"="');
  if (reader.endsCommand()) fail('E406: A list of groups is empty');
  do names.push(reader.take(/[^\s,]*/y) ?? '');
  while (reader.next(/,/y) && !reader.endsCommand());
  return names;
}

function readOptions(reader: Reader, { kind, options }: WrittenItem): void {
  for (;;) {
    // These mean nothing to a keyword, so there they are words like any other.
    if (kind === 'keyword' && reader.next(/(?=(?:display|fold|extend)\b)/iy) !== undefined) return;
    const name = reader.next(flagSyntax)?.toLowerCase();
    if (!name) return;
    if (name === 'contains' && kind === 'keyword') fail('E395: A keyword cannot have "contains"');
    if (name === 'contains' || name === 'containedin' || name === 'nextgroup') {
      // Of two such lists, Vim keeps the first.
      const names = readList(reader);
      options[name] ??= names;
    } else if (name in noFlags) options[name as (typeof flagNames)[number]] = true;
  }
}

function readPattern(reader: Reader, options: ItemOptions, matchGroup?: string): ItemPattern {
  const { text, at, char } = reader.skipBlanks();
  const end = patternEnd(text, at + 1, char);
  if (!char || end === text.length) fail(`E401: Pattern delimiter not found: ${reader.rest}`);
  reader.at = end + 1;
  const offsets: Record<string, Offset> = {};
  let context = 0;
  for (const written of reader.take(/(?:(?:[mhr][se]=[sbe](?:[-+]\d*)?|lc=\d*),?)+/y)?.split(',') ?? []) {
    if (written.startsWith('lc')) {
      context = Number.parseInt(written.slice(3), 10) || 0;
      offsets.ms ??= { fromEnd: false, count: context };
    } else if (written) {
      offsets[written.slice(0, 2)] = { fromEnd: written[3] === 'e', count: Number.parseInt(written.slice(4), 10) || 0 };
    }
  }
  if (!' \t|"'.includes(reader.char)) fail(`E402: Garbage after pattern: ${text.slice(at)}`);
  return { source: text.slice(at + 1, end), offsets, context, matchGroup, excludesLineEnd: options.excludenl };
}

function readKeywords(reader: Reader, item: WrittenItem): void {
  for (readOptions(reader, item); !reader.endsCommand(); readOptions(reader, item)) {
    const written = reader.take(/(?:\\.|[^ \t])+/sy)?.replace(/\\(.)/gs, '$1') ?? '';
    const [, stem = '', tail = ''] =
      /^([^[]*)(?:\[([^\]]*)\])?$/.exec(written) ?? fail(`E789: Missing ']': ${written}`);
    for (let length = 0; length <= Math.min(tail.length, longestKeyword); length++)
      item.words.push(stem + tail.slice(0, length));
  }
}

function readRegion(reader: Reader, item: WrittenItem): void {
  let matchGroup: string | undefined;
  for (readOptions(reader, item); !reader.endsCommand(); readOptions(reader, item)) {
    const part = reader.expect(/(?:matchgroup|start|skip|end)(?=[\s=])/iy, 'start=, skip=, end= or an option');
    const key = part.toLowerCase();
    reader.expect(/=/y, '"="');
    if (key === 'matchgroup') matchGroup = reader.expect(/\S+/y, 'a group').replace(/^NONE$/, '') || undefined;
    else if (key === 'skip') item.skip = readPattern(reader, item.options);
    else item[key === 'start' ? 'starts' : 'ends'].push(readPattern(reader, item.options, matchGroup));
  }
  if (!item.starts.length || !item.ends.length) fail(`E399: The region ${item.group} needs a start and an end`);
}

/** Reads what follows `:syntax keyword`, `:syntax match` or `:syntax region`. */
export function readItem(reader: Reader, kind: WrittenItem['kind']): WrittenItem {
  const group = reader.expect(/\S+/y, 'a group');
  const options = { ...noFlags, contains: undefined, containedin: undefined, nextgroup: undefined } as ItemOptions;
  const item: WrittenItem = { kind, group, options, words: [], starts: [], ends: [] };
  if (!reader.skipBlanks().char) fail(`E475: :syntax ${kind} ${group} needs something to match`);
  if (kind === 'keyword') readKeywords(reader, item);
  else if (kind === 'region') readRegion(reader, item);
  else {
    readOptions(reader, item);
    item.starts.push(readPattern(reader, options));
    readOptions(reader, item);
  }
  return item;
}
