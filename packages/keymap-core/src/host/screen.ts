// What can be seen of an editor, whether it scrolls itself, or a pane round it or the page does. These read the
// layout, so they are for commands, and not for updates. Heights are in the window's pixels.
import { BlockType, Direction, EditorView } from '@codemirror/view';

/** A stretch of the window's height. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** A line on the screen: a whole line of text, a piece of a wrapped one, or a widget. */
export interface Row extends Band {
  readonly from: number;
}

/** How much of a row may be cut off while it still counts as seen. */
const slack = 2;

/** The elements that clip the editor's text, from the inside out. */
function clippers({ scrollDOM }: EditorView): Element[] {
  const { body, defaultView } = scrollDOM.ownerDocument;
  const found: Element[] = [];
  for (let at: Element | undefined = scrollDOM; at?.parentNode && at !== body.parentElement; ) {
    const style = defaultView?.getComputedStyle(at);
    // The body's overflow is the page's, unless it really scrolls by itself.
    const isPage = at === body && defaultView?.getComputedStyle(body.parentElement ?? body).overflowY === 'visible';
    if (style?.overflowY !== 'visible' && !isPage) found.push(at);
    if (style?.position === 'fixed') break;
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot).host;
  }
  return found;
}

function innerBand(element: Element): Band {
  const { top, height } = element.getBoundingClientRect();
  const scale = height / ((element as HTMLElement).offsetHeight || height || 1);
  return { top: top + element.clientTop * scale, bottom: top + (element.clientTop + element.clientHeight) * scale };
}

/** The part of the window in which the editor's text shows, less what panels and the host's scroll margins cover. */
export function visibleScreen(view: EditorView): Band {
  const own = innerBand(view.scrollDOM);
  const height = view.dom.ownerDocument.defaultView?.innerHeight ?? Infinity;
  const bands = [{ top: 0, bottom: height }, own, ...clippers(view).map(innerBand)];
  const margins = view.state.facet(EditorView.scrollMargins).map((margin) => margin(view));
  // Heights are counted inwards, so that one rule serves both sides.
  const edge = (side: keyof Band, inwards: number): number => {
    const clipped = Math.max(...bands.map((band) => band[side] * inwards));
    const panels = [...view.dom.children].find((child) => child.classList.contains(`cm-panels-${side}`));
    const panelEdge = panels ? panels.getBoundingClientRect()[inwards > 0 ? 'bottom' : 'top'] * inwards : -Infinity;
    // An older CodeMirror gives its panels as a margin too, from the window's edge.
    const ofPanels = panelEdge - Math.max(own[side] * inwards, inwards > 0 ? 0 : -height);
    const covered = margins.map((margin) => margin?.[side] ?? 0).filter((size) => Math.abs(size - ofPanels) > 1);
    return Math.max(panelEdge, clipped + Math.max(0, ...covered)) * inwards;
  };
  const top = edge('top', 1);
  return { top, bottom: Math.max(top, edge('bottom', -1)) };
}

/** Has CodeMirror draw what a scroll has brought into sight, now and not in the next frame. */
function redraw(view: EditorView): void {
  view.requestMeasure();
  view.lineBlockAtHeight(0);
}

function wrappedRow(view: EditorView, from: number, block: Band): Row {
  const box = view.coordsAtPos(from, 1) ?? block;
  const leading = Math.max(0, view.defaultLineHeight - (box.bottom - box.top)) / 2;
  return { from, top: Math.max(block.top, box.top - leading), bottom: Math.min(block.bottom, box.bottom + leading) };
}

/** The row at a height, or the nearest. */
export function rowAt(view: EditorView, y: number): Row {
  const whole = view.lineBlockAtHeight(y - view.documentTop);
  const base = view.documentTop;
  const part = Array.isArray(whole.type) ? whole.type.find(({ bottom }) => base + bottom > y) : whole;
  const { from, top, bottom, height, type } = part ?? whole;
  const block = { from, top: base + top, bottom: base + bottom };
  if (!view.lineWrapping || type !== BlockType.Text || height < 1.5 * view.defaultLineHeight) return block;
  const { left, right } = view.contentDOM.getBoundingClientRect();
  const x = view.textDirectionAt(from) === Direction.LTR ? left + 1 : right - 1;
  return wrappedRow(view, view.posAtCoords({ x, y }, false), block);
}

/** The row that a position is in. */
export function rowOf(view: EditorView, pos: number): Row {
  const box = view.coordsAtPos(pos, 1);
  return rowAt(view, box ? (box.top + box.bottom) / 2 : view.documentTop + view.lineBlockAt(pos).top + 1);
}

/** The rows that are wholly in sight, from the top; or if there is none, the nearest. */
export function visibleRows(view: EditorView): [Row, ...Row[]] {
  redraw(view);
  const { top, bottom } = visibleScreen(view);
  const rows: Row[] = [];
  const step = view.defaultLineHeight / 3;
  const end = Math.min(bottom, view.documentTop + view.lineBlockAt(view.state.doc.length).bottom);
  for (let y = top + step; y < end; ) {
    const row = rowAt(view, y);
    const isNew = row.top !== rows.at(-1)?.top;
    if (isNew && row.top >= top - slack && row.bottom <= bottom + slack) rows.push(row);
    y = Math.max(y, row.bottom) + step;
  }
  return [rows[0] ?? rowAt(view, (top + bottom) / 2), ...rows.slice(1)];
}

/** Scrolls the text up by so many pixels, or down if negative, as far as any of it is hidden. Returns how far it went. */
export function scrollScreen(view: EditorView, pixels: number): number {
  const { scrollDOM } = view;
  const start = view.documentTop;
  for (const element of [...clippers(view), scrollDOM.ownerDocument.scrollingElement]) {
    let left = pixels - (start - view.documentTop);
    if (element !== scrollDOM) {
      const [screen, own] = [visibleScreen(view), innerBand(scrollDOM)];
      left = Math.max(Math.min(0, own.top - screen.top), Math.min(left, Math.max(0, own.bottom - screen.bottom)));
    }
    if (Math.abs(left) >= 0.5) element?.scrollBy({ top: left, behavior: 'instant' });
  }
  const moved = start - view.documentTop;
  redraw(view);
  return moved;
}

/** Scrolls until the row of a position is at the top, middle or bottom of the screen, `margin` pixels from the edge. */
export function alignRow(view: EditorView, pos: number, place: 'top' | 'middle' | 'bottom', margin = 0): void {
  // Heights are guesses until their lines have been drawn, and a scroll of the page may make the screen larger.
  for (let tries = 0; tries < 5; tries++) {
    const [row, screen] = [rowOf(view, pos), visibleScreen(view)];
    const [above, below] = [row.top - screen.top, row.bottom - screen.bottom];
    const pixels = place === 'top' ? above - margin : place === 'bottom' ? below + margin : (above + below) / 2;
    if (Math.abs(pixels) < 1 || !scrollScreen(view, pixels)) return;
  }
}
