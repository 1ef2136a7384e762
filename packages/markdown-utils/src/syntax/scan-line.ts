// CommonMark's block structure, with tables and display math, as a step from one line to the next.
import { delimiterRow, strictCells } from './cells.ts';
import { htmlBlockKind, htmlBlocks } from './html.ts';
import { LineReader } from './line-reader.ts';
import { OpenBlock } from './open-block.ts';

/** What a line is in the structure. */
export interface ScannedLine {
  /** The innermost block that it leaves open, or ends. */
  open: OpenBlock;
  /** The depth to which it continues the blocks of the line above. Deeper ones start on it. */
  kept: number;
  /** The depth to which it has something of the blocks. To deeper ones it is a blank line, which may lie beyond them. */
  filled: number;
  /** By depth: where its marker or its text is in the line. A container that only runs on has -1. */
  offsets: number[];
}

/** The state before a document's first line. */
export const documentStart = new OpenBlock('Document', '');
/** The same, where that line opens front matter. */
export const frontMatterStart = documentStart.child('FrontMatter', 'unopened');
/** The line that ends front matter. */
export const frontMatterEnd = /^(---|\.\.\.)\s*$/;

/** The detail of a leaf block that has had its last line. */
export const closed = 'closed';
/** The detail of a paragraph in which `$$` has been opened, so that the next `$$` starts no block. */
const inMath = 'math';
/** Deeper markers are text. Renderers stop too, and a line of them should not cost its square. */
const deepest = 200;

const fence = /^(`{3,}(?=[^`]*$)|~{3,})/;
const atxHeading = /^#{1,6}(?=[ \t]|$)/;
const rule = /^([-*_])[ \t]*\1[ \t]*\1(?:[ \t]|\1)*$/;
const listMarker = /^(?:[-*+]|\d{1,9}[.)])(?=[ \t]|$)/;
const title = /^("([^"\\]|\\.)*"|'([^'\\]|\\.)*'|\(([^()\\]|\\.)*\))[ \t]*$/;
const destination = /^(?:<(?:[^<>\\]|\\.)*>|[^\s<]\S*)(?:[ \t]+|$)/;
const label = /^\[(?!\^|\s*\])(?:[^[\]\\]|\\.)+\]:[ \t]*/;

const [reader, ahead] = [new LineReader(), new LineReader()];

/** Passes the markers of the containers that a line continues, and returns the innermost of them. */
function passContainers(line: LineReader, open: OpenBlock, offsets?: number[]): OpenBlock {
  const { path } = open;
  for (let depth = 1; depth < path.length; depth++) {
    const { name, detail, parent } = path[depth] as OpenBlock;
    if (offsets) offsets[depth] = -1;
    if (name === 'Blockquote' && line.indent < 4 && line.text[line.pos] === '>') {
      if (offsets) offsets[depth] = line.pos;
      line.passQuoteMark();
    } else if (name === 'ListItem') {
      // An item that began with no text has a negative indentation, and ends at a blank line.
      const indent = Math.abs(detail as number);
      if (line.isBlank ? (detail as number) < 0 : line.indent < indent) return parent as OpenBlock;
      line.base += indent;
    } else if (!isList(name)) return parent as OpenBlock;
  }
  return open;
}

const isList = (name: string): boolean => name === 'BulletList' || name === 'OrderedList';
const outsideList = (block: OpenBlock): OpenBlock => (isList(block.name) ? (block.parent as OpenBlock) : block);

/** The text of the next line, if that continues a container and is not indented as code. */
function textAhead(container: OpenBlock, next: string): string {
  return passContainers(ahead.start(next), container) === container && ahead.indent < 4 ? next.slice(ahead.pos) : '';
}

const togglesMath = (text: string): boolean =>
  text.includes('$$') && text.replace(/\\.|(`+).*?\1/g, '').split('$$').length % 2 === 0;

/** What a definition may still have after a text that starts with its destination. Undefined if it is none. */
function afterDestination(text: string): string | undefined {
  const size = destination.exec(text)?.[0].length;
  return !size ? undefined : size === text.length ? 'title' : title.test(text.slice(size)) ? closed : undefined;
}

/** The state of a leaf block after a line that belongs to it whatever it looks like. */
function continuedLeaf(leaf: OpenBlock): OpenBlock | undefined {
  const { name, detail } = leaf;
  if (detail === closed || name === 'Paragraph') return undefined;
  const text = reader.text.slice(reader.pos);
  const closedIf = (ends: boolean): OpenBlock => (ends ? leaf.with(closed) : leaf);
  if (name === 'FencedCode')
    return closedIf(text.startsWith(detail as string) && reader.indent < 4 && /^(`+|~+)[ \t]*$/.test(text));
  if (name === 'CodeBlock') return reader.isBlank || reader.indent >= 4 ? leaf : undefined;
  if (name === 'FrontMatter') return detail ? leaf.with('') : closedIf(frontMatterEnd.test(reader.text));
  // Neither a heading nor a fence can be TeX, so math that is not closed yet stops there.
  if (name === 'MathBlock')
    return atxHeading.test(text) || fence.test(text) ? undefined : closedIf(text.includes('$$'));
  if (name === 'Table') return detail ? leaf.with('') : undefined;
  if (name === 'LinkReference') {
    if (detail === 'destination') return leaf.with(afterDestination(text) ?? closed);
    return title.test(text) ? leaf.with(closed) : undefined;
  }
  const end = htmlBlocks[detail as number]?.[1];
  return end ? closedIf(end.test(text)) : reader.isBlank ? undefined : leaf;
}

