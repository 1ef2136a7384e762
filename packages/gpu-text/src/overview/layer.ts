import { syntaxTree } from '@codemirror/language';
import { EditorView, type PluginValue, type ViewUpdate } from '@codemirror/view';
import { Palette } from '../drawing/palette.ts';
import { Surface } from '../drawing/surface.ts';
import { AfterMeasure } from '../editor/after-measure.ts';
import { Environment, windowOf } from '../editor/environment.ts';
import { Highlighting, highlightersChanged } from '../editor/highlighting.ts';
import { overviewStyles, textStyles } from '../editor/options.ts';
import { emptyStats, type GpuLayerStats } from '../editor/stats.ts';
import { Navigator } from './navigator.ts';
import { COLUMNS, OverviewRows } from './rows.ts';
import { overviewShaders } from './shader.ts';

const ROW_HEIGHT = 2;
const ROW_LIMIT = 2048;
// An edit can recolour any line, as when it opens a fence. Looking at them all waits this many milliseconds.
const RESAMPLE_DELAY = 400;

/** Keeps the overview's picture in step with the document. */
export class OverviewLayer implements PluginValue {
  readonly stats: GpuLayerStats = emptyStats();
  /** Asks for the picture and the marker to be brought up to date. */
  readonly frames: AfterMeasure;
  private readonly navigator: Navigator;
  private readonly environment: Environment;
  private readonly palette: Palette;
  private rows: OverviewRows;
  private highlighting: Highlighting;
  private readonly surface: Surface;
  /** The number of rows that there was room for at the last sampling, or 0 when another is due. */
  private sampledFor = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: EditorView) {
    this.highlighting = this.readHighlighting();
    this.palette = new Palette(view);
    this.rows = this.newRows();
    this.navigator = new Navigator(view);
    this.frames = new AfterMeasure(view, () => this.paint());
    this.surface = new Surface(this.navigator.canvas, overviewShaders, this.stats, () => this.frames.request());
    this.environment = new Environment(view, { restyle: () => this.restyle() });
    this.frames.request();
  }

  update(update: ViewUpdate): void {
    if (highlightersChanged(update)) {
      this.highlighting = this.readHighlighting();
      this.rows = this.newRows();
      this.sampledFor = 0;
      this.restyle();
    } else if (update.docChanged) this.rows.map(update.changes, update.state);
    if (update.docChanged || syntaxTree(update.state) !== syntaxTree(update.startState)) {
      this.timer ??= setTimeout(() => {
        this.timer = undefined;
        this.sampledFor = 0;
        this.frames.request();
      }, RESAMPLE_DELAY);
    }
    this.frames.request();
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.frames.destroy();
    this.environment.destroy();
    this.surface.context.destroy();
    this.navigator.destroy();
  }

  private newRows(): OverviewRows {
    return new OverviewRows((classes) => this.palette.numberOf(classes));
  }

  private readHighlighting(): Highlighting {
    const { state } = this.view;
    const [own, dark] = [state.facet(overviewStyles), state.facet(EditorView.darkTheme)];
    return own.length > 0 ? new Highlighting(own, dark) : new Highlighting(state.facet(textStyles), dark, state);
  }

  private restyle(): void {
    this.palette.expire();
    this.frames.request();
  }

  private paint(): void {
    const { view, navigator, rows } = this;
    const { context } = this.surface;
    const startedAt = performance.now();
    this.environment.followAncestors();
    if (navigator.room === 0 || (!context.isOpened && !view.inView)) return;
    this.environment.followRules();
    const ratio = windowOf(view).devicePixelRatio;
    const rowHeight = Math.max(1, Math.round(ROW_HEIGHT * ratio));
    const limit = Math.max(1, Math.min(ROW_LIMIT, Math.floor((navigator.room * ratio) / rowHeight)));
    if (this.sampledFor === limit) rows.patch(view.state, this.highlighting, limit);
    else rows.resample(view.state, this.highlighting, limit);
    this.sampledFor = limit;
    this.palette.resolve();
    navigator.place((rows.count * rowHeight) / ratio);

    const { canvas } = context;
    const hasPicture = context.open() && !context.lost;
    // Without a picture, the marker still works as a scroll bar.
    canvas.style.visibility = hasPicture ? '' : 'hidden';
    if (!hasPicture) return;
    const [width, height] = [Math.round(COLUMNS * ratio), limit * rowHeight];
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    const buffers = { text: rows.buffer, palette: this.palette.buffer };
    const uniforms = { grid: [ratio, rowHeight, rows.count, height] } as const;
    this.surface.draw(
      { width, height, buffers, uniforms, passes: [0], quadsIn: () => [{ from: 0, to: 1 }] },
      startedAt,
    );
  }
}
