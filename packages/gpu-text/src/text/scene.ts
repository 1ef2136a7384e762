import type { EditorView } from '@codemirror/view';
import { NO_FACE, type Palette } from '../drawing/palette.ts';
import type { Span } from '../drawing/span.ts';
import type { Frame } from '../drawing/surface.ts';
import { packTexel } from '../drawing/texel.ts';
import type { Highlighting } from '../editor/highlighting.ts';
import { Atlas } from './atlas.ts';
import type { CanvasWindow } from './canvas-window.ts';
import { type Font, rulesOf } from './font.ts';
import { type HighlightedText, highlightLines, sameHighlights } from './highlights.ts';
import { HostStyles } from './host-styles.ts';
import { type LineLayout, LineMeasurer, plainTextNodes } from './line-layout.ts';
import { TextPages } from './pages.ts';
import { type PlacedLine, Positions } from './positions.ts';
import type { RenderedLine } from './rendered-lines.ts';

interface LoadedLine extends PlacedLine, HighlightedText {
  /** The styles, size and markup that `layout` was measured with. */
  shape: string;
  layout: LineLayout;
  height: number;
}

/** Turns rendered lines into the contents of the textures, for one font and until its atlas is full. */
export class Scene {
  readonly atlas: Atlas;
  readonly positions: Positions = new Positions();
  private readonly pages = new TextPages<Element>();
  private readonly measurer: LineMeasurer;
  private hostStyles: HostStyles;
  private styleVersion = 0;
  private loaded = new Map<Element, LoadedLine>();
  /** Lines that came, went, moved or changed since the last frame. */
  private readonly changed: LoadedLine[] = [];
  private framedArea = '';

  constructor(
    private readonly view: EditorView,
    readonly font: Font,
    private readonly palette: Palette,
    compact: boolean,
  ) {
    this.atlas = new Atlas(view.dom.ownerDocument, font, palette.faces, compact);
    this.measurer = new LineMeasurer(view.dom.ownerDocument, font, this.atlas);
    this.hostStyles = new HostStyles(view);
  }

  /** Forgets what was learnt from the CSS. */
  restyle(): void {
    this.hostStyles = new HostStyles(this.view);
    this.styleVersion++;
  }

  /** Loads `lines` in place of the last ones, and returns those that it cannot draw exactly. */
  load(lines: readonly RenderedLine[], highlighting: Highlighting, origin: { x: number; y: number }): RenderedLine[] {
    const { view, palette, loaded: earlier } = this;
    const highlights = highlightLines(view.state, lines, { highlighting, palette }, earlier);
    palette.resolve();
    this.pages.retain(highlights);
    this.loaded = new Map();
    const refused = lines.filter(({ element }) => {
      const highlight = element && highlights.get(element);
      const line = highlight && this.loadLine(element, highlight, earlier.get(element), highlighting, origin);
      if (element && line) this.loaded.set(element, line);
      return !line;
    });
    const [before, after] = [[...earlier.values()], [...this.loaded.values()]];
    this.changed.push(...unmatched(before, after), ...unmatched(after, before));
    this.positions.write(after, this.font.ratio);
    return refused;
  }

  /** The next frame, which shows `area` of what is loaded. */
  frame(area: CanvasWindow): Frame {
    const { positions, atlas } = this;
    const { ratio, ascent, descent } = this.font;
    const device = (length: number): number => Math.round(length * ratio);
    const [left, top, width, height] = [device(area.left), device(area.top), device(area.width), device(area.height)];
    const { underline, strike, thickness } = rulesOf(this.font);
    const { above, below, side } = atlas.room;
    return {
      damage: this.takeDamage(area),
      width,
      height,
      passes: this.palette.hasBackgrounds ? [1, 0] : [0],
      quadsIn: ({ from, to }) =>
        positions.quadsIn(
          { from: left - above, to: left + width + side },
          { from: top + from - below, to: top + to + above },
        ),
      buffers: {
        text: this.pages.buffer,
        positions: positions.buffer,
        glyphs: atlas.table,
        palette: this.palette.buffer,
      },
      atlas,
      uniforms: {
        canvas: [left, top - positions.top, width, height],
        room: [above, side, 0, 0],
        box: [device(ascent), device(descent), 0, 0],
        rules: [underline, strike, thickness, 0],
      },
    };
  }

