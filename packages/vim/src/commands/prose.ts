import type { Line } from '@codemirror/state';
import type { Context } from '../context/context.ts';
import type { Definitions, Motion, Target } from '../context/definitions.ts';

const isSpace = (vim: Context, pos: number): boolean => /^[ \t]?$/.test(vim.char(pos));
const isEmptyLine = (vim: Context, pos: number): boolean => !vim.line(pos).length;

/** The first values of the options that list the macros of nroff's at which a section or a paragraph starts. */
export const nroffMacros = { sections: 'SHNHH HUnhsh', paragraphs: 'IPLPPPQPP TPHPLIPpLpItpplpipbp' };

/** Whether a line starts with a form feed, or with a macro of nroff's that `sections` or `paragraphs` names. */
export function startsParagraph({ options }: Context, { text }: Line, sectionsOnly = false): boolean {
  if (text[0] !== '.') return text[0] === '\f';
  const { sections, paragraphs } = { ...nroffMacros, ...options };
  const macros: string[] = `${sections}${sectionsOnly ? '' : paragraphs}`.match(/../g) ?? [];
  return macros.includes(text.slice(1, 3).padEnd(2));
}

/** Where the blanks and line breaks that end at `pos` begin. They do not reach across an empty line. */
function blanksBefore(vim: Context, pos: number): number {
  let at = pos;
  while (at > 0 && isSpace(vim, at - 1) && !isEmptyLine(vim, at - 1)) at--;
  return at;
}

function startsSentence(vim: Context, pos: number): boolean {
  if (pos === 0 || isEmptyLine(vim, pos)) return true;
  if (isSpace(vim, pos)) return false;
  if (pos === vim.line(pos).from && [pos, pos - 1].some((at) => startsParagraph(vim, vim.line(at)))) return true;
  const end = blanksBefore(vim, pos);
  if (end > 0 && isEmptyLine(vim, end - 1)) return true;
  return end < pos && /[.!?][)\]"']*$/.test(vim.slice(Math.max(0, end - 20), end));
}

/** The indent of a paragraph's first line counts as the start of its first sentence. */
function pastFirstIndent(vim: Context, pos: number): number {
  const start = blanksBefore(vim, pos);
  let at = pos;
  if (start > 0 && isEmptyLine(vim, start - 1))
    while (at < vim.doc.length && isSpace(vim, at) && !isEmptyLine(vim, at)) at++;
  return at;
}

/** The next start of a sentence, or the end of the text. A run of empty lines is one sentence. */
function nextSentence(vim: Context, pos: number): number {
  let at = vim.next(pos);
  const { length } = vim.doc;
  if (isEmptyLine(vim, pos)) while (at < length && isEmptyLine(vim, at)) at++;
  while (at < length && !startsSentence(vim, at)) at = vim.next(at);
  return at;
}

function previousSentence(vim: Context, pos: number): number {
  let at = vim.previous(pos);
  if (isEmptyLine(vim, pos)) while (at > 0 && isEmptyLine(vim, at)) at--;
  while (!startsSentence(vim, at)) at = vim.previous(at);
  return at;
}

function bySentence(forward: boolean): Motion {
  return (vim, { count }) => {
    let to = vim.cursor;
    for (let left = count; left > 0; left--) {
      if (to === (forward ? vim.doc.length : 0) && (forward ? left : count) > 1) return null;
      if (forward && vim.line(to).to === vim.doc.length && startsParagraph(vim, vim.line(to))) return null;
      // Punctuation alone is no sentence to go back to.
      const isFirst = !forward && to < 20 && /^[.!?][.!?)\]"']*[ \t]+$/.test(vim.slice(0, to));
      if (!isFirst) to = forward ? nextSentence(vim, pastFirstIndent(vim, to)) : previousSentence(vim, to);
    }
    const endsOnText = forward && to === vim.doc.length && !isEmptyLine(vim, to) && !vim.visualKind;
    return endsOnText ? { to: vim.previous(to), kind: 'inclusive', jump: true } : { to, jump: true, opensFold: true };
  };
}

