// Finds the lines from which Markdown can be parsed afresh, without parsing what comes before them.
import type { Text } from '@codemirror/state';

/** How much of what precedes a line a parser needs in order to read it. */
export const Boundary = {
  /** The line is inside a fence, an HTML block or front matter. */
  Verbatim: 0,
  /** It may continue the block above. */
  None: 1,
  /** It starts a further item of a top-level list. */
  Item: 2,
  /** It starts a top-level block. */
  Block: 3,
} as const;

interface Scan {
  /** What ends the open verbatim block: a fence's marks, or the source of a pattern. */
  closer: string;
  /** The content column of the open top-level list item. */
  itemIndent: number;
  numbered: boolean;
  /** What the line above leaves open: nothing, a paragraph, one in a quote or an item, or just those containers. */
  above: 'nothing' | 'paragraph' | 'nested' | 'container';
}

const blockTag =
  /^<\/?(address|article|aside|blockquote|body|caption|center|col(group)?|d[dlt]|details|dialog|div|fieldset|fig(caption|ure)|footer|form|h[1-6r]|head(er)?|html|iframe|legend|li|link|main|menu|nav|[ou]l|option|p|section|summary|table|tbody|t[dhr]|tfoot|thead|title)(\s|\/?>|$)/i;
const loneTag = /^(<[a-z][\w-]*(\s[^<>]*)?\/?>|<\/[a-z][\w-]*\s*>)\s*$/i;
const openers = '#`-*>~<_=+0123456789';
const patterns = new Map<string, RegExp>();

function closes(closer: string, text: string): boolean {
  if (closer[0] === '`' || closer[0] === '~') return text.includes(closer) && /^ {0,3}(`+|~+)\s*$/.test(text);
  return (patterns.get(closer) ?? (patterns.set(closer, new RegExp(closer, 'i')).get(closer) as RegExp)).test(text);
}

function htmlCloser(text: string, inParagraph: boolean): string {
  if (/^<(script|pre|style)(\s|>|$)/i.test(text)) return '</(script|pre|style)>';
  if (text.startsWith('<!--')) return '-->';
  if (text.startsWith('<?')) return '\\?>';
  if (text.startsWith('<![CDATA[')) return '\\]\\]>';
  if (/^<![A-Z]/.test(text)) return '>';
  return blockTag.test(text) || (!inParagraph && loneTag.test(text)) ? '^\\s*$' : '';
}

/** What a line of a quote or a list item leaves open. */
function openIn(text: string): Scan['above'] {
  const content = text.replace(/^(\s*(>|([-*+]|\d{1,9}[.)])(?=\s|$)))*\s*/, '');
  return /^($|```|~~~|#{1,6}(\s|$)|([-*_])(\s*\3){2,}\s*$|<!--|\[[^\]]+\]: *\S+$)/.test(content) ||
    blockTag.test(content)
    ? 'container'
    : 'nested';
}

/** Reads a line that may open a top-level block. Returns undefined for paragraph text. */
function scanOpener(scan: Scan, text: string, indent: number): number | undefined {
  const inParagraph = scan.above === 'paragraph' || scan.above === 'nested';
  const fence = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(text)?.[0];
  const closer = fence ?? (text[0] === '<' ? htmlCloser(text, inParagraph) : '');
  const isRule = !fence && /^([-*_])(\s*\1){2,}\s*$/.test(text);
  const underlines = scan.above === 'paragraph' && /^(-+|=+)\s*$/.test(text) && text !== '- ';
  if (closer || isRule || underlines || /^#{1,6}(\s|$)/.test(text)) {
    // Dashes right under text may be its underline, whatever this scan took that text for.
    const boundary = underlines || (isRule && scan.above !== 'nothing') ? Boundary.None : Boundary.Block;
    scan.closer = fence || !closer || !closes(closer, text) ? closer : '';
    scan.itemIndent = 0;
    scan.above = 'nothing';
    return boundary;
  }
  const item = /^([-*+]|\d{1,9}[.)])(\s{1,4}(?=\S)|\s|$)/.exec(text);
  const numbered = /^\d/.test(text);
  const continuesList = scan.itemIndent && scan.numbered === numbered;
  if (item && (!inParagraph || continuesList || /^([-*+]|1[.)])\s/.test(text))) {
    const boundary = scan.itemIndent ? Boundary.Item : Boundary.Block;
    scan.itemIndent = indent + Math.max(item[0].length, (item[1] as string).length + 1);
    scan.numbered = numbered;
    scan.above = openIn(text);
    return boundary;
  }
  if (text[0] !== '>') return undefined;
  const boundary = scan.above === 'nothing' ? Boundary.Block : Boundary.None;
  scan.itemIndent = 0;
  scan.above = openIn(text);
  return boundary;
}

