/** What the first bytes of a file show it to be. `bytes` is UTF-8 or a code page. */
export type Form = 'bytes' | 'utf-16le' | 'utf-16be' | 'utf-32' | 'binary';

const startsWith = (head: Uint8Array, ...mark: number[]): boolean => mark.every((byte, index) => head[index] === byte);
const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
// biome-ignore lint/suspicious/noControlCharactersInRegex: those that text does not have, NUL apart.
const control = /[\x01-\x08\x0e-\x1a\x1c-\x1f]/g;

/** Text may have a NUL here and there, or a run of them that a crash left. */
function looksBinary(sample: string): boolean {
  const [controls, runs] = [countOf(sample, control), countOf(sample, /\0+/g)];
  if (!controls && !sample.includes('\ufffd')) return runs > 0 && !/[^\0]{2}|\n/.test(sample);
  return controls + runs > Math.max(2, sample.length / 50);
}

/** Without a mark, UTF-16 shows in the zero bytes of its ASCII, which are all on one side. */
function unmarkedUtf16(head: Uint8Array): Form | undefined {
  const [even = 0, odd = 0] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (head.length % 2 || Math.max(even, odd) <= 3 * Math.min(even, odd)) return undefined;
  const form = odd > even ? 'utf-16le' : 'utf-16be';
  if (Math.max(even, odd) > head.length / 3) return form;
  const narrow = new TextDecoder().decode(head, { stream: true });
  if (!narrow.includes('\ufffd') && !countOf(narrow, control)) return undefined;
  // In other text, a space or a line end has a zero beside it only by chance.
  const gaps = countOf(new TextDecoder(form).decode(head), /[ \n]/g);
  return gaps > countOf(narrow, /[ \n]/g) / 3 ? form : undefined;
}

/** The form of a file, by its first few thousand bytes. */
export function formOf(head: Uint8Array): Form {
  if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) return 'utf-32';
  const marked = startsWith(head, 0xff, 0xfe) ? 'utf-16le' : startsWith(head, 0xfe, 0xff) ? 'utf-16be' : undefined;
  const form = marked ?? unmarkedUtf16(head) ?? 'bytes';
  return looksBinary(new TextDecoder(form === 'bytes' ? 'utf-8' : form).decode(head, { stream: true }))
    ? 'binary'
    : form;
}
