import type { Line, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { lineFrom, lineStartFrom, skip, type Unit } from './units.ts';

/** How a language parts its text. */
export interface ProseRules {
  readonly isBlank: (line: Line) => boolean;
  /** Whether a line, which is neither blank nor the first, starts a paragraph. */
  readonly opensParagraph: (doc: Text, line: Line) => boolean;
  /** The title at a position. A title is no sentence. */
  readonly titleAt?: (doc: Text, pos: number) => Span | undefined;
  /** What may follow a sentence's full stop, besides quotes and brackets, as the inside of a character class. */
  readonly closingMarkup?: string;
}

/** A language's paragraphs and sentences. */
export interface Prose {
  /** The paragraph that a position is in, else the next or the previous one. */
  readonly paragraphAt: (doc: Text, pos: number, direction: 1 | -1) => Span | undefined;
  /** Forward to the line after a paragraph, back to its first line. */
  readonly paragraph: Unit;
  /** A paragraph's end ends one too. */
  readonly sentence: Unit;
}

function paragraphAt(rules: ProseRules, doc: Text, pos: number, direction: 1 | -1): Span | undefined {
  const { isBlank, opensParagraph } = rules;
  let first = doc.lineAt(pos);
  if (direction < 0 && pos === first.from) first = lineFrom(doc, pos, -1);
  while (isBlank(first)) {
    if (first.number === (direction > 0 ? doc.lines : 1)) return undefined;
    first = doc.line(first.number + direction);
  }
  let last = first;
  while (first.number > 1 && !opensParagraph(doc, first)) first = doc.line(first.number - 1);
  while (last.number < doc.lines) {
    const next = doc.line(last.number + 1);
    if (isBlank(next) || opensParagraph(doc, next)) break;
    last = next;
  }
  return { from: first.from, to: last.to };
}

/** Moves over space and titles. */
function skipToSentence({ titleAt }: ProseRules, doc: Text, start: number, direction: 1 | -1): number {
  let pos = skip(doc, start, direction, /\s/);
  for (let title = titleAt?.(doc, pos); title; title = pos > 0 && pos < doc.length ? titleAt?.(doc, pos) : undefined) {
    pos = skip(doc, direction > 0 ? title.to : doc.lineAt(title.from).from, direction, /\s/);
  }
  return pos;
}

function stepSentence(rules: ProseRules, doc: Text, pos: number, direction: 1 | -1): number {
  const start = skipToSentence(rules, doc, pos, direction);
  if (start === (direction > 0 ? doc.length : 0)) return start;
  const found = paragraphAt(rules, doc, start, direction);
  if (!found) return start;
  const closers = `\\]"'”’)}»›${rules.closingMarkup ?? ''}`;
  const sentenceEnd = new RegExp(`(?:[.?!…‽][${closers}]*(?=\\s|$)|[。．？！]+)(\\s*)`, 'g');
  const ends = [...doc.sliceString(found.from, found.to).matchAll(sentenceEnd)].map(
    ({ index, 0: all, 1: space = '' }) => ({
      marks: found.from + index,
      text: found.from + index + all.length - space.length,
      next: found.from + index + all.length,
    }),
  );
  if (direction > 0) return ends.find(({ marks }) => marks >= pos)?.text ?? skip(doc, found.to, -1, /[ \t]/);
  return ends.findLast(({ next }) => next < pos && next < found.to)?.next ?? skip(doc, found.from, 1, /[ \t]/);
}

/** The paragraphs and sentences that follow from a language's rules. */
export function proseUnits(rules: ProseRules): Prose {
  return {
    paragraphAt: (doc, pos, direction) => paragraphAt(rules, doc, pos, direction),
    paragraph(doc, pos, direction) {
      const found = paragraphAt(rules, doc, pos, direction);
      if (!found) return direction > 0 ? doc.length : 0;
      return direction > 0 ? lineStartFrom(doc, found.to, 1) : found.from;
    },
    sentence: (doc, pos, direction) => stepSentence(rules, doc, pos, direction),
  };
}
