// What each line of a document is, found without reading again the text that an edit left alone.
import type { Text } from '@codemirror/state';
import { hasFrontMatter } from './front-matter.ts';
import type { OpenBlock } from './open-block.ts';
import { documentStart, frontMatterStart, type ScannedLine, scanLine } from './scan-line.ts';

/** A node of a document's text, with what its scan depends on. */
interface Stretch {
  readonly node: Text;
  readonly entry: OpenBlock;
  /** The line after it. */
  readonly next: string;
}

interface Summary extends Stretch {
  exit: OpenBlock;
  /** The depth of the blocks that run through all of it. */
  kept: number;
  /** Only for a leaf of the text, once it has been asked about. */
  lines?: ScannedLine[];
}

/** A document shares most of its nodes with the one before an edit, so scanning it again costs only the changed ones. */
const summaries = new WeakMap<Text, Summary>();

function childStretch({ node, next }: Stretch, index: number, entry: OpenBlock): Stretch {
  const children = node.children as readonly Text[];
  return { node: children[index] as Text, entry, next: children[index + 1]?.line(1).text ?? next };
}

function summarize(stretch: Stretch, keepsLines = false): Summary {
  const { node, entry, next } = stretch;
  const known = summaries.get(node);
  if (known?.entry === entry && known.next === next && (known.lines || !keepsLines)) return known;
  const summary: Summary = { node, entry, next, exit: entry, kept: Infinity, lines: keepsLines ? [] : undefined };
  if (node.children) {
    for (let index = 0; index < node.children.length; index++) {
      const { exit, kept } = summarize(childStretch(stretch, index, summary.exit));
      summary.exit = exit;
      summary.kept = Math.min(summary.kept, kept);
    }
  } else {
    const texts = node.toJSON();
    const line: ScannedLine = { open: entry, kept: 0, filled: 0, offsets: [0] };
    for (let index = 0; index < texts.length; index++) {
      scanLine(line, texts[index] as string, texts[index + 1] ?? next);
      summary.kept = Math.min(summary.kept, line.kept);
      summary.lines?.push({ ...line, offsets: line.offsets.slice(0, line.open.depth + 1) });
    }
    summary.exit = line.open;
  }
  summaries.set(node, summary);
  return summary;
}

/** The block structure of a document, by line numbers. */
export class Structure {
  readonly #whole: Stretch;
  #first = 0;
  #lines: readonly ScannedLine[] = [];

  constructor(readonly doc: Text) {
    this.#whole = { node: doc, entry: hasFrontMatter(doc) ? frontMatterStart : documentStart, next: '' };
  }

  /** Goes down the text's nodes towards a line, to its leaf or to the first that `isEnough`. */
  #descend(number: number, isEnough?: (stretch: Stretch) => boolean): { first: number; stretch: Stretch } {
    let [first, stretch] = [1, this.#whole];
    while (stretch.node.children) {
      let child = childStretch(stretch, 0, stretch.entry);
      for (let index = 1; number >= first + child.node.lines; index++) {
        first += child.node.lines;
        child = childStretch(stretch, index, summarize(child).exit);
      }
      stretch = child;
      if (isEnough?.(stretch)) break;
    }
    return { first, stretch };
  }

  #holds(number: number): boolean {
    return number >= this.#first && number < this.#first + this.#lines.length;
  }

  /** What a line is. Neighbouring lines are cheap. */
  line(number: number): ScannedLine {
    if (!this.#holds(number)) {
      const { first, stretch } = this.#descend(number);
      this.#first = first;
      this.#lines = summarize(stretch, true).lines as ScannedLine[];
    }
    const line = this.#lines[number - this.#first] as ScannedLine;
    return number === 1 && line.kept ? { ...line, kept: 0 } : line;
  }

  /** The first (-1) or last (1) line of a line's block of some depth. A long block is crossed in strides. */
  edge(origin: number, depth: number, direction: 1 | -1): number {
    const runsThrough = (stretch: Stretch): boolean => summarize(stretch).kept >= depth;
    let number = direction > 0 ? origin + 1 : origin;
    while (number > 1 && number <= this.doc.lines) {
      const far = Math.abs(number - origin) > 32 && !this.#holds(number) && this.#descend(number, runsThrough);
      if (far && runsThrough(far.stretch)) number = far.first + (direction > 0 ? far.stretch.node.lines : -1);
      else if (this.line(number).kept < depth) break;
      else number += direction;
    }
    return direction > 0 ? number - 1 : Math.max(number, 1);
  }
}

const structures = new WeakMap<Text, Structure>();

/** A document's structure. */
export function structureOf(doc: Text): Structure {
  return structures.get(doc) ?? (structures.set(doc, new Structure(doc)).get(doc) as Structure);
}
