import { eachCharacter, strayByte, strayValue } from './characters.ts';
import { differences } from './differences.ts';
import { type Codec, codecOf, encodingLabels } from './encodings.ts';
import type { TextFile } from './text-file.ts';

/** A character that a file writes otherwise than the standard's encoder would, at a position in the text. */
interface Spelling {
  readonly at: number;
  readonly text: string;
  readonly bytes: Uint8Array;
}

const areSame = (a: Uint8Array | undefined, b: Uint8Array): boolean =>
  a?.length === b.length && a.every((byte, index) => byte === b[index]);

function rareSpellings({ text: whole, bytes: all }: TextFile, codec: Codec): Spelling[] {
  if (!all || areSame(codec.encode(whole), all)) return [];
  const spellings: Spelling[] = [];
  const standard = new Map<string, Uint8Array | undefined>();
  let at = 0;
  eachCharacter(all, codec, (text, from, to) => {
    const bytes = all.subarray(from, to);
    if ((bytes[0] as number) > 127) {
      if (!standard.has(text)) standard.set(text, codec.encode(text));
      if (!areSame(standard.get(text), bytes) && whole.startsWith(text, at)) spellings.push({ at, text, bytes });
    }
    at += text.length;
  });
  return spellings;
}

/** The spellings that an edit left alone, at their new positions. */
function untouched(spellings: readonly Spelling[], before: string, after: string): Spelling[] {
  const changes = spellings.length ? differences(before, after, 2000) : [];
  let [next, shift] = [0, 0];
  return spellings.flatMap((spelling) => {
    for (let change = changes[next]; change && change.to <= spelling.at; change = changes[++next])
      shift += change.insert.length - (change.to - change.from);
    const isEdited = (changes[next]?.from ?? Infinity) < spelling.at + spelling.text.length;
    return isEdited ? [] : { ...spelling, at: spelling.at + shift };
  });
}

function lacking(char: string, text: string, encoding: string): Error {
  const line = text.slice(0, text.indexOf(char)).split(/\r\n?|\n/).length;
  const isStray = char.search(strayByte) === 0;
  const what = isStray ? `place for the stray byte ${strayValue(char).toString(16).toUpperCase()}` : `"${char}"`;
  const remedy = encoding === 'utf-8' ? 'Delete it.' : 'Choose UTF-8 in the status line to keep it.';
  return new Error(`${encodingLabels[encoding]} has no ${what} (line ${line}). ${remedy}`);
}

function joinBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const all = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    all.set(piece, at);
    at += piece.length;
  }
  return all;
}

/**
 * The bytes of a file, once its text is `text`. What was not edited keeps its bytes. Throws an error that names the
 * first character that the encoding lacks.
 */
export async function bytesOf(file: TextFile, text = file.text): Promise<Uint8Array<ArrayBuffer>> {
  if (file.bytes && text === file.text) return file.bytes;
  const codec = await codecOf(file.encoding);
  const spellings = rareSpellings(file, codec);
  // Some characters, such as Hong Kong's in Big5, can be read and not written. The file shows how.
  const own = new Map(spellings.map((spelling) => [spelling.text, spelling.bytes]));
  const pieces: Uint8Array[] = [];
  const write = (stretch: string): void => {
    const stray = stretch.length === 1 && stretch.search(strayByte) === 0 && !file.encoding.startsWith('utf-16');
    const bytes = stray ? Uint8Array.of(strayValue(stretch)) : (codec.encode(stretch) ?? own.get(stretch));
    if (bytes) return void pieces.push(bytes);
    let middle = stretch.length >> 1;
    if ((stretch.codePointAt(middle - 1) ?? 0) > 0xffff) middle++;
    if (!middle || middle === stretch.length) throw lacking(stretch, text, file.encoding);
    write(stretch.slice(0, middle));
    write(stretch.slice(middle));
  };
  if (file.bom) write('\ufeff');
  let from = 0;
  for (const spelling of untouched(spellings, file.text, text)) {
    write(text.slice(from, spelling.at));
    pieces.push(spelling.bytes);
    from = spelling.at + spelling.text.length;
  }
  write(text.slice(from));
  return joinBytes(pieces);
}

/** A file once its text is `text`. Throws as `bytesOf` does. */
export async function withText(file: TextFile, text: string): Promise<TextFile> {
  return file.encoding.startsWith('utf') ? { ...file, text } : { ...file, text, bytes: await bytesOf(file, text) };
}
