// Where a line break can be put or taken away without changing what a document renders to.
import type { Text } from '@codemirror/state';
import type { Passage, Span, Word } from '@markeys/text-edits';
import type { Block } from '../syntax/block.ts';
import { delimiterRow } from '../syntax/cells.ts';
import { htmlBlockKind } from '../syntax/html.ts';
import type { MarkdownNode } from '../syntax/node.ts';
import { linePrefix } from '../syntax/prefix.ts';
import { blocksIn } from '../syntax/tree.ts';

/** A passage of a paragraph. Its `prefix` lines up with its first line's text. */
export interface MarkdownPassage extends Passage {
  /** The prefix as its writer has it on its second line, if that serves. */
  readonly hanging?: string;
}

/** Lines that mean something by themselves in some dialect: callout titles, rows, directives, comments, display math. */
const ownLine = /^(\[![^\]\s]+\]|\||:::|(!!!|\?\?\?\+?) |%%|\{%|\\(begin|end)\{|\\[[\]]\s*$|\$\$.*\$\$\s*$)/;
/** Lines that start something in some dialect: footnotes, definitions, fields, and items that lack a list. */
const opensPassage = /^(\[\^[^\]]+\]:|\[[^\]]+\]:\s|: |[\w-]+:: |\d{1,9}[.)][ \t]+\S)/;
/** A footnote that is a link definition where footnotes are unknown, or could become one. */
const bareFootnote = /^\[\^[^\]]+\]:(\S|\s*<|\s*\S*\s*(["'(]|$))/;
const onlyMarks = /^[-=_*+|:]+$/;
const blockMarker = /^(#{1,6}|\d{1,9}[.)])$|^(>|```|~~~|\$\$)/;
const unbreakable = /^(InlineCode|InlineMath|WikiLink|Image|HTMLTag|Comment|ProcessingInstruction|TaskMarker)$/;
const preformatted = /<(code|pre|script|style|textarea)\b[^<]*<\/\1>/gi;
const ideograph = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uffef]/u;

const startsBlock = (word: string): boolean =>
  onlyMarks.test(word) || blockMarker.test(word) || htmlBlockKind(word, true) >= 0;

/** The parts of inline markup in which white space counts. */
function solidSpans(doc: Text, { children }: MarkdownNode): Span[] {
  return children.flatMap((node) => {
    if (unbreakable.test(node.name)) return node;
    const opening = node.name === 'Link' ? node.childrenNamed('LinkMark')[2] : undefined;
    return [...solidSpans(doc, node), ...(opening ? [{ from: opening.from, to: node.to }] : [])];
  });
}

/** A paragraph's words, and its text with each solid span made letters. */
function wordsOf(doc: Text, block: Block, text: string): { words: Span[]; plain: string } {
  const { from: offset } = block;
  let plain = '';
  const masked = text.replace(preformatted, (element) => 'x'.repeat(element.length));
  for (const { from, to } of /[`$[<]/.test(text) ? solidSpans(doc, block) : [])
    plain = (plain + masked.slice(plain.length, from - offset)).padEnd(to - offset, 'x');
  plain += masked.slice(plain.length);
  const words = [...plain.matchAll(/[^ \t\r\n]+/g)].map(({ index, 0: word }) => ({
    from: offset + index,
    to: offset + index + word.length,
  }));
  return { words, plain };
}

/** Whether a paragraph is nearly a definition, its title, a fence or a table, so that other breaks could make it one. */
function isNearlyOther(doc: Text, { firstLine }: Block, text: string): boolean {
  return (
    (/^["'(]/.test(text) && firstLine > 1 && blocksIn(doc, doc.line(firstLine - 1), /^LinkReference$/).length > 0) ||
    /^\[(?!\^[^\]]+\]: )([^[\]\\]|\\.)+\]:/s.test(text) ||
    text.split('\n').some((line) => /^\s*```/.test(line) || (line.includes('|') && delimiterRow.test(line.trim())))
  );
}

/** A paragraph's words in the runs between the line breaks that have to stay. */
function runsOf(doc: Text, block: Block, prefix: string, { from, to }: Span): Word[][] {
  const offset = block.from;
  const text = block.textIn(block);
  const { words, plain } = wordsOf(doc, block, text);
  // What is left of `$$` is math that runs into other blocks.
  if (isNearlyOther(doc, block, text) || plain.includes('$$')) return [];
  const runs: Word[][] = [];
  let [previous, end, isFixed, inBareFootnote] = ['', 0, false, false];
  for (const word of words) {
    const start = word.from - offset;
    const [gap, written] = [text.slice(end, start), text.slice(start, word.to - offset)];
    // Enough of the line to tell what it would start.
    const rest = text.slice(start, start + 200).replace(/\n.*/s, '');
    let opens = !runs.length;
    if (!end || gap.includes('\n')) {
      const whole = doc.lineAt(word.from);
      const line = whole.text.slice(word.from - whole.from);
      // Renderers disagree on whether a marker that is indented as code, but not as its container asks, is text.
      if (end && startsBlock(written) && !whole.text.startsWith(prefix) && /^[ >]*(\t| {4})/.test(whole.text))
        return [];
      const mustStay =
        /^[ \t]* {2}\r?\n/.test(gap) ||
        /(\\|\$\$|<br ?\/?>)$/i.test(previous) ||
        written.startsWith('$$') ||
        // Whether a break between these shows as a space depends on the browser.
        (ideograph.test(previous.slice(-1)) && ideograph.test(written.charAt(0)));
      opens ||= isFixed || mustStay || ownLine.test(line) || opensPassage.test(line) || word.from < from;
      if (/^\[\^[^\]]+\]:/.test(line)) inBareFootnote = bareFootnote.test(line);
      // With more words or fewer, such a line could be a block.
      const isFragile = /^\d/.test(line) ? /^\d+[.)]\s*$/.test(line) : startsBlock(written) && !line.startsWith('$$');
      isFixed = inBareFootnote || ownLine.test(line) || (opens && isFragile);
    }
    if (word.from > to) break;
    if (word.from >= from && !isFixed) {
      if (opens || !runs.length) runs.push([]);
      const run = runs.at(-1) as Word[];
      const lead = run.length < 3 && run[0] ? text.slice(run[0].from - offset, end) : '';
      const sticks =
        startsBlock(written) ||
        ownLine.test(rest) ||
        opensPassage.test(rest) ||
        /(\\|<br ?\/?>)$/i.test(previous) ||
        (ideograph.test(previous.slice(-1)) && ideograph.test(written.charAt(0))) ||
        /^(<[^<]*>|\[[ xX]\]|\d+[.)]|\[\^[^\]]+\]:(\s+\S+)?)$/.test(lead);
      run.push({ ...word, sticks });
    }
    [previous, end] = [written, word.to - offset];
  }
  return runs;
}

/** The passages that can be filled in a span of whole lines. Only paragraphs have any. */
export function passagesIn(doc: Text, span: Span): MarkdownPassage[] {
  return blocksIn(doc, span, /^(Paragraph|Task)$/).flatMap((block) => {
    const own = linePrefix(doc, doc.line(block.firstLine)).continuation;
    const prefixOn = (number: number): string => doc.sliceString(doc.line(number).from, block.startOn(number));
    const isTopLevel = block.parent?.name === 'Document';
    const serving = (number: number): string | undefined =>
      number > block.firstLine && (isTopLevel || prefixOn(number).startsWith(own)) ? prefixOn(number) : undefined;
    return runsOf(doc, block, own, span).map((words) => {
      const [first, last] = [doc.lineAt((words[0] as Word).from), doc.lineAt((words.at(-1) as Word).from)];
      const hanging = last.number > first.number ? serving(first.number + 1) : undefined;
      return { words, prefix: serving(first.number) ?? own, hanging };
    });
  });
}
