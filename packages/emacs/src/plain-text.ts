import type { ChangeSpec, Line } from '@codemirror/state';
import { compileEmacsPattern } from '@markeys/patterns';
import type { Draft, Span } from '@markeys/text-edits';
import type { Dialect } from './context/emacs.ts';
import { columnOf } from './text/columns.ts';
import { proseUnits } from './text/prose.ts';
import { search } from './text/search.ts';
import type { Unit } from './text/units.ts';

const isBlank = ({ text }: Line): boolean => !text.trim();

const prose = proseUnits({ isBlank, opensParagraph: (doc, { number }) => isBlank(doc.line(number - 1)) });

/** To just after a form feed that starts a line. */
const page: Unit = (doc, pos, direction) =>
  search(doc, compileEmacsPattern('^\f', { regexp: true }), direction > 0 ? pos : Math.max(0, pos - 1), direction > 0)
    ?.to ?? (direction > 0 ? doc.length : 0);

/** Only the spaces between words change, so the point stays by its word. Later lines are indented as the second is. */
function fillParagraph(draft: Draft, { from, to }: Span, width: number): ChangeSpec {
  const text = draft.slice(from, to);
  const indent = (/\n([ \t]*)/.exec(text) ?? /^([ \t]*)/.exec(text))?.[1] ?? '';
  let line = /^\s*[^ \t\n]*/.exec(text)?.[0] ?? '';
  const gaps = [...text.matchAll(/(?<=[^ \t\n])([ \t\n]+)([^ \t\n]+)/g)];
  return gaps.flatMap(({ index, 1: gap = '', 2: word }) => {
    const joined = `${line} ${word}`;
    const fits = columnOf({ from: 0, text: joined }, joined.length) <= width;
    line = fits ? joined : indent + word;
    const insert = fits ? ' ' : `\n${indent}`;
    return insert === gap ? [] : { from: from + index, to: from + index + gap.length, insert };
  });
}

function fill(draft: Draft, width: number): boolean {
  const { doc, range } = draft;
  const paragraphs: Span[] = [];
  for (let pos = range.from; pos <= doc.length; ) {
    const found = prose.paragraphAt(doc, pos, 1);
    if (!found || found.from > Math.max(range.from, range.to - 1)) break;
    paragraphs.push(found);
    pos = found.to + 1;
  }
  const changes = paragraphs.map((paragraph) => fillParagraph(draft, paragraph, width));
  draft.apply(changes, -1);
  return paragraphs.length > 0;
}

/** Emacs in text of no particular language: blank lines part paragraphs, and form feeds part pages. */
export const plainText: Dialect = {
  ...prose,
  page,
  fill,
  loadCommands: async () => (await import('./on-demand/index.ts')).commandsOnDemand,
};
