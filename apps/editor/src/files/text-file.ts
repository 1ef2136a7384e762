import { decode, encode, likelyEncodings } from './encodings.ts';

/** The largest file that opens, in bytes. */
export const fileSizeLimit = 64 * 1024 * 1024;

/** A file's text, with its own line ends, and what it takes to write the same bytes again. */
export interface TextFile {
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
  /** Kept only where a code page has two spellings of a character, so that `text` alone would not give them back. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
}

/** Asks a person which of some code pages a file is in. Undefined gives up on the file. */
export type EncodingChooser = (candidates: string[], bytes: Uint8Array) => Promise<string | undefined>;

function unicodeEncoding(head: Uint8Array): string {
  const [first, second, third, fourth] = head;
  if (
    (first === 0xff && second === 0xfe && third === 0 && fourth === 0) ||
    (first === 0 && second === 0 && third === 0xfe)
  )
    return 'utf-32';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero bytes of its spaces and line ends, all on one side.
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  return Math.max(even, odd) > Math.max(10 * Math.min(even, odd), head.length / 50)
    ? odd > even
      ? 'utf-16le'
      : 'utf-16be'
    : 'utf-8';
}

function looksBinary(sample: string): boolean {
  const controls = [...sample].filter((char) => char < ' ' && !'\t\n\r\f\x1b'.includes(char));
  return controls.includes('\0') || controls.length > Math.max(2, sample.length / 50);
}

/** Reads a file as text. Throws an error that says why if it is too large or is not text. */
export async function readTextFile(file: File, choose: EncodingChooser): Promise<TextFile | undefined> {
  const megabytes = (size: number): string => `${Math.ceil(size / 1024 / 1024)} MB`;
  if (file.size > fileSizeLimit)
    throw new Error(`${file.name} is ${megabytes(file.size)}, and the limit is ${megabytes(fileSizeLimit)}.`);
  const head = new Uint8Array(await file.slice(0, 8192).arrayBuffer());
  const unicode = unicodeEncoding(head);
  if (unicode === 'utf-32')
    throw new Error(`${file.name} is in UTF-32, which cannot be opened. Convert it to UTF-8 first.`);
  if (looksBinary(new TextDecoder(unicode).decode(head))) throw new Error(`${file.name} is a binary file, not text.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decode(bytes, unicode);
  if (text !== undefined)
    return { text: text.replace(/^\ufeff/, ''), encoding: unicode, bom: text.startsWith('\ufeff') };
  if (unicode !== 'utf-8')
    throw new Error(`${file.name} starts like UTF-16 but is not valid in it. It may be cut short, or binary.`);
  const encoding = await choose(likelyEncodings(bytes), bytes);
  if (!encoding) return undefined;
  const legacy = { text: decode(bytes, encoding) ?? '', encoding, bom: false };
  return writesBack(legacy, bytes) ? legacy : { ...legacy, bytes };
}

function writesBack(file: TextFile, original: Uint8Array): boolean {
  try {
    const written = bytesOf(file);
    return written.length === original.length && written.every((byte, index) => byte === original[index]);
  } catch {
    return false;
  }
}

/** The bytes to write for a file. */
export function bytesOf({ text, encoding, bom, bytes }: TextFile): Uint8Array<ArrayBuffer> {
  return bytes ?? encode(bom ? `\ufeff${text}` : text, encoding);
}
