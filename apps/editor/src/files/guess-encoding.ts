import { decodeKeepingStrays } from './characters.ts';
import { codecOf, encodingLabels, unicodeCodec } from './encodings.ts';

/** The detector's names for encodings, where they are not the standard's. */
const detectorNames: Readonly<Record<string, string>> = {
  'iso-8859-15': 'iso8859-15',
  macintosh: 'macroman',
  'windows-874': 'cp874',
  shift_jis: 'cp932',
  gbk: 'gb18030',
  'euc-kr': 'cp949',
};

/** How common an encoding is beside the others of its languages. It decides where a few letters say little. */
function commonness(encoding: string): number {
  if (encoding === 'windows-1252') return 1.4;
  return /^(iso-|macintosh|koi8-u|gb18030|windows-1257)/.test(encoding) ? 0.9 : 1;
}

/** What a wrong reading has, and writing seldom does. */
const slips = new RegExp(
  [
    // No character at all, or a control.
    /[\p{Surrogate}\p{Co}\u0080-\u009f]/u,
    // Two alphabets in a word.
    /[A-Za-z](?=[\u0370-\u06ff\u0e00-\u0e7f])|[\u0370-\u06ff\u0e00-\u0e7f](?=[A-Za-z])/u,
    // A symbol in a word.
    /(?<=[\p{Ll}\p{Lu}])(?![\0-\x7f’´·–—…\u00a0\u00ad])[\p{S}\p{P}\p{No}](?=[\p{Ll}\p{Lu}])/u,
    // A sign that no word starts or ends with.
    /[¶¢¤¦¨¬¯±¸¼½¾ˇ˘˛˝˙΅](?=\p{L})|(?<=\p{L})[¶¢¤¦¨¬¯±¸¹¼½¾¿¡ˇ˘˛˝˙΅]/u,
    // Hangul that runs into Chinese characters.
    /\p{sc=Hangul}(?=\p{sc=Han})/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

const foreignCount = (text: string): number => text.match(/\P{ASCII}/gu)?.length || 1;
const slipShare = (text: string): number => Math.min(1, (text.match(slips)?.length ?? 0) / foreignCount(text));

/** The accented letters of Polish, Czech, Slovak, Hungarian, Croatian and Romanian. */
const centralAlphabets = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];

/** The two Central European code pages differ in a few letters. The wrong one mixes those of several languages. */
function oneLanguageShare(text: string): number {
  const letters = [...new Set(text.toLowerCase().match(/[ß-ž]/g))];
  const within = centralAlphabets.map((alphabet) => letters.filter((letter) => alphabet.includes(letter)).length);
  return (Math.max(...within) + 1) / (letters.length + 1);
}

/** The lines that encodings disagree on, from the first of them: a long stretch of ASCII would drown them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let from = 0; from < bytes.length && kept.length < 16_384; ) {
    const line = bytes.subarray(from, bytes.indexOf(10, from) + 1 || bytes.length);
    const first = line.findIndex((byte) => byte > 127);
    const start = Math.max(0, first - 200);
    if (first >= 0) kept.push(...line.subarray(start, start + 16_384));
    from += line.length;
  }
  return Uint8Array.from(kept);
}

/** Whether bytes that are not valid UTF-8 are that all the same, but for a few. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = decodeKeepingStrays(sampleOf(bytes), unicodeCodec('utf-8'));
  const strays = text.match(/\p{Surrogate}/gu)?.length ?? 0;
  const valid = foreignCount(text) - strays;
  // Pairs of a code page are valid by chance too, but seldom as Latin letters, punctuation or emoji.
  const telling = text.match(/[À-ž\u2010-\u20ac\u{1f300}-\u{1faff}]/gu)?.length ?? 0;
  return valid >= 4 * strays || (telling === valid && valid >= strays);
}

/** The code pages, the likeliest for some bytes first. It is a guess, for a person to confirm. */
export async function likelyEncodings(bytes: Uint8Array): Promise<string[]> {
  const { detectAll } = await import('jschardet');
  const sample = sampleOf(bytes);
  const pages = Object.keys(encodingLabels).filter((encoding) => !encoding.startsWith('utf'));
  const nameOf = (encoding: string): string => detectorNames[encoding] ?? encoding;
  const found = detectAll(sample, { detectEncodings: pages.map(nameOf), minimumThreshold: 0 });
  const scored = await Promise.all(
    pages.map(async (encoding) => {
      const { confidence = 0 } = found.find((each) => each.encoding?.toLowerCase() === nameOf(encoding)) ?? {};
      const text = decodeKeepingStrays(sample, await codecOf(encoding));
      const unity = /^(windows-1250|iso-8859-2)$/.test(encoding) ? oneLanguageShare(text) : 1;
      return { encoding, score: (confidence + 0.01) * commonness(encoding) * (1 - slipShare(text)) ** 12 * unity ** 3 };
    }),
  );
  return scored.sort((a, b) => b.score - a.score).map(({ encoding }) => encoding);
}
