// Balanced expressions as they are in prose: symbols, and whatever is in brackets. Quotes pair nothing.
import type { Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { killBy } from '../commands/killing.ts';
import { moveBy } from '../commands/motion.ts';
import { markBy } from '../commands/region.ts';
import { transposeBy } from '../commands/transpose.ts';
import type { Commands, Emacs } from '../context/emacs.ts';
import { textOf } from '../text/search.ts';
import { charBeside, skip, stepBy, symbolCharacter, type Unit } from '../text/units.ts';

const isBetween = new RegExp(`(?!${symbolCharacter.source})[^()[\\]{}]`, 'u');

/** By how much passing the character beside a position takes one deeper into brackets. */
function depthChange(doc: Text, pos: number, direction: 1 | -1): number {
  const char = textOf(doc)[direction > 0 ? pos : pos - 1] ?? ' ';
  return (Number('([{'.includes(char)) - Number(')]}'.includes(char))) * direction;
}

/** The position just past the bracket with which the depth comes to `goal`. It is not found if it falls below that. */
function scan(doc: Text, start: number, direction: 1 | -1, goal: number): number | undefined {
  let depth = 0;
  for (let pos = start; pos !== (direction > 0 ? doc.length : 0); pos += direction) {
    const change = depthChange(doc, pos, direction);
    depth += change;
    if (change && depth === goal) return pos + direction;
    if (depth < 0) return undefined;
  }
  return goal === 0 && depth === 0 ? (direction > 0 ? doc.length : 0) : undefined;
}

const sexp =
  (emacs: Emacs): Unit =>
  (doc, pos, direction) => {
    const start = skip(doc, pos, direction, isBetween);
    if (!depthChange(doc, start, direction)) return skip(doc, start, direction, symbolCharacter);
    return scan(doc, start, direction, 0) ?? emacs.fail(direction > 0 ? 'No next sexp' : 'No previous sexp');
  };

function moveToDepth(emacs: Emacs, goal: number, sign: 1 | -1, refusal: string): void {
  moveBy(emacs, (doc, pos, direction) => scan(doc, pos, direction, goal) ?? emacs.fail(refusal), sign);
}

/** Puts parentheses round the region, or as many expressions as the argument says, with a space from any neighbour. */
function insertParentheses(emacs: Emacs): void {
  emacs.edit((draft) => {
    const { doc, range } = draft;
    const from = emacs.argument ? skip(doc, range.from, 1, /[ \t]/) : range.from;
    const to = emacs.argument ? Math.max(from, stepBy(sexp(emacs), doc, from, emacs.count)) : range.to;
    const space = (pos: number, side: 1 | -1): string =>
      range.empty && (symbolCharacter.test(charBeside(doc, pos, side)) || depthChange(doc, pos, side) > 0) ? ' ' : '';
    const open = `${space(from, -1)}(`;
    draft.apply([
      { from, insert: open },
      { from: to, insert: `)${space(to, 1)}` },
    ]);
    draft.select(from + open.length);
  });
}

/** The expression after a position. */
function sexpAfter(emacs: Emacs, doc: Text, pos: number): Span {
  const to = sexp(emacs)(doc, pos, 1);
  return { from: sexp(emacs)(doc, to, -1), to };
}

const listEdge = (emacs: Emacs, doc: Text, pos: number, direction: 1 | -1): number =>
  scan(doc, pos, direction, -1) ?? emacs.fail('At top level');

/** Moving by, and editing, balanced expressions. */
export const sexpCommands: Commands = {
  'forward-sexp': (emacs) => moveBy(emacs, sexp(emacs), 1),
  'backward-sexp': (emacs) => moveBy(emacs, sexp(emacs), -1),
  'kill-sexp': (emacs) => killBy(emacs, sexp(emacs), 1),
  'backward-kill-sexp': (emacs) => killBy(emacs, sexp(emacs), -1),
  'mark-sexp': (emacs) => markBy(emacs, sexp(emacs)),
  'transpose-sexps': (emacs) => transposeBy(emacs, sexp(emacs)),
  'forward-list': (emacs) => moveToDepth(emacs, 0, 1, 'No next group'),
  'backward-list': (emacs) => moveToDepth(emacs, 0, -1, 'No previous group'),
  'down-list': (emacs) => moveToDepth(emacs, 1, 1, 'At bottom level'),
  'up-list': (emacs) => moveToDepth(emacs, -1, 1, 'At top level'),
  'backward-up-list': (emacs) => moveToDepth(emacs, -1, -1, 'At top level'),
  'insert-parentheses': insertParentheses,
  *'move-past-close-and-reindent'(emacs) {
    emacs.moveTo((pos) => listEdge(emacs, emacs.doc, pos, 1), false);
    yield* emacs.call('default-indent-new-line');
  },
  'delete-pair': (emacs) =>
    emacs.edit((draft, point) => {
      const { from, to } = sexpAfter(emacs, draft.doc, point);
      return (
        depthChange(draft.doc, from, 1) > 0 &&
        draft.apply([
          { from, to: from + 1 },
          { from: to - 1, to },
        ])
      );
    }, 'There is no pair of brackets after the point'),
  'raise-sexp': (emacs) =>
    emacs.edit((draft, point) => {
      const { doc } = draft;
      const { from, to } = sexpAfter(emacs, doc, point);
      const start = listEdge(emacs, doc, point, -1);
      draft.apply([
        { from: start, to: from },
        { from: to, to: listEdge(emacs, doc, point, 1) },
      ]);
      draft.select(start);
    }),
};
