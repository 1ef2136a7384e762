import { linesIn, type Span } from '@markeys/text-edits';
import { meantCells, strictCells } from './cells.ts';
import { parseInline } from './inline-parser.ts';
import { InnerNode, MarkdownNode } from './node.ts';
import type { OpenBlock } from './open-block.ts';
import { closed } from './scan-line.ts';
import type { Structure } from './structure.ts';

/** A longer paragraph is a log or a dump. A key cannot wait for all of it, so only the markup `near` is read. */
const longestText = 100_000;
const near = 10_000;

/** Each document's inline nodes that have been asked for, by the span of their text. */
const parsedTexts = new WeakMap<Structure, Map<string, MarkdownNode[]>>();

/** A block, known by one of its lines. Its ends, its neighbours and its content are found when they are asked for. */
export class Block extends MarkdownNode {
  readonly #structure: Structure;
  readonly #known: number;
  readonly #open: OpenBlock;
  #first: number | undefined;
  #last: number | undefined;

  constructor(
    structure: Structure,
    known: number,
    readonly depth: number,
  ) {
    super();
    this.#structure = structure;
    this.#known = known;
    this.#open = structure.line(known).open.path[depth] as OpenBlock;
  }

  /** The number of its first line. */
  get firstLine(): number {
    this.#first ??= this.#structure.edge(this.#known, this.depth, -1);
    return this.#first;
  }

