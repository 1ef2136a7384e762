import { EditorSelection, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { Draft, displayWidth, linesIn, rewrite } from '@markeys/text-edits';
import { changeIfAny, indentRigidly, spaceAround, spaceFor } from '../commands/whitespace.ts';
import type { Commands, Emacs, MinorMode, Reading } from '../context/emacs.ts';
import { readNumber } from '../reading/minibuffer.ts';
import { columnOf, indentOf, indentWidth, seekColumn, tabWidth } from '../text/columns.ts';
import { skip } from '../text/units.ts';
import { turnsOn } from './units.ts';

function* indentByArrows(emacs: Emacs): Reading {
  for (;;) {
    const lines = linesIn(emacs.doc, emacs.region()).filter(({ text }) => text.trim());
    const least = lines.reduce((width, line) => Math.min(width, indentWidth(line)), lines[0]?.length ?? 0);
    emacs.say('Indent region with <left>, <right>, S-<left>, or S-<right>');
    const stroke = yield;
    const by = {
      ArrowRight: 1,
      ArrowLeft: -1,
      'Shift-ArrowRight': tabWidth - (least % tabWidth),
      'Shift-ArrowLeft': -(least % tabWidth || tabWidth),
    }[stroke.name];
    if (!by) {
      emacs.deactivate();
      emacs.unread.unshift(stroke);
      return;
    }
    indentRigidly(emacs, by, true);
  }
}

/** Fills the space before the point up to the column that `choose` gives, or else to the next tab stop. */
function spaceTo(emacs: Emacs, choose?: (draft: Draft, column: number) => number | undefined): void {
  emacs.edit((draft, point) => {
    const column = columnOf(draft.line, point);
    draft.select(point);
    draft.insert(' '.repeat((choose?.(draft, column) ?? column + tabWidth - (column % tabWidth)) - column));
  });
}

/** The column of the next word to start in the nearest line above that has text. */
function nextWordAbove({ doc, line }: Draft, column: number): number | undefined {
  const above = doc.lineAt(skip(doc, line.from, -1, /\s/));
  const start = skip(doc, skip(doc, seekColumn(above, column).pos, 1, /\S/), 1, /[ \t]/);
  return above.number < line.number && start < above.to ? columnOf(above, start) : undefined;
}

/** Centres the lines of a span that is found at each cursor. */
function center(emacs: Emacs, find: (draft: Draft) => Span | undefined): void {
  emacs.edit((draft) => {
    const lines = linesIn(draft.doc, find(draft) ?? draft.line).filter(({ text }) => text.trim());
    draft.apply(
      lines.map(({ from, to, text }) => [
        rewrite(from, indentOf({ text }), ' '.repeat(Math.max(0, (emacs.fillColumn - displayWidth(text.trim())) >> 1))),
        { from: from + text.trimEnd().length, to },
      ]),
    );
  });
}

/** The spaces that `cycle-spacing` has yet to try. */
const spacings = new WeakMap<Emacs, string[]>();

/** Leaves one space, then none, and then what there was. */
function cycleSpacing(emacs: Emacs): void {
  const span = spaceAround(emacs.doc, emacs.point);
  const earlier = emacs.last === 'cycle-spacing' ? spacings.get(emacs) : undefined;
  const [text = '', ...rest] = earlier?.length ? earlier : [' ', '', emacs.doc.sliceString(span.from, span.to)];
  spacings.set(emacs, rest);
  emacs.editOnce((draft) => draft.select(span.from, span.to) && draft.insert(text));
}

/** Breaks the line before the point where it is too long, as filling would if it were a paragraph by itself. */
function breakLongLine({ dialect, fillColumn }: Emacs, draft: Draft): void {
  const { line, range, doc } = draft;
  if (!dialect.fill(new Draft(doc, range), fillColumn)) return;
  const indent = indentOf(line);
  const from = line.from + indent.length;
  const alone = new Draft(Text.of([draft.slice(from, range.head)]), EditorSelection.cursor(0));
  dialect.fill(alone, fillColumn - indentWidth(line));
  const breaks: { from: number; to: number; insert: string }[] = [];
  alone.changes.iterChanges((start, end, _from, _to, text) => {
    const insert = text.toString().replace('\n', `\n${indent}`);
    if (text.lines > 1) breaks.push({ from: from + start, to: from + end, insert });
  });
  draft.apply(breaks);
}

const autoFill: MinorMode = (emacs) => {
  const { doc, point, key, marks } = emacs;
  if (/^(Space|Enter)$/.test(key?.name ?? '') && !marks.active && columnOf(doc.lineAt(point), point) > emacs.fillColumn)
    emacs.edit((draft) => breakLongLine(emacs, draft));
  return undefined;
};

/** Indenting and filling. */
export const indentCommands: Commands = {
  'indent-rigidly': (emacs) => (emacs.argument ? indentRigidly(emacs, emacs.count) : indentByArrows(emacs)),
  'tab-to-tab-stop': (emacs) => spaceTo(emacs),
  'indent-relative': (emacs) => spaceTo(emacs, nextWordAbove),
  'indent-rigidly-right': (emacs) => indentRigidly(emacs, 1),
  'indent-rigidly-left': (emacs) => indentRigidly(emacs, -1),
  'center-line': (emacs) => center(emacs, () => undefined),
  'center-paragraph': (emacs) => center(emacs, ({ doc, range }) => emacs.dialect.paragraphAt(doc, range.head, 1)),
  'center-region': (emacs) => center(emacs, ({ range }) => (emacs.marks.active ? range : emacs.region())),
  'cycle-spacing': cycleSpacing,
  'fixup-whitespace': (emacs) =>
    emacs.edit((draft, point) => {
      const span = spaceAround(draft.doc, point);
      draft.replace(span, spaceFor(draft.doc, span));
      draft.select(span.from);
    }),
  *'set-fill-column'(emacs) {
    const { argument, doc, point } = emacs;
    const column = argument?.raw
      ? columnOf(doc.lineAt(point), point)
      : yield* readNumber(emacs, 'Set fill-column to: ');
    emacs.fillColumn = Math.max(1, column);
    emacs.say('Fill column set to $', emacs.fillColumn);
  },
  *'fill-region-as-paragraph'(emacs) {
    const { from, to } = emacs.region();
    const gaps = [...emacs.doc.sliceString(from, to).matchAll(/(?<=\S[ \t]*\n)\s*\n(?=[ \t]*\S)/g)];
    changeIfAny(
      emacs,
      gaps.map(({ index, 0: { length } }) => ({ from: from + index, to: from + index + length })),
    );
    yield* emacs.call('fill-region');
  },
  'split-line': (emacs) =>
    emacs.edit((draft, point) => {
      const from = skip(draft.doc, point, 1, /[ \t]/);
      draft.apply({ from, insert: `\n${' '.repeat(columnOf(draft.line, from))}` });
      draft.select(from);
    }),
  'default-indent-new-line': (emacs) =>
    emacs.edit((draft, point) => {
      const { from, to } = spaceAround(draft.doc, point);
      const indent = from > draft.line.from ? indentOf(draft.line) : '';
      draft.select(from, to);
      draft.insert(`\n${indent}`);
    }),
  *'fill-region'(emacs) {
    const { doc, point, marks } = emacs;
    emacs.place(point, { mark: emacs.mark(), active: 'set' });
    yield* emacs.call('fill-paragraph');
    if (emacs.doc.eq(doc)) emacs.place(point, { mark: marks.mark, active: marks.active });
  },
  'auto-fill-mode'(emacs) {
    if (turnsOn(emacs, 'Auto-Fill', emacs.modes.has('auto-fill'))) emacs.modes.set('auto-fill', autoFill);
    else emacs.modes.delete('auto-fill');
  },
};
