/** How the name of an accented letter ends, by the number of its combining mark. */
const accents = 'grave acute circ tilde     uml  ring  caron'.split(' ');

/**
 * What an entity such as `&#38;` or `&eacute;` stands for. HTML's table would add a third to a host's first download,
 * so the platform is asked. Node has no parser, and a page may forbid it: then only accented letters are known by name.
 */
export function decodeEntity(entity: string): string | undefined {
  if (entity[1] === '#') {
    const code = Number(`0${entity.slice(2, -1)}`);
    return String.fromCodePoint(code > 0 && code <= 0x10ffff ? code : 0xfffd);
  }
  try {
    const text = new DOMParser().parseFromString(`<p>${entity}`, 'text/html').body.textContent;
    // HTML also reads a name that only starts with an entity's, such as `&notone;`.
    return /.;$/.test(text) ? undefined : text;
  } catch {
    const accent = accents.indexOf(entity.slice(2, -1) || '-');
    return accent < 0 ? undefined : (entity[1] + String.fromCodePoint(0x300 + accent)).normalize();
  }
}