  /** The number of its last line that is not blank. */
  get lastLine(): number {
    if (this.#last) return this.#last;
    this.#last = this.#structure.edge(this.#known, this.depth, 1);
    while (this.#structure.line(this.#last).filled < this.depth) this.#last--;
    return this.#last;
  }

  get name(): string {
    if (this.#open.name !== 'Paragraph') return this.#open.name;
    const { name } = this.#structure.line(this.lastLine).open;
    const inItem = name === 'Paragraph' && this.#open.parent?.name === 'ListItem';
    return inItem && /^\[[ xX]\][ \t]/.test(this.textOn(this.firstLine)) ? 'Task' : name;
  }

  get from(): number {
    return this.startOn(this.firstLine);
  }

  get to(): number {
    return this.#structure.doc.line(this.lastLine).to;
  }

  get parent(): Block | undefined {
    return this.depth ? new Block(this.#structure, this.#known, this.depth - 1) : undefined;
  }

  /** Whether it holds blocks. */
  get isContainer(): boolean {
    return /List|quote|Document/.test(this.#open.name);
  }

  /** Where a leaf block's text starts on one of its lines. */
  startOn(number: number): number {
    return this.#structure.doc.line(number).from + this.#offsetOn(number);
  }

  /** That text. */
  textOn(number: number): string {
    return this.#structure.doc.line(number).text.slice(this.#offsetOn(number));
  }

  #offsetOn(number: number): number {
    return Math.max(this.#structure.line(number).offsets[this.depth] ?? 0, 0);
  }

  /** The nearest block of a depth from a line on, before the container round it ends. */
  #seek(origin: number, depth: number, direction: 1 | -1, mayOpen = false): Block | undefined {
    const structure = this.#structure;
    for (let number = origin; number >= 1 && number <= structure.doc.lines; number += direction) {
      // Of two lines, the lower tells whether they share a container.
      const isApart =
        structure.line(direction > 0 ? number : Math.min(number + 1, structure.doc.lines)).kept < depth - 1;
      if (isApart && !(mayOpen && number === origin)) break;
      if (structure.line(number).filled >= depth) return new Block(structure, number, depth);
    }
    return undefined;
  }

  /** The next or previous block in the same container. */
  sibling(direction: 1 | -1): Block | undefined {
    return this.#seek(direction > 0 ? this.lastLine + 1 : this.firstLine - 1, this.depth, direction);
  }

  /** A container's first block. */
  get firstBlock(): Block | undefined {
    return this.#seek(this.firstLine, this.depth + 1, 1, true);
  }

  /** A container's last block. */
  get lastBlock(): Block | undefined {
    return this.#seek(this.lastLine, this.depth + 1, -1, true);
  }

  /** A container's blocks. */
  get blocks(): Block[] {
    const blocks = [];
    for (let block = this.firstBlock; block; block = block.sibling(1)) blocks.push(block);
    return blocks;
  }

  get children(): readonly MarkdownNode[] {
    return this.childrenIn(this);
  }

  override childrenIn(span: Span): readonly MarkdownNode[] {
    const children = this.isContainer ? this.blocks : this.#content(span);
    return children.filter(({ from, to }) => from <= span.to && to >= span.from);
  }

  /** A leaf block's own markers, such as a fence's or a heading's. */
  get marks(): MarkdownNode[] {
    const { name } = this;
    const structure = this.#structure;
    const mark = (markName: string, number: number, pattern: RegExp): MarkdownNode[] => {
      const from = this.startOn(number);
      const found = pattern.exec(this.textOn(number));
      return found ? [new InnerNode(markName, from + found.index, from + found.index + found[0].length, this)] : [];
    };
    if (name === 'Task') return mark('TaskMarker', this.firstLine, /^.../);
    if (name.startsWith('Setext')) return mark('HeaderMark', this.lastLine, /^[-=]+/);
    if (name.startsWith('ATX'))
      return [/^#+/, /(?<=[ \t])#+(?=[ \t]*$)/].flatMap((pattern) => mark('HeaderMark', this.#known, pattern));
    if (name !== 'FencedCode') return [];
    const isClosed = structure.line(this.lastLine).open.detail === closed;
    return [this.firstLine, ...(isClosed ? [this.lastLine] : [])].flatMap((end) => mark('CodeMark', end, /^(`+|~+)/));
  }

  /** A leaf block's nodes: at least those in a span. */
  #content(span: Span): MarkdownNode[] {
    const { name, marks, from, to } = this;
    if (name === 'Table') return this.#rows({ from: Math.max(from, span.from), to: Math.min(to, span.to + 1) });
    if (name === 'LinkReference') return this.#definitionParts();
    if (!/Paragraph|Task|Heading|Math/.test(name)) return marks;
    const [opening, closing] = [marks.filter((mark) => mark.from === from), marks.filter((mark) => mark.from > from)];
    const text = { from: opening[0]?.to ?? from, to: closing[0]?.from ?? to };
    if (to - from <= longestText) return [...opening, ...this.#inline(text), ...closing];
    const { doc } = this.#structure;
    const start = Math.max(text.from, doc.lineAt(Math.max(span.from - near, 0)).from, span.from - longestText);
    return [...opening, ...this.#inline({ from: start, to: Math.min(text.to, span.to + near) }), ...closing];
  }

  /** A part of its text, with spaces for the containers' markers. */
  textIn({ from, to }: Span): string {
    const { doc } = this.#structure;
    const text = doc.sliceString(from, to);
    if (!this.#open.path.some(({ name }) => name === 'Blockquote')) return text;
    let { number } = doc.lineAt(from);
    return text.replace(/\n[ \t>]*/g, (start) => {
      const size = this.#structure.line(++number).offsets[this.depth] as number;
      return size < 0
        ? start.replaceAll('>', ' ')
        : '\n'.padEnd(Math.min(size + 1, start.length)) + start.slice(size + 1);
    });
  }

  #inline(text: Span): MarkdownNode[] {
    const parsed = parsedTexts.get(this.#structure) ?? new Map<string, MarkdownNode[]>();
    const key = `${text.from} ${text.to}`;
    const nodes = parsed.get(key) ?? parseInline(this.textIn(text), text.from, this);
    // Queries come in runs about one place, and a search through the whole document should not be kept.
    if (parsed.size > 50) parsed.clear();
    parsedTexts.set(this.#structure, parsed.set(key, nodes));
    return nodes;
  }

  #rows(span: Span): MarkdownNode[] {
    const { doc } = this.#structure;
    const columns = strictCells(this.textOn(this.firstLine + 1)).length;
    return linesIn(doc, span).map(({ number, to }) => {
      const name = ['TableHeader', 'TableDelimiter'][number - this.firstLine] ?? 'TableRow';
      const row = new InnerNode(name, this.startOn(number), to, this);
      const cells = name === 'TableDelimiter' ? [] : meantCells(this.textOn(number), row.from, columns);
      row.children = cells.flatMap(({ text, textFrom }) => {
        const cell = new InnerNode('TableCell', textFrom, textFrom + text.length, row);
        cell.children = parseInline(text, textFrom, cell);
        return text ? cell : [];
      });
      return row;
    });
  }

  #definitionParts(): MarkdownNode[] {
    const { from } = this;
    const parts = /^(\[(?:[^\]\\]|\\.)*\]):\s*(<(?:[^>\\]|\\.)*>|\S+)\s*(\S.*\S)?/d.exec(this.textIn(this))?.indices;
    return ['LinkLabel', 'URL', 'LinkTitle'].flatMap((name, index) => {
      const part = parts?.[index + 1];
      return part ? new InnerNode(name, from + part[0], from + part[1], this) : [];
    });
  }
}
