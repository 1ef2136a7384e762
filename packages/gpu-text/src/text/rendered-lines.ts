import type { EditorView } from '@codemirror/view';
import { isLine } from './host-styles.ts';

/** A line block of the viewport. It has no `element` if it is anything but one whole line, straight in the content. */
export interface RenderedLine {
  from: number;
  to: number;
  element: Element | undefined;
}

function elementAt(view: EditorView, position: number): Element | undefined {
  let node: Node | null = view.domAtPos(position).node;
  while (node && node.parentNode !== view.contentDOM) node = node.parentNode;
  return isLine(node) ? (node as Element) : undefined;
}

/** The viewport's lines that reach between two heights, which count from the top of the document. */
export function renderedLines(view: EditorView, top: number, bottom: number): RenderedLine[] {
  const lines: RenderedLine[] = [];
  let previous: Element | undefined;
  for (const block of view.viewportLineBlocks) {
    if (block.bottom < top) continue;
    if (block.top > bottom) break;
    // Widgets that are blocks may sit beside a line or cut it in two. Between simple lines, the DOM is in step.
    const simple = typeof block.type === 'number' && !block.widget;
    const sibling = simple ? previous?.nextElementSibling : undefined;
    const element = isLine(sibling) ? (sibling as Element) : elementAt(view, block.from);
    lines.push({ from: block.from, to: block.to, element });
    previous = simple ? element : undefined;
  }
  return lines;
}
