import type { EditorView } from '@codemirror/view';
import type { Span } from '../drawing/span.ts';
import { windowOf } from '../editor/environment.ts';

/** The part of the scrolled area that the canvas covers, in CSS pixels from that area's corner. */
export interface CanvasWindow {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What the scroller holds and shows along one axis. */
export interface Axis {
  content: Span;
  visible: Span;
}

/** The scroller's geometry. `origin` is the scrolled area's corner in the browser window, where a canvas would snap. */
export interface ScrollGeometry {
  origin: { x: number; y: number };
  x: Axis;
  y: Axis;
}

/** How far the canvas reaches past what is visible. The compositor scrolls it before any script hears of it. */
export const MARGIN = 160;

/** Reads the scroller's geometry. */
export function readGeometry(view: EditorView, ratio: number): ScrollGeometry {
  const { scrollDOM: scroller } = view;
  const { innerWidth, innerHeight } = windowOf(view);
  const frame = scroller.getBoundingClientRect();
  const content = view.contentDOM.getBoundingClientRect();
  const axis = (edge: number, size: number, scroll: number, limit: number, from: number, to: number) => {
    const origin = Math.round(edge * ratio) / ratio - scroll;
    // An editor that fits the window is covered whole, so that moving it on the page uncovers nothing.
    const start = size <= limit ? 0 : Math.max(0, Math.min(-edge, size - limit));
    const visible = { from: scroll + start, to: scroll + start + Math.min(size, limit) };
    return { origin, content: { from: from - origin, to: to - origin }, visible };
  };
  const [left, top] = [frame.left + scroller.clientLeft, frame.top + scroller.clientTop];
  const x = axis(left, scroller.clientWidth, scroller.scrollLeft, innerWidth, content.left, content.right);
  const y = axis(top, scroller.clientHeight, scroller.scrollTop, innerHeight, content.top, content.bottom);
  return { origin: { x: x.origin, y: y.origin }, x, y };
}

/**
 * Places the canvas along one axis. It stays where it was while that leaves half a margin, and never leaves the
 * content, which would make the scroller's range longer. Its edges are whole device pixels, or it would be blurred.
 */
export function cover({ content, visible }: Axis, ratio: number, previous?: Span): Span {
  const step = [1, 2, 3, 4, 5].find((pixels) => Math.abs(pixels * ratio - Math.round(pixels * ratio)) < 1e-4);
  const unit = step ?? 1 / ratio;
  const floor = (length: number): number => Math.floor(length / unit + 1e-3) * unit;
  const [start, end] = [floor(content.from), floor(content.to)];
  const size = Math.max(unit, Math.min(end - start, floor(visible.to - visible.from + 2 * MARGIN)));
  const stays =
    previous &&
    Math.abs(previous.to - previous.from - size) < 1e-3 &&
    previous.from >= start &&
    previous.to <= end + 1e-3 &&
    previous.from <= Math.max(start, visible.from - MARGIN / 2) &&
    previous.to >= Math.min(end, visible.to + MARGIN / 2) - 1e-3;
  if (stays) return previous;
  const from = Math.max(start, Math.min(floor(visible.from - MARGIN), end - size));
  return { from, to: from + size };
}
