import { syntaxTree } from '@codemirror/language';
import type { EditorView } from '@codemirror/view';
import type { Highlighting } from '../highlighting.ts';
import { NO_FACE, type Palette } from '../palette.ts';
import type { Frame } from '../surface.ts';
import { packTexel } from '../texel.ts';
import { Atlas } from './atlas.ts';
import type { CanvasWindow } from './canvas-window.ts';
import type { Font } from './font.ts';
import { HostStyles } from './host-styles.ts';
import { type LineLayout, LineMeasurer, plainTextNodes } from './line-layout.ts';
import { TextPages } from './pages.ts';
import { type PlacedLine, Positions } from './positions.ts';
import type { RenderedLine } from './rendered-lines.ts';

// CodeMirror renders longer lines only in part, with widgets for the rest.
const LINE_LENGTH_LIMIT = 20_000;

/** Turns rendered lines into the contents of the textures, for one font and until its atlas is full. */
export class Scene {
  readonly atlas: Atlas;
  readonly positions: Positions = new Positions();
  private readonly pages = new TextPages<Element>();
  private readonly measurer: LineMeasurer;
  private hostStyles: HostStyles;
  /** The layouts of the last load, by the size and markup of their lines. */
  private layouts = new Map<string, LineLayout | null>();
  private highlights = new Map<Element, { text: string; numbers: Uint16Array }>();

  constructor(
    private readonly view: EditorView,
    readonly font: Font,
    private readonly palette: Palette,
  ) {
    this.atlas = new Atlas(view.dom.ownerDocument, font, palette.faces);
    this.measurer = new LineMeasurer(view.dom.ownerDocument, font, this.atlas);
    this.hostStyles = new HostStyles(view);
  }

  /** Forgets what was learnt from the CSS. */
  restyle(): void {
    this.hostStyles = new HostStyles(this.view);
    this.layouts.clear();
  }

  /** Loads `lines` in place of the last ones, and returns those that it cannot draw exactly. */
  load(lines: readonly RenderedLine[], highlighting: Highlighting, origin: { x: number; y: number }): RenderedLine[] {
    const highlights = this.highlight(lines, highlighting);
    this.palette.resolve();
    this.pages.retain(new Set(highlights.keys()));
    const layouts = new Map<string, LineLayout | null>();
    const placed: PlacedLine[] = [];
    const wraps = this.view.lineWrapping;
    const refused = lines.filter(({ element }) => {
      const highlight = element && highlights.get(element);
      if (!element || !highlight) return true;
      const box = element.getBoundingClientRect();
      const key = `${wraps ? box.width : ''} ${Math.round(box.height)} ${element.outerHTML}`;
      let layout = layouts.has(key) ? layouts.get(key) : this.layouts.get(key);
      if (layout === undefined) {
        const nodes = plainTextNodes(element, this.hostStyles, highlighting);
        layout = nodes && this.measurer.measure(nodes.map((node) => node.data).join(''), nodes, box);
      }
      layouts.set(key, layout);
      const texels = layout?.text === highlight.text && this.encode(layout, highlight.numbers);
      const pages = texels && this.pages.store(element, texels);
      if (!layout || !pages) return true;
      placed.push({ left: box.left - origin.x, top: box.top - origin.y, runs: layout.runs, pages });
      return false;
    });
    this.layouts = layouts;
    this.highlights = highlights;
    this.positions.write(placed, this.font.ratio, this.atlas.room);
    return refused;
  }

  /** The frame that shows `area` of what is loaded. */
  frame(area: CanvasWindow): Frame {
    const { positions, atlas } = this;
    const { ratio, size, ascent, descent } = this.font;
    const device = (length: number): number => Math.round(length * ratio);
    // Chromium's rules for lines of automatic thickness and position.
    const thickness = Math.max(1, (size * ratio) / 10);
    const underline = Math.max(1, Math.ceil(thickness / 2));
    const strike = Math.round((-ascent * ratio) / 3 - thickness / 2);
    return {
      width: device(area.width),
      height: device(area.height),
      buffers: {
        text: this.pages.buffer,
        positions: positions.buffer,
        glyphs: atlas.table,
        palette: this.palette.buffer,
      },
      atlas,
      uniforms: {
        corner: [device(area.left), device(area.top) + device(area.height) - positions.top, 0, 0],
        lists: [positions.firstRow, positions.firstBand, positions.bandCount, 0],
        room: [atlas.room.above, atlas.room.below, atlas.room.side, 0],
        box: [device(ascent), device(descent), 0, 0],
        rules: [underline, strike, Math.floor(thickness), 0],
      },
    };
  }

  /** The text of each line that may be drawable, with a highlight number for each code unit. */
  private highlight(lines: readonly RenderedLine[], highlighting: Highlighting): Scene['highlights'] {
    const { state } = this.view;
    const tree = syntaxTree(state);
    const highlights: Scene['highlights'] = new Map();
    for (const group of adjoining(lines.filter((line) => line.element && line.to - line.from <= LINE_LENGTH_LIMIT))) {
      const start = (group[0] as RenderedLine).from;
      const end = (group.at(-1) as RenderedLine).to;
      const groupText = state.doc.sliceString(start, end);
      const groupNumbers = new Uint16Array(end - start);
      highlighting.tokens(tree, start, end, (from, to, classes) => {
        groupNumbers.fill(this.palette.numberOf(classes), from - start, to - start);
      });
      for (const { from, to, element } of group) {
        const text = groupText.slice(from - start, to - start);
        // While the parser catches up after an edit, the old colours are better than none.
        const old = to > tree.length && tree.length > 0 ? this.highlights.get(element as Element) : undefined;
        const numbers = old?.text === text ? old.numbers : groupNumbers.subarray(from - start, to - start);
        highlights.set(element as Element, { text, numbers });
      }
    }
    return highlights;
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

/** Groups lines that follow one another, so that one walk of the tree serves each group. */
function adjoining(lines: readonly RenderedLine[]): RenderedLine[][] {
  const groups: RenderedLine[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    if (group?.at(-1)?.to === line.from - 1) group.push(line);
    else groups.push([line]);
  }
  return groups;
}
