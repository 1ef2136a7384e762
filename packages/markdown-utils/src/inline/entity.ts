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

const greek =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega';

/** Asks the platform, which has HTML's whole table. A page may forbid that, and a worker or Node has no parser. */
function decodeNatively(entity: string): string | undefined {
  try {
    const text = new DOMParser().parseFromString(`<p>${entity}`, 'text/html').body.textContent;
    // HTML also reads a name that only starts with an entity's, such as `&notone;`.
    return text && (text === ';' || !text.endsWith(';')) ? text : undefined;
  } catch {
    return undefined;
  }
}

/**
 * What an entity such as `&#38;` or `&eacute;` stands for. HTML's table would add a third to a host's first download,
 * so without a browser the names known are those of markup's own signs and of Greek and the usual Latin letters.
 */
export function decodeEntity(entity: string): string | undefined {
  if (entity[1] === '#') {
    const code = Number(`0${entity.slice(2, -1)}`);
    return String.fromCodePoint(code > 0 && code <= 0x10ffff ? code : 0xfffd);
  }
  const native = decodeNatively(entity);
  if (native) return native;
  const letter = greek.split(' ').indexOf(entity.slice(1, -1).toLowerCase());
  if (letter >= 0) return String.fromCharCode((/^&[a-z]/.test(entity) ? 0x3b1 : 0x391) + letter);
  const accent = accents[entity.slice(2)];
  if (accent) return (entity[1] + accent).normalize();
  return named[entity] ?? named[entity.toLowerCase()]?.toUpperCase();
}
