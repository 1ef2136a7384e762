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
  'koi8-u': 'Cyrillic (KOI8-U)',
  'iso-8859-5': 'Cyrillic (ISO-8859-5)',
  ibm866: 'Cyrillic (DOS 866)',
  'windows-1253': 'Greek (Windows-1253)',
  'iso-8859-7': 'Greek (ISO-8859-7)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-874': 'Thai (Windows-874)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  gbk: 'Simplified Chinese (GBK)',
  gb18030: 'Simplified Chinese (GB 18030)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (EUC-KR)',
};

/** Reads and writes one encoding as the WHATWG standard says. Each gives undefined for what the encoding lacks. */
export interface Codec {
  /** A byte-order mark is kept as a character. */
  decode(bytes: Uint8Array): string | undefined;
  encode(text: string): Uint8Array<ArrayBuffer> | undefined;
}

function orUndefined<From, To>(convert: (input: From) => To): (input: From) => To | undefined {
  return (input) => {
    try {
      return convert(input);
    } catch {
      return undefined;
    }
  };
}

function utf16Bytes(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

/** The codec of UTF-8 or UTF-16, which needs no tables. */
export function unicodeCodec(encoding: string): Codec {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return {
    decode: orUndefined((bytes) => decoder.decode(bytes)),
    encode(text) {
      if (/\p{Surrogate}/u.test(text)) return undefined;
      return encoding === 'utf-8' ? new TextEncoder().encode(text) : utf16Bytes(text, encoding === 'utf-16le');
    },
  };
}

/** The codec of an encoding. The tables of code pages are loaded when one is first needed. */
export async function codecOf(encoding: string): Promise<Codec> {
  if (encoding.startsWith('utf')) return unicodeCodec(encoding);
  if (/^(shift_jis|euc-|gb|big5)/.test(encoding)) {
    const { createMultibyteDecoder, createMultibyteEncoder } = await import('@exodus/bytes/multi-byte.js');
    return {
      // A decoder that has failed may hold on to a lead byte.
      decode: orUndefined((bytes) => createMultibyteDecoder(encoding)(bytes)),
      encode: orUndefined(createMultibyteEncoder(encoding)),
    };
  }
  const { createSinglebyteDecoder, createSinglebyteEncoder } = await import('@exodus/bytes/single-byte.js');
  return {
    decode: orUndefined(createSinglebyteDecoder(encoding)),
    encode: orUndefined(createSinglebyteEncoder(encoding)),
  };
}