  private loadLine(
    element: Element,
    highlight: HighlightedText,
    old: LoadedLine | undefined,
    highlighting: Highlighting,
    origin: { x: number; y: number },
  ): LoadedLine | null {
    const box = element.getBoundingClientRect();
    const [left, top, height] = [box.left - origin.x, box.top - origin.y, box.height];
    const width = this.view.lineWrapping ? box.width : '';
    const shape = `${this.styleVersion} ${width} ${Math.round(height)} ${markupOf(element)}`;
    const { text, numbers } = highlight;
    const sameShape = old?.shape === shape && old.text === text;
    if (sameShape && sameHighlights(old, highlight)) {
      return old.left === left && old.top === top ? old : { ...old, left, top };
    }
    const layout = sameShape ? old.layout : this.layoutOf(element, box, text, highlighting);
    const texels = layout && this.encode(layout, numbers);
    const pages = texels && this.pages.store(element, texels);
    return layout && pages && { text, numbers, shape, layout, runs: layout.runs, pages, left, top, height };
  }

  private layoutOf(element: Element, box: DOMRect, text: string, highlighting: Highlighting): LineLayout | null {
    const nodes = plainTextNodes(element, this.hostStyles, highlighting);
    const whole = nodes?.reduce((length, node) => length + node.length, 0) === text.length;
    return nodes && whole ? this.measurer.measure(text, nodes, box) : null;
  }

  /** The rows of device pixels in `area` that the changed lines reach, if the canvas still shows the rest. */
  private takeDamage(area: CanvasWindow): Span | undefined {
    const { ratio } = this.font;
    const height = Math.round(area.height * ratio);
    // Glyphs may reach out of their line's box.
    const reach = this.atlas.room.above + this.atlas.room.below;
    const damage = { from: height, to: 0 };
    for (const line of this.changed.splice(0)) {
      const from = Math.max(0, Math.round((line.top - area.top) * ratio) - reach);
      const to = Math.min(height, Math.round((line.top + line.height - area.top) * ratio) + reach);
      if (from < to) Object.assign(damage, { from: Math.min(damage.from, from), to: Math.max(damage.to, to) });
    }
    const inPlace = JSON.stringify(area) === this.framedArea && !this.palette.buffer.changed;
    this.framedArea = JSON.stringify(area);
    return inPlace ? damage : undefined;
  }

  private encode({ text, offsets }: LineLayout, numbers: Uint16Array): Uint32Array | null {
    const { atlas } = this;
    const { faceOf } = this.palette;
    const texels = new Uint32Array(offsets ? offsets.length - 1 : text.length);
    for (let index = 0; index < texels.length; index++) {
      const from = offsets ? (offsets[index] as number) : index;
      const character = offsets ? atlas.intern(text.slice(from, offsets[index + 1])) : text.charCodeAt(index);
      const highlight = numbers[from] as number;
      const face = faceOf[highlight] ?? NO_FACE;
      if (face === NO_FACE || character < 0 || !atlas.ensure(character, face)) return null;
      texels[index] = packTexel(character, highlight);
    }
    return texels;
  }
}

/** What, beside its text and its size, the layout of a line depends on. */
function markupOf(line: Element): string {
  return line.firstElementChild || line.attributes.length > 1 ? line.outerHTML : line.className;
}

/** Those of `lines` whose pixels none of `others` gives. They are paired by place, since CodeMirror swaps elements. */
function unmatched(lines: readonly LoadedLine[], others: readonly LoadedLine[]): LoadedLine[] {
  const byTop = new Map(others.map((line) => [line.top, line]));
  return lines.filter((line) => {
    const other = byTop.get(line.top);
    if (line === other) return false;
    if (line.left !== other?.left || !sameHighlights(line, other)) return true;
    return JSON.stringify(line.runs) !== JSON.stringify(other.runs);
  });
}
