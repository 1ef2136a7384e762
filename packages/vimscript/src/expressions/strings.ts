const escapes: Readonly<Record<string, string>> = { b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };
const escaped =
  /\\(?:([xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|([0-7]{1,3})|(<\*?(?:\w-|[cC]har-)*(?:\w+|\\?[^\w\s])>|.))/gsu;
const decoder = new TextDecoder('utf-8', { fatal: true });

/** Bytes that are UTF-8, as the characters that they encode. Others stay one character each. */
export function decodeBytes(text: string): string {
  return text.replace(/[\xc2-\xf4][\x80-\xbf]+/g, (bytes) => {
    try {
      return decoder.decode(Uint8Array.from(bytes, (char) => char.charCodeAt(0)));
    } catch {
      return bytes;
    }
  });
}

/** The text of a string as it is written, with its quotes. `keyText` gives that of `\<CR>` and the like. */
export function unquote(quoted: string, keyText = (notation: string): string => notation): string {
  if (quoted[0] === "'") return quoted.slice(1, -1).replaceAll("''", "'");
  const text = quoted.slice(1, -1).replace(escaped, (_, hex?: string, octal?: string, char = '') => {
    if (!hex && !octal)
      return char.length > 2
        ? keyText(char.replace(/^<\*|\\(?=.>)/g, (lead: string) => lead.slice(0, -1)))
        : (escapes[char] ?? char);
    return String.fromCodePoint(Math.min(0x10ffff, Number.parseInt(octal ?? hex?.slice(1) ?? '', octal ? 8 : 16)));
  });
  return (/\\[xX23]/.test(quoted) ? decodeBytes(text) : text).replace(/\0.*/s, '');
}
