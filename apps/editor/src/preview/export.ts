// The rendered document outside the app: as one HTML file, and as rich text on the clipboard.
import { writeNewFile } from '../files/disk.ts';
import { baseName } from '../files/names.ts';
import colours from '../styles/colours.css?inline';
import prose from '../styles/prose.css?inline';
import { notify } from '../workspace/notices.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { enrich } from './enrich.ts';
import { renderInBackground } from './renderer.ts';
import { idPrefix, sanitise } from './sanitise.ts';

async function renderWhole(owner: OpenDocument): Promise<HTMLElement> {
  const { chunks } = await renderInBackground(owner.state.doc);
  const root = document.createElement('div');
  for (const { html } of chunks) root.append(sanitise(html));
  await enrich(root, owner, () => 'light');
  for (const box of root.querySelectorAll('input')) box.disabled = true;
  for (const link of root.querySelectorAll('a[href^="#"]:not([href="#"])'))
    link.setAttribute('href', `#${idPrefix}${link.getAttribute('href')?.slice(1)}`);
  return root;
}

async function htmlFile(owner: OpenDocument): Promise<string> {
  const root = await renderWhole(owner);
  const math = root.querySelector('.katex') ? await (await import('./math.ts')).sheetWithFonts() : '';
  const title = document.createElement('title');
  title.textContent = root.querySelector('h1')?.textContent || baseName(owner.name);
  return `<!doctype html>
<html class="app">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; form-action 'none'">
${title.outerHTML}
<style>${colours}${prose}${math}html.app{background:var(--surface);padding:16px}</style>
<main class="prose"><div>${root.innerHTML}</div></main>
</html>
`;
}

/** Writes the rendered document as one file, with its styles, its fonts and its own images. */
export async function exportHtml(owner: OpenDocument): Promise<void> {
  const name = baseName(owner.name).replace(/(\.\w+)?$/, '.html');
  const written = await writeNewFile(name, htmlFile(owner));
  notify(`Exported ${written?.handle.name ?? name}`);
}

/** Mail programs and word processors drop an SVG, and take a picture. */
async function asPicture(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const { width, height } = svg.viewBox.baseVal;
  svg.setAttribute('width', String(width));
  svg.setAttribute('height', String(height));
  const image = new Image(width, height);
  image.alt = 'Diagram';
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: width * 2, height: height * 2 });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return Object.assign(image, { src: canvas.toDataURL() });
}

/** No style sheet goes along, so math is MathML alone and colours are the light ones. */
async function richText(owner: OpenDocument): Promise<Blob> {
  const root = await renderWhole(owner);
  for (const drawn of root.querySelectorAll('.katex-html, annotation')) drawn.remove();
  for (const svg of root.querySelectorAll<SVGSVGElement>('[data-diagram] > svg')) svg.replaceWith(await asPicture(svg));
  for (const box of root.querySelectorAll('input')) box.replaceWith(box.checked ? '☑' : '☐');
  for (const { style } of root.querySelectorAll<HTMLElement>('code span'))
    style.color = /rgb\(.*?\)/.exec(style.color)?.[0] ?? '';
  return new Blob([root.innerHTML], { type: 'text/html' });
}

/** Puts the rendered document on the clipboard, with its Markdown as the plain text. */
export async function copyRichText(owner: OpenDocument): Promise<void> {
  if (!navigator.clipboard?.write)
    throw new Error('the browser gives its clipboard only to pages on https or localhost.');
  const html = richText(owner);
  const plain = new Blob([owner.state.doc.toString()], { type: 'text/plain' });
  // The browser would report a failure of ours as its own refusal, so ours comes first.
  await Promise.all([html, navigator.clipboard.write([new ClipboardItem({ 'text/html': html, 'text/plain': plain })])]);
  notify(`Copied ${owner.name} as rich text`);
}