/** The leaf block, other than a table or a paragraph, that a text starts. `above` is a paragraph that it would end. */
function startedLeaf(parent: OpenBlock, text: string, next: string, above?: OpenBlock): OpenBlock | undefined {
  const first = text[0];
  if (first === '#') {
    const level = atxHeading.exec(text)?.[0].length;
    return level ? parent.child(`ATXHeading${level}`, closed) : undefined;
  }
  if (first === '`' || first === '~') {
    const marks = fence.exec(text)?.[0];
    return marks ? parent.child('FencedCode', marks) : undefined;
  }
  if (first === '<') {
    const kind = htmlBlockKind(text, !!above);
    return kind < 0 ? undefined : parent.child('HTMLBlock', htmlBlocks[kind]?.[1]?.test(text) ? closed : kind);
  }
  if (first === '$')
    return text[1] === '$' && togglesMath(text) && above?.detail !== inMath ? parent.child('MathBlock') : undefined;
  if (first !== '[') return rule.test(text) ? parent.child('HorizontalRule', closed) : undefined;
  const size = above ? 0 : label.exec(text)?.[0].length;
  if (!size) return undefined;
  const below = size === text.length ? textAhead(parent, next) : '';
  const runsOn = afterDestination(below) && !/^(>|```|~~~|[-*+#=_]+\s*$)/.test(below);
  const awaited = runsOn ? 'destination' : afterDestination(text.slice(size));
  return awaited ? parent.child('LinkReference', awaited) : undefined;
}

function startsTable(parent: OpenBlock, text: string, next: string): boolean {
  const below = text.includes('|') ? textAhead(parent, next) : '';
  return !!below && delimiterRow.test(below) && strictCells(below).length === strictCells(text).length;
}

/** Whether a list item may end a paragraph. One with only a space is about to be typed, so it may, against CommonMark. */
const interrupts = (text: string): boolean => /^([-*+]|0*1[.)])( $|[ \t]+[^ \t])/.test(text);

function settle(line: ScannedLine, open: OpenBlock, kept: number): ScannedLine {
  line.open = open;
  line.kept = kept;
  line.filled = open.depth;
  if (!reader.isBlank || open.name === 'FencedCode') line.offsets[open.depth] = reader.pos;
  else {
    if (open.depth > 0 && !/List|quote/.test(open.name)) line.offsets[open.depth] = -1;
    while (line.filled > 0 && (line.offsets[line.filled] as number) < 0) line.filled--;
  }
  return line;
}

/** Turns `line`, which describes the line above, into the description of a text's. `next` is the text below that. */
export function scanLine(line: ScannedLine, text: string, next: string): ScannedLine {
  const { open, offsets } = line;
  let parent = passContainers(reader.start(text), open, offsets);
  const isInside = open.parent === parent && open.name !== 'Blockquote' && open.name !== 'ListItem';
  // A definition's title may be a lazy line, as a paragraph's may.
  const continued = isInside || open.detail === 'title' ? continuedLeaf(open) : undefined;
  if (continued && !isInside) offsets.fill(-1, parent.depth + 1);
  if (continued) return settle(line, continued, open.depth);
  if (reader.isBlank) return settle(line, parent, parent.depth);
  if (parent.name === 'ListItem' && (parent.detail as number) < 0) parent = parent.with(-parent.detail);
  let kept = parent.depth;
  let paragraph = open.name === 'Paragraph' ? open : undefined;
  let table = isInside && open.name === 'Table';
  while (!reader.isBlank) {
    const outer = outsideList(parent);
    const rest = text.slice(reader.pos);
    // Most lines start with a letter, and a document of millions of characters is scanned within one key press.
    const code = rest.charCodeAt(0);
    const mayOpen =
      reader.indent < 4 && parent.depth < deepest && (code < 65 || (code > 90 && code < 97) || code === 126);
    const isUnder = paragraph && isInside;
    if (mayOpen && isUnder && /^(=+|-+)[ \t]*$/.test(rest) && rest !== '- ')
      return settle(line, open.with(closed, `SetextHeading${rest[0] === '=' ? 1 : 2}`), open.depth);
    let leaf = mayOpen ? startedLeaf(outer, rest, next, table ? open : paragraph) : undefined;
    const marker = mayOpen && !leaf && (!isUnder || interrupts(rest)) ? listMarker.exec(rest)?.[0] : undefined;
    if (marker) {
      const list = outer.child(marker.length > 1 ? 'OrderedList' : 'BulletList', marker.slice(-1));
      if (list !== parent) {
        kept = Math.min(kept, outer.depth);
        offsets[list.depth] = reader.pos;
      }
      offsets[list.depth + 1] = reader.pos;
      const indent = reader.passListMarker(marker.length);
      parent = list.child('ListItem', reader.isBlank ? -indent : indent);
    } else if (mayOpen && rest[0] === '>') {
      kept = Math.min(kept, outer.depth);
      parent = outer.child('Blockquote');
      offsets[parent.depth] = reader.pos;
      reader.passQuoteMark();
    } else {
      if (!leaf && reader.indent >= 4 && !paragraph) leaf = outer.child('CodeBlock');
      if (!leaf && table) return settle(line, open, open.depth);
      if (!leaf && reader.indent < 4 && (isUnder || !paragraph) && startsTable(outer, rest, next))
        leaf = outer.child('Table', 'delimiter');
      if (!leaf && paragraph) {
        // The containers that a lazy line leaves out run on.
        for (let depth = parent.depth + 1; depth < open.depth; depth++) offsets[depth] = -1;
        return settle(line, togglesMath(rest) ? open.with(open.detail ? '' : inMath) : open, open.depth);
      }
      leaf ??= outer.child('Paragraph', togglesMath(rest) ? inMath : '');
      return settle(line, leaf, Math.min(kept, outer.depth));
    }
    paragraph = undefined;
    table = false;
  }
  return settle(line, parent, kept);
}