function sentenceObject(around: boolean): Motion {
  return (vim, { count }) => {
    const { cursor, anchor, doc } = vim;
    const extending = vim.visualKind && anchor !== cursor;
    // The text is a row of pieces: sentences, and the blanks between them.
    const pieceEnd = (pos: number): number => {
      const next = nextSentence(vim, pos);
      const end = blanksBefore(vim, next);
      return end > pos ? end : next;
    };
    const pieceStart = (pos: number): number => {
      const end = blanksBefore(vim, nextSentence(vim, pos));
      return pos >= end ? end : startsSentence(vim, pos) ? pos : previousSentence(vim, pos);
    };
    const pastBreak = (pos: number): number => (vim.char(pos) || isEmptyLine(vim, pos) ? pos : vim.next(pos));
    const pieces = Math.min(doc.length, around ? 2 * count : count);
    if (extending && cursor < anchor) {
      let to = cursor;
      for (let left = pieces; left > 0 && to > 0; left--) to = pieceStart(vim.previous(to));
      return { from: anchor, to, kind: 'inclusive' };
    }
    const start = extending ? pastBreak(vim.next(cursor)) : pieceStart(pastFirstIndent(vim, cursor));
    const startsBlank = vim.char(pastBreak(start)) !== '' && isSpace(vim, pastBreak(start));
    let from = extending ? anchor : pastBreak(start);
    let to = start;
    for (let left = pieces; left > 0 && to < doc.length; left--) {
      const isGap = (pieces - left) % 2 === (startsBlank ? 0 : 1);
      if (!isGap || (isSpace(vim, to) && !isEmptyLine(vim, to))) to = pieceEnd(to);
    }
    if (around && !extending && !startsBlank && !/[ \t]\n?$/.test(vim.slice(Math.max(0, to - 2), to))) {
      while (from > 0 && /[ \t]/.test(vim.char(vim.onCharacter(from - 1)))) from = vim.onCharacter(from - 1);
    }
    // An operator takes the line break after a sentence, and a selection does not.
    const endsLine = to > from && to === vim.line(to).from && !isEmptyLine(vim, to - 1);
    return { from, to: vim.visualKind ? to - Number(endsLine) : pastBreak(to) };
  };
}

function byParagraph(direction: 1 | -1): Motion {
  return (vim, { count }) => {
    const { doc } = vim;
    const edge = direction > 0 ? doc.lines : 1;
    let { number } = vim.line();
    for (let left = count; left > 0; left--) {
      let hasText = false;
      for (
        const first = number;
        (!hasText || doc.line(number).length) && (number === first || !startsParagraph(vim, doc.line(number)));
      ) {
        hasText ||= doc.line(number).length > 0;
        if (number === edge && left > 1) return null;
        if (number === edge) break;
        number += direction;
      }
    }
    const line = doc.line(number);
    const isLast = number === doc.lines && line.length > 0 && direction > 0;
    return isLast ? { to: vim.previous(line.to), kind: 'inclusive', jump: true } : { to: line.from, jump: true };
  };
}

function paragraphObject(around: boolean): Motion {
  return (vim, { count }): Target | null => {
    const { doc } = vim;
    const isBlank = (number: number): boolean => !/[^ \t]/.test(doc.line(number).text);
    const exists = (number: number): boolean => number >= 1 && number <= doc.lines;
    const runEdge = (number: number, direction: number): number => {
      let edge = number;
      const isParted = (): boolean => startsParagraph(vim, doc.line(Math.max(edge, edge + direction)));
      while (exists(edge + direction) && isBlank(edge + direction) === isBlank(number) && !isParted())
        edge += direction;
      return edge;
    };
    const here = vim.line().number;
    const anchored = vim.visualKind ? vim.line(vim.anchor).number : here;
    const direction = here < anchored ? -1 : 1;
    let first = runEdge(here, -1);
    const takeRuns = (from: number): number | undefined => {
      let last = from;
      for (let left = count; left > 0; left--) {
        if (!exists(last + direction)) return undefined;
        last = runEdge(last + direction, direction);
        if (around && exists(last + direction) && isBlank(last + direction) !== isBlank(last))
          last = runEdge(last + direction, direction);
        else if (around && isBlank(last) && here === anchored) return undefined;
      }
      return last;
    };
    let last = takeRuns(here === anchored ? first - 1 : here);
    // A selection that already is the whole object grows by the next one.
    const isStuck = vim.visualKind === 'line' && here === anchored && first === here && last === here;
    if (isStuck) last = takeRuns(here);
    if (last === undefined) return null;
    if (here !== anchored || isStuck) return { from: vim.anchor, to: doc.line(last).from, kind: 'linewise' };
    if (around && !isBlank(first) && !isBlank(last) && first > 1) first = runEdge(first - 1, -1);
    return { from: doc.line(first).from, to: doc.line(last).from, kind: 'linewise' };
  };
}

/** Motions and text objects of sentences and paragraphs. */
export const proseCommands: Definitions = {
  motions: { ')': bySentence(true), '(': bySentence(false), '}': byParagraph(1), '{': byParagraph(-1) },
  textObjects: {
    is: sentenceObject(false),
    as: sentenceObject(true),
    ip: paragraphObject(false),
    ap: paragraphObject(true),
  },
};
