import type { EditorView } from '@codemirror/view';

/** Lends `read` a hidden line that the page's CSS styles as it does a real one. Changing a real one would be an edit. */
export function withProbeLine<Result>(view: EditorView, read: (line: HTMLElement) => Result): Result {
  const content = view.contentDOM.cloneNode(false) as HTMLElement;
  const line = content.appendChild(view.dom.ownerDocument.createElement('div'));
  Object.assign(content.style, { position: 'fixed', top: '0', left: '0', visibility: 'hidden' });
  line.className = 'cm-line';
  line.style.whiteSpace = 'pre';
  view.scrollDOM.append(content);
  try {
    return read(line);
  } finally {
    content.remove();
  }
}

/** Adds a span to a probe line. */
export function addSpan(line: HTMLElement, text: string, className = ''): HTMLElement {
  return line.appendChild(Object.assign(line.ownerDocument.createElement('span'), { textContent: text, className }));
}

/** A 2D context whose pixels are cheap to read. */
export function scratchContext(document: Document, width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no 2D canvas, which glyphs and colours are made on.');
  return context;
}

/** The values of `properties` in one string, for comparing. */
export function describeStyle(style: CSSStyleDeclaration, properties: readonly string[]): string {
  return properties.map((property) => style.getPropertyValue(property)).join('|');
}

/** Properties that change how text looks and that no shader here imitates. */
export const effectProperties: readonly string[] = [
  'text-shadow',
  'text-transform',
  'text-emphasis-style',
  '-webkit-text-stroke-width',
  '-webkit-text-security',
  'font-variant-caps',
  'font-variant-numeric',
  'font-stretch',
  'opacity',
  'filter',
  'transform',
  'vertical-align',
];
