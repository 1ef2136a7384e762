import type { Highlighting } from '../editor/highlighting.ts';
import type { Atlas } from './atlas.ts';
import { clusterOffsets, isPlainAscii, isUnshaped } from './clusters.ts';
import type { Font } from './font.ts';
import type { HostStyles } from './host-styles.ts';

/** Evenly spaced characters on one row. Lengths are CSS pixels from the corner of the line. */
export interface Run {
  left: number;
  baseline: number;
  advance: number;
  /** The index of its first cluster in the line. */
  first: number;
  count: number;
}

/** Where the DOM has put the characters of a line. */
export interface LineLayout {
  text: string;
  /** Where each cluster starts. Absent when each code unit is one. */
  offsets: readonly number[] | undefined;
  runs: readonly Run[];
}

/** Clusters of one advance in one text node. `start` is the node's offset in the line. */
interface Stretch {
  node: Text;
  start: number;
  first: number;
  count: number;
  advance: number;
}

const TAB = 0;
// Two boxes of one width can differ by this much, since their edges are rounded to 64ths of a pixel.
const ROUNDING = 1 / 30;

/**
 * Reads layouts from the DOM, which alone knows where lines wrap. The box of a stretch of equally wide characters on a
 * row tells how many they are and where each stands, so no error adds up along a line.
 */
export class LineMeasurer {
  private readonly range: Range;
  private readonly parking: Node;
  private readonly advances = new Map<string, number>();

  constructor(
    document: Document,
    private readonly font: Font,
    private readonly atlas: Atlas,
  ) {
    this.range = document.createRange();
    this.parking = document.createTextNode('');
  }

  /** The layout of a line whose text is in `nodes`, or null if its glyphs are not where single glyphs would be. */
  measure(text: string, nodes: readonly Text[], corner: DOMRect): LineLayout | null {
    const ascii = isPlainAscii(text);
    if (!ascii && !isUnshaped(text)) return null;
    const offsets = ascii ? undefined : clusterOffsets(text);
    const stretches = offsets ? this.splitByAdvance(text, offsets, nodes) : this.splitByNode(nodes);
    const runs: Run[] = [];
    const placed = stretches?.every((stretch) => this.addRuns(stretch, offsets, corner, runs));
    // A range left inside the content would be adjusted at every change of the DOM.
    this.range.selectNodeContents(this.parking);
    return placed ? { text, offsets, runs } : null;
  }

  private splitByNode(nodes: readonly Text[]): Stretch[] {
    let end = 0;
    return nodes.map((node) => {
      const start = end;
      end += node.length;
      return { node, start, first: start, count: end - start, advance: this.font.advance };
    });
  }

  private splitByAdvance(text: string, offsets: readonly number[], nodes: readonly Text[]): Stretch[] | null {
    const stretches: Stretch[] = [];
    let index = 0;
    let start = 0;
    for (const node of nodes) {
      const end = start + node.length;
      for (let last: Stretch | undefined; (offsets[index] as number) < end; index++) {
        const [from, to] = [offsets[index] as number, offsets[index + 1] as number];
        const advance = to > end ? undefined : this.advanceOf(text.slice(from, to), node, from - start);
        if (advance === undefined) return null;
        if (last && advance !== TAB && Math.abs(advance - last.advance) <= ROUNDING) last.count++;
        else {
          last = { node, start, first: index, count: 1, advance };
          stretches.push(last);
        }
      }
      start = end;
    }
    return stretches;
  }

  private advanceOf(cluster: string, node: Text, offset: number): number | undefined {
    if (cluster === '\t') return TAB;
    if (isPlainAscii(cluster)) return this.font.advance;
    const known = this.advances.get(cluster);
    if (known !== undefined) return known;
    const width = this.boxesOf(node, offset, offset + cluster.length)[0]?.width ?? 0;
    // Punctuation that its neighbour has squeezed, say, is not the glyph that the atlas would draw.
    if (width === 0 || Math.abs(width - this.atlas.advanceOf(cluster)) > 1) return undefined;
    const advance = Math.abs(width - this.font.advance) <= ROUNDING ? this.font.advance : width;
    this.advances.set(cluster, advance);
    return advance;
  }

  private boxesOf(node: Text, from: number, to: number): DOMRect[] {
    this.range.setStart(node, from);
    this.range.setEnd(node, to);
    const list = this.range.getClientRects();
    const boxes: DOMRect[] = [];
    for (let index = 0; index < list.length; index++) {
      const box = list[index] as DOMRect;
      if (box.width > ROUNDING) boxes.push(box);
    }
    return boxes;
  }

  private addRuns(stretch: Stretch, offsets: readonly number[] | undefined, corner: DOMRect, runs: Run[]): boolean {
    const { node, start, advance } = stretch;
    const end = stretch.first + stretch.count;
    let { first } = stretch;
    const boxes = this.boxesOf(node, (offsets?.[first] ?? first) - start, (offsets?.[end] ?? end) - start);
    for (const { left, top, width } of boxes) {
      const count = advance === TAB ? 1 : Math.round(width / advance);
      const slack = Math.min(advance / 3, 0.5 + count * ROUNDING);
      if (count === 0 || (advance !== TAB && Math.abs(width - count * advance) > slack)) return false;
      const baseline = top - corner.top + this.font.ascent;
      runs.push({ left: left - corner.left, baseline, advance: width / count, first, count });
      first += count;
    }
    return first === end;
  }
}

/** The text nodes of a line, or null if it holds a widget or something that restyles its text. */
export function plainTextNodes(line: Element, styles: HostStyles, highlighting: Highlighting): Text[] | null {
  const nodes: Text[] = [];
  const collect = (parent: Element): boolean => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.TEXT_NODE) nodes.push(node as Text);
      else if (node.nodeName !== 'BR' && !(isPlainMark(node as Element) && collect(node as Element))) return false;
    }
    return true;
  };
  const isPlainMark = (element: Element): boolean =>
    element.nodeType === Node.ELEMENT_NODE &&
    element.firstChild !== null &&
    !element.hasAttribute('contenteditable') &&
    ((element.attributes.length === 1 && highlighting.emits(element.classList)) || styles.leavesTextAlone(element));
  return styles.leavesTextAlone(line) && collect(line) ? nodes : null;
}
