import type { Text } from '@codemirror/state';
import {
  blocksIn,
  findHeading,
  findInLines,
  findLink,
  headingAbove,
  headingAt,
  parentOf,
  siblingOf,
  tableAt,
} from '@markeys/markdown-utils';
import type { VimExtension, VimMotion } from '@markeys/vim';

/** Gives the next place of some kind in a direction. */
type Step = (doc: Text, pos: number, direction: 1 | -1) => number | undefined;

/** A motion of `count` steps, or as many as there are. */
function stepping(step: Step, direction: 1 | -1): VimMotion {
  return ({ doc, cursor }, { count }) => {
    let to = cursor;
    for (let left = count; left > 0; left--) {
      const next = step(doc, to, direction);
      if (next === undefined || next === to) break;
      to = next;
    }
    return to === cursor ? null : { to, jump: true };
  };
}

function heading(wanted?: number): Step {
  return (doc, pos, direction) =>
    findHeading(doc, headingAt(doc, pos)?.from ?? pos, direction, (level) => level === (wanted ?? level))?.from;
}

const sibling: Step = (doc, pos, direction) => {
  const own = headingAbove(doc, pos);
  return own && siblingOf(doc, own, direction)?.from;
};

const parent: Step = (doc, pos) => {
  const own = headingAbove(doc, pos);
  return own && parentOf(doc, own)?.from;
};

const block: Step = (doc, pos, direction) =>
  findInLines(doc, pos, direction, /\S/, (from, text) => {
    const [start] = blocksIn(doc, { from, to: from + text.length });
    return start && start.from >= from && (start.from - pos) * direction > 0 ? start.from : undefined;
  });

/** Steps to the start of a block of some names. `hint` must match the line that it starts on. */
const blockNamed =
  (names: RegExp, hint: RegExp): Step =>
  (doc, pos, direction) =>
    findInLines(doc, pos, direction, hint, (from, text) =>
      blocksIn(doc, { from, to: from + text.length }, names)
        .map((found) => found.from)
        .filter((start) => start >= from && (start - pos) * direction > 0)
        .at(direction > 0 ? 0 : -1),
    );

const cell: Step = (doc, pos, direction) =>
  findInLines(doc, pos, direction, /\|/, (from) => {
    const rows = tableAt(doc, from)?.rows.filter(({ delimiter }) => !delimiter) ?? [];
    const starts = rows.flatMap(({ cells }) => cells.map(({ textFrom }) => textFrom));
    return starts.filter((start) => (start - pos) * direction > 0).at(direction > 0 ? 0 : -1);
  });

const steps: Readonly<Record<string, Step>> = {
  h: heading(),
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [level, heading(level)])),
  u: parent,
  l: (doc, pos, direction) => findLink(doc, pos, direction)?.from,
  f: blockNamed(/^FencedCode$/, /```|~~~/),
  b: block,
  i: blockNamed(/^ListItem$/, /^[\s>]*([-*+]|\d+[.)])/),
  '|': cell,
};

/** The motions of Markdown. */
export const markdownMotions: VimExtension = {
  motions: {
    ...Object.fromEntries(
      Object.entries(steps).flatMap(([key, step]) => [
        [`]${key}`, stepping(step, 1)],
        [`[${key}`, stepping(step, -1)],
      ]),
    ),
    ']]': stepping(heading(), 1),
    '[[': stepping(heading(), -1),
    '][': stepping(sibling, 1),
    '[]': stepping(sibling, -1),
  },
};
