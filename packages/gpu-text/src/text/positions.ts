import { TexelBuffer } from '../drawing/texel-buffer.ts';
import type { Run } from './line-layout.ts';
import { PAGE_SIZE } from './pages.ts';

/** The height in device pixels of a band, the unit by which a pixel finds its row without a search. */
export const BAND_HEIGHT = 16;

/** A line to draw. Its corner is in CSS pixels from the corner of the scrolled area. */
export interface PlacedLine {
  left: number;
  top: number;
  runs: readonly Run[];
  pages: readonly number[];
}

interface Row {
  baseline: number;
  firstRun: number;
  right: number;
}

/**
 * The texture that maps places to texels, in device pixels. It holds three lists of four floats an item:
 * runs (left, advance, first texel, count), rows (baseline, first run, last run, right) and bands (first row).
 */
export class Positions {
  readonly buffer: TexelBuffer = new TexelBuffer(4);
  /** What the baselines count from. Floats are too coarse to count from the top of a long document. */
  top = 0;
  /** The right edge of the longest row. */
  right = 0;
  /** Where the lists of rows and bands start, and how many bands there are. */
  firstRow = 0;
  firstBand = 0;
  bandCount = 0;

  /** Replaces the contents with `lines`, whose glyphs reach `above` and `below` their baselines. */
  write(lines: readonly PlacedLine[], ratio: number, { above, below }: { above: number; below: number }): void {
    const items: number[] = [];
    const rows: Row[] = [];
    for (const line of lines) {
      for (const run of line.runs) {
        const baseline = Math.round((line.top + run.baseline) * ratio);
        const left = (line.left + run.left) * ratio;
        const right = left + run.count * run.advance * ratio;
        const row = rows.at(-1);
        if (row?.baseline === baseline) row.right = right;
        else rows.push({ baseline, firstRun: items.length / 4, right });
        addRun(items, run, left, run.advance * ratio, line.pages);
      }
    }
    this.top = (rows[0]?.baseline ?? 0) - above;
    this.right = rows.reduce((widest, row) => Math.max(widest, row.right), 0);
    this.firstRow = items.length / 4;
    rows.forEach((row, index) => {
      items.push(row.baseline - this.top, row.firstRun, (rows[index + 1]?.firstRun ?? this.firstRow) - 1, row.right);
    });
    this.firstBand = items.length / 4;
    this.bandCount = 0;
    rows.forEach((row, index) => {
      for (; this.bandCount * BAND_HEIGHT < row.baseline + below - this.top; this.bandCount++) {
        items.push(index, 0, 0, 0);
      }
    });
    this.buffer.write(0, new Uint32Array(new Float32Array(items).buffer));
  }
}

/** Adds a run, cut where its line goes on in a page that is not the next in the texture. */
function addRun(items: number[], run: Run, left: number, advance: number, pages: readonly number[]): void {
  const texelAt = (index: number): number =>
    (pages[Math.floor(index / PAGE_SIZE)] as number) * PAGE_SIZE + (index % PAGE_SIZE);
  const end = run.first + run.count;
  for (let from = run.first; from < end; ) {
    let to = from - (from % PAGE_SIZE) + PAGE_SIZE;
    while (to < end && texelAt(to) === texelAt(from) + to - from) to += PAGE_SIZE;
    to = Math.min(to, end);
    items.push(left + (from - run.first) * advance, advance, texelAt(from), to - from);
    from = to;
  }
}
