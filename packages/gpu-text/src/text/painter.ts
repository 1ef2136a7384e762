import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { Palette } from '../drawing/palette.ts';
import type { Span } from '../drawing/span.ts';
import { Surface } from '../drawing/surface.ts';
import { windowOf } from '../editor/environment.ts';
import type { Highlighting } from '../editor/highlighting.ts';
import type { GpuLayerStats } from '../editor/stats.ts';
import { type CanvasWindow, cover, readGeometry, type ScrollGeometry } from './canvas-window.ts';
import { type Font, measureFont } from './font.ts';
import type { GpuFallbackReason } from './reasons.ts';
import { type RenderedLine, renderedLines } from './rendered-lines.ts';
import { Scene } from './scene.ts';
import { textShaders } from './shader.ts';

/** What the painter is asked to draw. */
export interface PaintRequest {
  highlighting: Highlighting;
  /** Whether the lines in the DOM may differ from the loaded ones. */
  stale: boolean;
  /** Whether a line is the DOM's to draw, whatever the painter could do with it. */
  reserved(line: RenderedLine): boolean;
}

// The canvas ends where the text does, in steps of this many CSS pixels. Resizing is dear, so it is slow to shrink.
const WIDTH_STEP = 120;
const MOVES_BEFORE_SHRINKING = 8;
const WHOLE_VIEWPORT: Span = { from: -Infinity, to: Infinity };

/** Owns the canvas: keeps it over the visible text, and loads and draws the lines under it. */
export class Painter {
  /** The lines last looked at, and those of them that cannot be drawn exactly. */
  lines: readonly RenderedLine[] = [];
  refused: readonly RenderedLine[] = [];
  private loaded: Span | undefined;
  private loadedDoc: Text | undefined;
  private palette: Palette;
  private readonly surface: Surface;
  private scene: Scene | undefined;
  private font: Font | undefined;
  private columns: Span | undefined;
  private rows: Span | undefined;
  private textRight = 0;
  private narrowMoves = 0;
  private placement = '';

  constructor(
    private readonly view: EditorView,
    stats: GpuLayerStats,
    onContextChange: () => void,
  ) {
    this.palette = new Palette(view);
    const canvas = view.dom.ownerDocument.createElement('canvas');
    canvas.className = 'cm-gpuCanvas';
    canvas.width = canvas.height = 1;
    canvas.setAttribute('aria-hidden', 'true');
    // Straight after the content: over its backgrounds, under the cursors.
    view.contentDOM.after(canvas);
    this.surface = new Surface(canvas, textShaders, stats, () => {
      this.dropGlyphs();
      onContextChange();
    });
  }

  /** Has the font and the colours read again. */
  restyle(): void {
    this.font = undefined;
  }

  /** Has every glyph drawn again. */
  dropGlyphs(): void {
    this.font = this.scene = undefined;
  }

  /** Gets ready to paint, or says why it cannot. */
  prepare(): GpuFallbackReason | undefined {
    if (this.font?.ratio !== windowOf(this.view).devicePixelRatio) this.readStyles();
    if (!this.font?.monospace) return 'proportional-font';
    if (this.font.customized) return 'font-features';
    if (!this.surface.context.open()) return 'no-webgl2';
    return this.surface.context.lost ? 'context-lost' : undefined;
  }

  /** Brings the canvas up to date, after `prepare` has found no obstacle. */
  paint(request: PaintRequest, startedAt: number): GpuFallbackReason | undefined {
    const font = this.font as Font;
    const { surface } = this;
    const geometry = readGeometry(this.view, font.ratio);
    const previous = this.rows;
    const rows = cover(geometry.y, font.ratio, previous);
    this.rows = rows;
    const span = this.loaded;
    if (request.stale || !this.scene || !span || rows.from < span.from || rows.to > span.to) {
      // Steady scrolling will want the rest of the viewport next. An edit or a jump pays only for what it shows.
      const scrolls =
        !previous || (rows !== previous && Math.abs(rows.from - previous.from) < (rows.to - rows.from) / 2);
      const rests = rows === previous && span === WHOLE_VIEWPORT && this.loadedDoc === this.view.state.doc;
      this.load(request, geometry, scrolls || rests ? WHOLE_VIEWPORT : rows);
    }
    const scene = this.scene as Scene;
    const area = {
      ...this.coverColumns(geometry, scene, rows !== previous),
      top: rows.from,
      height: rows.to - rows.from,
    };
    this.place(area);
    surface.draw(scene.frame(area), startedAt);
    if (surface.context.lost) return 'context-lost';
    return surface.whole ? undefined : 'too-large';
  }

  /** Frees the context and takes the canvas away. */
  destroy(): void {
    this.surface.context.destroy();
    this.surface.context.canvas.remove();
  }

  private readStyles(): void {
    this.font = measureFont(this.view);
    if (JSON.stringify(this.font) !== JSON.stringify(this.scene?.font)) {
      this.scene = this.columns = this.rows = undefined;
      this.palette = new Palette(this.view);
    }
    this.scene?.restyle();
    this.palette.expire();
    this.loaded = undefined;
  }

  private load(request: PaintRequest, geometry: ScrollGeometry, span: Span, evicted = false): void {
    const { view } = this;
    const documentTop = geometry.y.content.from + view.documentPadding.top;
    const lines = renderedLines(view, span.from - documentTop, span.to - documentTop);
    const wanted = lines.filter((line) => !request.reserved(line));
    this.scene ??= new Scene(view, this.font as Font, this.palette, evicted);
    this.refused = this.scene.load(wanted, request.highlighting, geometry.origin);
    this.lines = lines;
    this.loaded = span;
    this.loadedDoc = view.state.doc;
    // A full atlas makes way for one with only the glyphs under the canvas. If those are too many, the DOM has the rest.
    if (this.scene.atlas.full && this.refused.length > 0 && !evicted) {
      this.scene = undefined;
      this.load(request, geometry, this.rows as Span, true);
    }
  }

  private coverColumns(
    { x }: ScrollGeometry,
    { font, positions }: Scene,
    moved: boolean,
  ): { left: number; width: number } {
    const needed = Math.ceil((positions.right / font.ratio + font.size) / WIDTH_STEP) * WIDTH_STEP;
    this.narrowMoves = needed < this.textRight - WIDTH_STEP ? this.narrowMoves + Number(moved) : 0;
    if (needed > this.textRight || this.narrowMoves > MOVES_BEFORE_SHRINKING) this.textRight = needed;
    const content = { from: x.content.from, to: Math.min(x.content.to, this.textRight) };
    this.columns = cover({ content, visible: x.visible }, font.ratio, this.columns);
    return { left: this.columns.from, width: this.columns.to - this.columns.from };
  }

  private place({ left, top, width, height }: CanvasWindow): void {
    const placement = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    if (placement !== this.placement) this.surface.context.canvas.style.cssText = placement;
    this.placement = placement;
  }
}