function scanLine(scan: Scan, text: string): number {
  if (scan.closer) {
    if (closes(scan.closer, text)) scan.closer = '';
    return Boundary.Verbatim;
  }
  let start = 0;
  let indent = 0;
  for (; text[start] === ' ' || text[start] === '\t'; start++) indent += text[start] === ' ' ? 1 : 4 - (indent % 4);
  const { above } = scan;
  if (start === text.length) {
    scan.above = 'nothing';
    return Boundary.None;
  }
  if (scan.itemIndent && indent >= scan.itemIndent) {
    scan.above = text.charCodeAt(start) > 96 && text[start] !== '~' ? 'nested' : openIn(text);
    return Boundary.None;
  }
  // Most lines start with a letter, and a document of millions of characters is scanned within one key press.
  const mayOpen = indent < 4 && openers.includes(text[start] as string);
  const opened = mayOpen ? scanOpener(scan, text.slice(start), indent) : undefined;
  if (opened !== undefined) return opened;
  if (above === 'paragraph' || above === 'nested') return Boundary.None;
  scan.itemIndent = 0;
  scan.above = indent < 4 ? 'paragraph' : 'container';
  return above === 'nothing' && indent < 4 ? Boundary.Block : Boundary.None;
}

/** A document shares most of its nodes with the one before an edit, so scanning it again costs only the changed ones. */
const scanned = new WeakMap<Text, { entry: Scan; exit: Scan }>();

function scanNode(node: Text, entry: Scan): Scan {
  const known = scanned.get(node);
  const same = known?.entry.closer === entry.closer && known.entry.itemIndent === entry.itemIndent;
  if (same && known.entry.above === entry.above && known.entry.numbered === entry.numbered) return known.exit;
  let exit = { ...entry };
  for (const part of node.children ?? [node]) {
    // Leaves are many, and remembering each would cost more than the first scan itself.
    if (part.children) exit = { ...scanNode(part, { ...exit }) };
    else for (const text of part.toJSON()) scanLine(exit, text);
  }
  scanned.set(node, { entry, exit });
  return exit;
}

/** The number of lines that YAML front matter takes at the top of a document. */
export function frontMatterLines(doc: Text): number {
  if (doc.lines < 3 || doc.line(1).text.trimEnd() !== '---' || !/^(#|[^\s:]+:(\s|$))/.test(doc.line(2).text)) return 0;
  for (let number = 3; number <= Math.min(doc.lines, 500); number++) {
    if (/^(---|\.\.\.)\s*$/.test(doc.line(number).text)) return number;
  }
  return 0;
}

/** Gives the `Boundary` of any line by its number. Neighbouring lines are cheap. */
export function boundariesOf(doc: Text): (lineNumber: number) => number {
  const frontMatter = frontMatterLines(doc);
  const body = frontMatter ? doc.replace(0, doc.line(frontMatter).to, doc.slice(0, 0)) : doc;
  let first = 0;
  let boundaries: number[] = [];
  return (lineNumber) => {
    if (lineNumber <= frontMatter) return lineNumber === 1 ? Boundary.Block : Boundary.Verbatim;
    if (lineNumber === frontMatter + 1) return Boundary.Block;
    const number = lineNumber - Math.max(frontMatter - 1, 0);
    if (number < first || number >= first + boundaries.length) {
      let scan: Scan = { closer: '', itemIndent: 0, numbered: false, above: 'nothing' };
      let node = body;
      for (first = 1; node.children; ) {
        for (const child of node.children) {
          node = child;
          if (number < first + child.lines) break;
          scan = scanNode(child, scan);
          first += child.lines;
        }
      }
      const leafScan = { ...scan };
      boundaries = node.toJSON().map((text) => scanLine(leafScan, text));
    }
    return boundaries[number - first] as number;
  };
}
