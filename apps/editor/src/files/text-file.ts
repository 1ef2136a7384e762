import { decodeKeepingStrays } from './characters.ts';
import { codecOf, unicodeCodec } from './encodings.ts';
import { isMostlyUtf8, likelyEncodings } from './guess-encoding.ts';
import { formOf } from './unicode-form.ts';

/** The largest file that opens, in bytes. */
export const fileSizeLimit = 64 * 1024 * 1024;

/** A file's text, with its own line ends, and what it takes to write the same bytes again. */
export interface TextFile {
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
  /** Kept for a code page, which may have two spellings of a character: `text` alone would not give them back. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
}

/** A text that has no file behind it yet. */
export const plainFile = (text: string): TextFile => ({ text, encoding: 'utf-8', bom: false });

/** Asks a person which of some encodings a file is in. Undefined gives up on the file. */
export type EncodingChooser = (candidates: string[], bytes: Uint8Array) => Promise<string | undefined>;

/** Reads bytes in an encoding, losing none. Throws if they are to be UTF-16 and are not. */
export async function decodeFile(name: string, bytes: Uint8Array<ArrayBuffer>, encoding: string): Promise<TextFile> {
  const codec = await codecOf(encoding);
  const text = encoding.startsWith('utf-16') ? codec.decode(bytes) : decodeKeepingStrays(bytes, codec);
  if (text === undefined) throw new Error(`${name} is not valid UTF-16. It may be cut short, or binary.`);
  if (!encoding.startsWith('utf')) return { text, encoding, bom: false, bytes };
  return { text: text.replace(/^\ufeff/, ''), encoding, bom: text.startsWith('\ufeff') };
}

/** Reads a file as text. Throws an error that says why if it is too large or is not text. */
export async function readTextFile(file: File, choose: EncodingChooser): Promise<TextFile | undefined> {
  const megabytes = (size: number): string => `${Math.ceil(size / 1024 / 1024)} MB`;
  if (file.size > fileSizeLimit)
    throw new Error(`${file.name} is ${megabytes(file.size)}, and the limit is ${megabytes(fileSizeLimit)}.`);
  const form = formOf(new Uint8Array(await file.slice(0, 8192).arrayBuffer()));
  if (form === 'utf-32')
    throw new Error(`${file.name} is in UTF-32, which cannot be opened. Convert it to UTF-8 first.`);
  if (form === 'binary') throw new Error(`${file.name} is a binary file, not text.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (form !== 'bytes') return decodeFile(file.name, bytes, form);
  const utf8 = unicodeCodec('utf-8');
  const isUtf8 =
    utf8.decode(bytes.subarray(0, 3)) === '\ufeff' || utf8.decode(bytes) !== undefined || isMostlyUtf8(bytes);
  const encoding = isUtf8 ? 'utf-8' : await choose([...(await likelyEncodings(bytes)), 'utf-8'], bytes);
  return encoding ? decodeFile(file.name, bytes, encoding) : undefined;
}
