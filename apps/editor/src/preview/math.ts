// A chunk of its own, with KaTeX and its style sheet.
import katex from 'katex';
import sheet from 'katex/dist/katex.min.css?inline';
import { dataAddress } from '../files/data-address.ts';

document.head.append(Object.assign(document.createElement('style'), { textContent: sheet }));

/** Sets a formula in an element. Throws if it is not valid. */
export function setFormula(element: HTMLElement, tex: string, displayMode: boolean): void {
  element.innerHTML = katex.renderToString(tex, { displayMode, strict: 'ignore', maxSize: 50 });
}

/** The style sheet with its fonts in it, for a file that stands alone. */
export async function sheetWithFonts(): Promise<string> {
  const pieces = sheet.split(/src:url\(([^)]+)\)\s*format\("woff2"\)[^}]*/).map(async (piece, index) => {
    if (index % 2 === 0) return piece;
    const font = await fetch(piece.replace(/["']/g, ''));
    if (!font.ok) throw new Error('The fonts for math could not be loaded.');
    return `src:url(${await dataAddress(await font.blob())}) format("woff2")`;
  });
  return (await Promise.all(pieces)).join('');
}
