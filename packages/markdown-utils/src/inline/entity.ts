const named: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&szlig;': 'ß',
  '&aelig;': 'æ',
  '&oelig;': 'œ',
  '&oslash;': 'ø',
};

/** The combining marks, by how the name of an accented letter ends. */
const accents: Record<string, string> = {
  'grave;': '\u0300',
  'acute;': '\u0301',
  'circ;': '\u0302',
  'tilde;': '\u0303',
  'uml;': '\u0308',
  'ring;': '\u030a',
  'caron;': '\u030c',
  'cedil;': '\u0327',
};

/**
 * What an entity such as `&#38;` or `&eacute;` stands for. HTML's whole table would add a third to a host's first
 * download, so the only names known are those of markup's own signs and of the usual Latin letters.
 */
export function decodeEntity(entity: string): string | undefined {
  if (entity[1] === '#') {
    const code = Number(`0${entity.slice(2, -1)}`);
    return String.fromCodePoint(code > 0 && code <= 0x10ffff ? code : 0xfffd);
  }
  const accent = accents[entity.slice(2)];
  if (accent) return (entity[1] + accent).normalize();
  return named[entity] ?? named[entity.toLowerCase()]?.toUpperCase();
}
