import { Background } from './background.ts';
import { remembering } from './recent.ts';
import { sanitiseDiagram } from './sanitise.ts';

/** One of the app's two looks. */
export type Theme = 'light' | 'dark';
type Drawings = Record<Theme, string>;

const background = new Background<Drawings>(
  () => new Worker(new URL('./diagram-worker.ts', import.meta.url), { type: 'module' }),
  20,
);
const recent = remembering<Drawings>(100);
const drawings = new WeakMap<Element, Drawings>();

function show(block: Element, theme: Theme): void {
  const drawing = drawings.get(block)?.[theme];
  const svg = drawing && sanitiseDiagram(drawing).firstElementChild;
  if (!svg) return;
  // As an image it would hide its words and links from a screen reader.
  svg.setAttribute('role', 'graphics-document');
  if (!svg.hasAttribute('aria-labelledby')) svg.setAttribute('aria-label', 'Diagram');
  block.replaceChildren(svg);
}

/** Replaces a block's Mermaid source with its drawing. Rejects if it is not valid. */
export async function drawDiagram(block: HTMLElement, theme: () => Theme): Promise<void> {
  const source = block.textContent;
  drawings.set(block, await recent(source, () => background.run(source)));
  show(block, theme());
}

/** Shows the diagrams in an element in a theme. */
export function themeDiagrams(root: HTMLElement, theme: Theme): void {
  for (const block of root.querySelectorAll('[data-diagram]')) show(block, theme);
}
