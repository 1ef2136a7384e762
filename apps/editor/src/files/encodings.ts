/** The encodings that a file can be read and written in, by the name that `TextDecoder` knows. */
export const encodingLabels: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Western (Windows-1252)',
  'iso-8859-15': 'Western (ISO-8859-15)',
  macintosh: 'Western (Mac Roman)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO-8859-2)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  ibm866: 'Cyrillic (DOS 866)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-874': 'Thai (Windows-874)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
};

/** Reads bytes, keeping a byte-order mark as a character. Gives undefined if they are not valid in the encoding. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const tables = new Map<string, Map<string, number[]>>();

/** Browsers read legacy code pages but cannot write them, so this asks the decoder what each byte and pair means. */
function bytesByCharacter(encoding: string): Map<string, number[]> {
  const known = tables.get(encoding);
  if (known) return known;
  const table = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  const learn = (...bytes: number[]): boolean => {
    const char = decoder.decode(new Uint8Array(bytes));
    const valid = [...char].length === 1 && char !== '\ufffd';
    if (valid && !table.has(char)) table.set(char, bytes);
    return valid;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  tables.set(encoding, table);
  return table;
}

/** Writes text. Throws an error that names the first character that the encoding lacks. */
export function encode(text: string, encoding: string): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length * 2);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(bytes.buffer);
    for (let index = 0; index < text.length; index++)
      view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
    return bytes;
  }
  const table = bytesByCharacter(encoding);
  let size = 0;
  for (const char of text) {
    const written = table.get(char);
    if (!written) {
      const line = text.slice(0, text.indexOf(char)).split('\n').length;
      throw new Error(
        `${encodingLabels[encoding]} has no "${char}" (line ${line}). Choose UTF-8 in the status line to keep it.`,
      );
    }
    for (const byte of written) bytes[size++] = byte;
  }
  return bytes.slice(0, size);
}

/** What text looks like when it is read in the right code page. Mojibake scores low. */
const signs: [encodings: string[], good: RegExp][] = [
  [
    ['windows-1252'],
    /(?<=[a-z])[À-ÖØ-öø-ÿ]{1,2}(?![À-ÿ])|(?<![À-ÿ])[À-ÖØ-öø-ÿ](?=[a-z])|(?<![À-ÿ])[‘’“”–—…€£°«»](?![À-ÿ])/gi,
  ],
  [['shift_jis', 'euc-jp'], /[ぁ-んァ-ン][ぁ-んァ-ン一-龯、。ー]*|[一-龯]+(?=[ぁ-ん])/g],
  [['windows-1251', 'koi8-r'], /(?<![a-zА-я])[А-Я]?[а-яё]{2,}(?![a-zА-Я])/g],
  [['euc-kr'], /[가-힣]+(?=[\s.,])/g],
  [['gbk', 'big5'], /[一-龯，。]{2,}(?! )/g],
];

/** The legacy code pages in which some bytes are valid, the likeliest first. It is only a guess, for a person to confirm. */
export function likelyEncodings(bytes: Uint8Array): string[] {
  const score = (encoding: string): number => {
    const good = signs.find(([encodings]) => encodings.includes(encoding))?.[1];
    const sample = new TextDecoder(encoding).decode(bytes.subarray(0, 65_536));
    const foreign = sample.match(/\P{ASCII}/gu)?.length || 1;
    return good ? (sample.match(good)?.join('').length ?? 0) / foreign : 0;
  };
  const legacy = Object.keys(encodingLabels).filter((encoding) => !encoding.startsWith('utf'));
  const scored = legacy
    .filter((encoding) => decode(bytes, encoding) !== undefined)
    .map((encoding) => ({ encoding, score: score(encoding) }));
  return scored.sort((a, b) => b.score - a.score).map(({ encoding }) => encoding);
}
