import { EditorView } from '@codemirror/view';
import { windowOf } from '../editor/environment.ts';
import { COLUMNS } from './rows.ts';

/** The overview's width in CSS pixels: one a column, and a gap on the left. */
export const OVERVIEW_WIDTH: number = COLUMNS + 4;

const MARKER_MIN_HEIGHT = 8;

/** The overview's elements: it marks the visible lines on the map, and scrolls the editor when the map is pressed. */
export class Navigator {
  readonly canvas: HTMLCanvasElement;
  private readonly dom: HTMLElement;
  private readonly map: HTMLElement;
  private readonly marker: HTMLElement;
  private readonly listeners = new AbortController();
  /** The height of the whole document on the map, and the place of its visible middle. */
  private mapHeight = 1;
  private middle = 0;
  /** While dragging, how far under `middle` the pointer took hold. */
  private grip: number | undefined;

  constructor(private readonly view: EditorView) {
    const add = <Tag extends 'div' | 'canvas'>(parent: HTMLElement, tag: Tag, className: string) =>
      parent.appendChild(Object.assign(view.dom.ownerDocument.createElement(tag), { className }));
    this.dom = add(view.dom, 'div', 'cm-gpuOverview');
    this.dom.setAttribute('aria-hidden', 'true');
    this.map = add(this.dom, 'div', 'cm-gpuOverviewMap');
    this.canvas = add(this.map, 'canvas', 'cm-gpuOverviewCanvas');
    this.marker = add(this.map, 'div', 'cm-gpuOverviewViewport');
    const { signal } = this.listeners;
    this.dom.addEventListener('pointerdown', (event) => this.press(event), { signal });
    this.dom.addEventListener('pointermove', (event) => this.drag(event), { signal });
    this.dom.addEventListener('lostpointercapture', () => this.release(), { signal });
    // The editor keeps the focus.
    this.dom.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
    this.dom.addEventListener('wheel', (event) => this.wheel(event), { signal, passive: false });
  }

  /** The height that the map may take. */
  get room(): number {
    return Math.min(this.view.scrollDOM.offsetHeight, windowOf(this.view).innerHeight);
  }

  /** Lines the overview up with the scroller and marks the visible lines on a map `mapHeight` high. */
  place(mapHeight: number): void {
    const { view, room } = this;
    const { offsetTop, offsetHeight } = view.scrollDOM;
    const box = view.scrollDOM.getBoundingClientRect();
    const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, windowOf(view).innerHeight)].map(
      (y) => (this.linesAbove(y) / view.state.doc.lines) * mapHeight,
    ) as [number, number];
    this.mapHeight = mapHeight;
    this.middle = (top + bottom) / 2;
    const height = Math.max(bottom - top, Math.min(MARKER_MIN_HEIGHT, mapHeight));
    const markerTop = Math.max(0, Math.min(this.middle - height / 2, mapHeight - height));
    Object.assign(this.dom.style, { top: `${offsetTop}px`, height: `${offsetHeight}px` });
    this.map.style.height = `${room}px`;
    Object.assign(this.marker.style, { top: `${Math.round(markerTop)}px`, height: `${Math.round(height)}px` });
  }

  /** Takes the elements away. */
  destroy(): void {
    this.listeners.abort();
    this.dom.remove();
  }

  /** How many lines, with a fraction, lie above the height `y` in the browser window. */
  private linesAbove(y: number): number {
    const { doc } = this.view.state;
    const height = y - this.view.documentTop;
    const block = this.view.lineBlockAtHeight(height);
    const [first, last] = [doc.lineAt(block.from).number, doc.lineAt(block.to).number];
    return first - 1 + (last - first + 1) * Math.max(0, Math.min(1, (height - block.top) / (block.height || 1)));
  }

  private heightOf(event: PointerEvent): number {
    return (event.clientY - this.map.getBoundingClientRect().top) / this.view.scaleY;
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const onMarker = event.target === this.marker;
    this.grip = onMarker ? this.heightOf(event) - this.middle : 0;
    if (!onMarker) this.drag(event);
    // An event made by a script has no pointer to capture.
    if (event.isTrusted) this.dom.setPointerCapture(event.pointerId);
    else this.release();
  }

  private release(): void {
    this.grip = undefined;
  }

  private drag(event: PointerEvent): void {
    if (this.grip === undefined) return;
    const { doc } = this.view.state;
    const number = Math.floor(((this.heightOf(event) - this.grip) / this.mapHeight) * doc.lines) + 1;
    const line = doc.line(Math.max(1, Math.min(doc.lines, number)));
    this.view.dispatch({ effects: EditorView.scrollIntoView(line.from, { y: 'center' }) });
  }

  private wheel(event: WheelEvent): void {
    if (event.ctrlKey) return;
    const { scrollDOM, defaultLineHeight } = this.view;
    const before = scrollDOM.scrollTop;
    scrollDOM.scrollTop += event.deltaY * ([1, defaultLineHeight, scrollDOM.clientHeight][event.deltaMode] ?? 1);
    if (scrollDOM.scrollTop !== before) event.preventDefault();
  }
}
