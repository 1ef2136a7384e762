import type { Span } from '../drawing/span.ts';
import { TexelBuffer } from '../drawing/texel-buffer.ts';
import type { Run } from './line-layout.ts';
import { PAGE_SIZE } from './pages.ts';

/** A line to draw. Its corner is in CSS pixels from the corner of the scrolled area. */
export interface PlacedLine {
  left: number;
  top: number;
  runs: readonly Run[];
  pages: readonly number[];
}

/** Characters of one run and one page, in device pixels. `texel` is that of the first. */
interface Piece {
  left: number;
  advance: number;
  baseline: number;
  texel: number;
  count: number;
}

/** Up to so many empty quads cost less than another draw call. */
const SPARE_QUADS = PAGE_SIZE / 2;

/**
 * The texture that says where characters stand. A piece has three floats (left, advance, baseline), and an integer with
 * its first texel and its count. It owns `PAGE_SIZE` quads, of which it uses the first.
 */
export class Positions {
  readonly buffer: TexelBuffer = new TexelBuffer(4);
  /** What the baselines count from. Floats are too coarse to count from the top of a long document. */
  top = 0;
  /** The right edge of the longest row. */
  right = 0;
  private pieces: Piece[] = [];

  /** Replaces the contents with `lines`. */
  write(lines: readonly PlacedLine[], ratio: number): void {
    this.pieces = lines.flatMap((line) => line.runs.flatMap((run) => piecesOf(line, run, ratio)));
    this.top = this.pieces[0]?.baseline ?? 0;
    this.right = 0;
    const floats = new Float32Array(this.pieces.length * 4);
    const integers = new Uint32Array(floats.buffer);
    this.pieces.forEach(({ left, advance, baseline, texel, count }, index) => {
      floats.set([left, advance, baseline - this.top], index * 4);
      integers[index * 4 + 3] = (texel << 8) | count;
      this.right = Math.max(this.right, left + count * advance);
    });
    this.buffer.write(0, integers);
  }

  /** The quads of the pieces that touch `columns` and have their baselines in `rows`. */
  quadsIn(columns: Span, rows: Span): Span[] {
    const quads: Span[] = [];
    this.pieces.forEach(({ left, advance, baseline, count }, index) => {
      if (baseline < rows.from || baseline > rows.to || left > columns.to || left + count * advance < columns.from)
        return;
      const [from, last] = [index * PAGE_SIZE, quads.at(-1)];
      if (last && from - last.to <= SPARE_QUADS) last.to = from + count;
      else quads.push({ from, to: from + count });
    });
    return quads;
  }
}

function piecesOf(line: PlacedLine, run: Run, ratio: number): Piece[] {
  const pieces: Piece[] = [];
  const baseline = Math.round((line.top + run.baseline) * ratio);
  const end = run.first + run.count;
  for (let from = run.first; from < end; ) {
    const count = Math.min(end - from, PAGE_SIZE - (from % PAGE_SIZE));
    const left = (line.left + run.left + (from - run.first) * run.advance) * ratio;
    const texel = (line.pages[Math.floor(from / PAGE_SIZE)] as number) * PAGE_SIZE + (from % PAGE_SIZE);
    pieces.push({ left, advance: run.advance * ratio, baseline, texel, count });
    from += count;
  }
  return pieces;
}
