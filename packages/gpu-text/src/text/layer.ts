import { syntaxTree } from '@codemirror/language';
import { EditorView, logException, type PluginValue, type ViewUpdate } from '@codemirror/view';
import { AfterMeasure } from '../editor/after-measure.ts';
import { Environment } from '../editor/environment.ts';
import { Highlighting, highlightersChanged } from '../editor/highlighting.ts';
import { onlyWhenFaster, textStyles } from '../editor/options.ts';
import { emptyStats, type GpuLayerStats } from '../editor/stats.ts';
import { DomLines } from './dom-lines.ts';
import { Painter } from './painter.ts';
import { Payoff } from './payoff.ts';
import { type GpuFallbackReason, pageObstacle } from './reasons.ts';
import type { RenderedLine } from './rendered-lines.ts';

/** Decides, each frame that needs it, which lines the GPU draws and which the DOM does. */
export class TextLayer implements PluginValue {
  readonly stats: GpuLayerStats = emptyStats();
  readonly domLines: DomLines;
  readonly painter: Painter;
  reason: GpuFallbackReason | undefined = 'not-shown';
  private readonly environment: Environment;
  private readonly frames: AfterMeasure;
  private readonly payoff: Payoff;
  private highlighting: Highlighting;
  private stale = true;
  /** Lines refused since the last transaction. Highlighting one may hide the cause, and it must not flip back. */
  private readonly held = new Set<number>();

  constructor(private readonly view: EditorView) {
    this.highlighting = this.readHighlighting();
    this.domLines = new DomLines(view);
    this.payoff = new Payoff(view);
    this.frames = new AfterMeasure(view, () => this.sync());
    this.painter = new Painter(view, this.stats, () => this.restyle());
    this.environment = new Environment(view, {
      restyle: () => this.restyle(),
      fontsLoaded: () => {
        this.painter.dropGlyphs();
        this.restyle();
      },
      printingChanged: () => {
        if (this.environment.printing && this.setReason('printing')) this.redecorate();
        this.restyle();
      },
    });
    this.frames.request();
  }

  update(update: ViewUpdate): void {
    const restyled = highlightersChanged(update);
    if (restyled) {
      this.highlighting = this.readHighlighting();
      this.restyle();
    }
    this.payoff.update(update);
    this.domLines.update(update, this.highlighting, restyled);
    if (update.transactions.length > 0 && this.held.size > 0) {
      this.held.clear();
      this.stale = true;
    }
    this.stale ||=
      update.docChanged ||
      update.selectionSet ||
      update.viewportChanged ||
      update.geometryChanged ||
      syntaxTree(update.state) !== syntaxTree(update.startState);
    this.frames.request();
  }

  docViewUpdate(): void {
    this.invalidate();
  }

  /** Has the lines looked at again in the coming frame. */
  invalidate(): void {
    this.stale = true;
    this.frames.request();
  }

  /** Has the canvas follow the scroll position. */
  scrolled(): void {
    this.frames.request();
  }

  /** Gives the cursor's line to the DOM now, because its nodes must stay put once an input method holds them. */
  compositionStarting(): void {
    const { view } = this;
    if (this.domLines.assign([view.lineBlockAt(view.state.selection.main.head)], () => true)) this.redecorate();
  }

  destroy(): void {
    this.frames.destroy();
    this.environment.destroy();
    this.painter.destroy();
  }

  private readHighlighting(): Highlighting {
    const { state } = this.view;
    return new Highlighting(state.facet(textStyles), state.facet(EditorView.darkTheme), state);
  }

  private restyle(): void {
    this.painter.restyle();
    this.held.clear();
    this.invalidate();
  }

  private sync(): void {
    if (this.reason === 'error') return;
    try {
      // Handing lines over can move the others, so paint again before the browser does.
      for (let round = 0; round < 3 && this.paint(); round++) this.redecorate();
    } catch (error) {
      logException(this.view.state, error, 'GPU text layer');
      this.setReason('error');
      this.redecorate();
    }
  }

  /** Returns whether the DOM's share of the lines changed. */
  private paint(): boolean {
    const { view, painter, environment } = this;
    const startedAt = performance.now();
    environment.followAncestors();
    // An editor that nobody has seen takes none of the page's few contexts.
    if (view.contentDOM.offsetWidth === 0 || (this.reason === 'not-shown' && !view.inView)) {
      return this.reason === 'not-shown' && this.setReason('not-shown');
    }
    const standsAside = view.state.facet(onlyWhenFaster) && !this.payoff.gpuWins(this.highlighting);
    if (!standsAside) environment.followRules();
    const obstacle = pageObstacle(view, environment) ?? (standsAside ? 'not-faster' : painter.prepare());
    if (obstacle) return this.setReason(obstacle);
    const reserved = this.reservations();
    const failure = painter.paint({ highlighting: this.highlighting, stale: this.stale, reserved }, startedAt);
    this.stale = false;
    const switched = this.setReason(failure);
    const { lines, refused } = painter;
    for (const line of refused) this.held.add(line.from);
    const domStarts = new Set(lines.filter(reserved).map((line) => line.from));
    return this.domLines.assign(lines, (from) => domStarts.has(from)) || switched;
  }

  /** Tells the lines that are the DOM's for now: held, being composed in, or under the browser's own selection. */
  private reservations(): (line: RenderedLine) => boolean {
    const { view } = this;
    const { main } = view.state.selection;
    // Without `drawSelection`, the browser recolours selected text.
    const recolored = !main.empty && !view.scrollDOM.querySelector(':scope > .cm-selectionLayer');
    const followsSelection = recolored || view.compositionStarted;
    return ({ from, to }) => this.held.has(from) || (followsSelection && from <= main.to && to >= main.from);
  }

  /** Returns whether the text passed between the GPU and the DOM. */
  private setReason(reason: GpuFallbackReason | undefined): boolean {
    this.reason = reason;
    if (reason) this.stale = true;
    const switched = this.domLines.all !== (reason !== undefined);
    this.domLines.all = reason !== undefined;
    return switched;
  }

  private redecorate(): void {
    this.domLines.decorate(this.highlighting);
    // An update without a transaction has the view read its decorations again, and disturbs no listener.
    this.view.update([]);
    this.invalidate();
  }
}
