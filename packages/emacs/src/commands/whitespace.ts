import type { ChangeSpec, Text, Transaction } from '@codemirror/state';
import { ChangeSet } from '@codemirror/state';
import { type Draft, editRanges, inBulk, linesIn, rewrite, type Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { indentOf, indentWidth } from '../text/columns.ts';
import { charBeside, lineFrom, lineStartFrom, skip } from '../text/units.ts';

/** The spaces and tabs, or other characters, round a position. */
export const spaceAround = (doc: Text, pos: number, space = /[ \t]/): Span => ({
  from: skip(doc, pos, -1, space),
  to: skip(doc, pos, 1, space),
});

/** Joins each line from `first` to `last` to the one before it. */
function joinLines(draft: Draft, first: number, last: number): void {
  const { doc } = draft;
  const gaps: Span[] = [];
  for (let number = Math.max(first, 2); number <= last; number++) {
    const { from } = doc.line(number);
    const gap = { from: skip(doc, from - 1, -1, /[ \t]/), to: skip(doc, from, 1, /[ \t]/) };
    // The gaps round a blank line are one.
    gaps.push((gaps.at(-1)?.to ?? -1) < gap.from ? gap : { ...gap, from: (gaps.pop() as Span).from });
  }
  draft.apply(gaps.map((gap) => ({ ...gap, insert: spaceFor(doc, gap) })));
  draft.select(gaps[0]?.from ?? 0);
}

/** One space, or none at a line's end or inside a bracket. */
export const spaceFor = (doc: Text, { from, to }: Span): string =>
  /^[([{\n]?$/.test(charBeside(doc, from, -1)) || /^[)\]}\n]?$/.test(charBeside(doc, to, 1)) ? '' : ' ';

function deleteBlankLines(draft: Draft): void {
  const { doc, line } = draft;
  const blank = (number: number): boolean => number >= 1 && number <= doc.lines && !doc.line(number).text.trim();
  let [first, last] = [line.number, line.number];
  while (blank(last + 1)) last++;
  while (blank(line.number) && blank(first - 1)) first--;
  const [from, to] = [doc.line(first).from, doc.line(last).to];
  if (!blank(line.number))
    draft.apply({ from: Math.min(line.to + 1, doc.length), to: Math.min(to + 1, doc.length) }, -1);
  // One blank line is left of several, and none of one.
  else draft.apply({ from, to: first === last ? Math.min(to + 1, doc.length) : to });
}

/** A transaction without its changes inside atomic ranges, such as a line break at a space in a mention. */
function sparingAtoms({ hidden }: Emacs, tr: Transaction): Transaction {
  const kept: ChangeSpec[] = [];
  let isWhole = true;
  if (hidden.isEmpty) return tr;
  tr.changes.iterChanges((from, to, _from, _to, insert) => {
    if (hidden.atomAt(from) || hidden.atomAt(to)) isWhole = false;
    else kept.push({ from, to, insert });
  });
  return isWhole ? tr : tr.startState.update({ changes: kept });
}

function fill(emacs: Emacs): void {
  const fillAtPoint = (draft: Draft): boolean => {
    const point = draft.range.head;
    const start = (draft.range.empty && emacs.dialect.paragraphAt(draft.doc, point, 1)?.from) || 0;
    // Between paragraphs, the next one is filled.
    if (start > point) draft.select(start);
    const filled = emacs.dialect.fill(draft, emacs.fillColumn);
    if (start > point) draft.select(point);
    return filled;
  };
  emacs.run(
    ({ state, dispatch }) => editRanges({ state, dispatch: (tr) => dispatch(sparingAtoms(emacs, tr)) }, fillAtPoint),
    'There is no paragraph to fill here',
  );
}

/** Makes changes. As in Emacs, the region stays active if they leave the text as it is. */
export function changeIfAny(emacs: Emacs, spec: ChangeSpec): void {
  emacs.requireWritable();
  const { doc } = emacs;
  const changes = inBulk(ChangeSet.of(spec, doc.length), doc);
  if (!changes.apply(doc).eq(doc)) emacs.change(changes);
}

/** The white space at the ends of lines, in the region or else the buffer; there also blank lines at the end. */
export function trailingSpace(emacs: Emacs): Span[] {
  const { doc, marks } = emacs;
  const span = marks.active ? emacs.region() : emacs.bounds;
  const ends = linesIn(doc, span)
    .filter(({ to }) => to <= span.to)
    .map(({ to }) => ({ from: Math.max(span.from, skip(doc, to, -1, /[ \t]/)), to }));
  const last = lineStartFrom(doc, skip(doc, doc.length, -1, /\s/), 1);
  return marks.active || marks.narrowed ? ends : [...ends, { from: last, to: doc.length }];
}

/** Moves the lines that start in the region sideways. */
export function indentRigidly(emacs: Emacs, by: number, keepRegion = false): void {
  const { from, to } = emacs.region();
  const changes = linesIn(emacs.doc, { from, to })
    .filter((line) => line.from >= from && line.from < to)
    .map((line) => {
      const width = line.text.trim() ? Math.max(0, indentWidth(line) + by) : 0;
      return rewrite(line.from, indentOf(line), ' '.repeat(width));
    });
  emacs.editOnce(
    (draft) => {
      const { anchor, head } = draft.range;
      const step = draft.apply(changes);
      const map = (pos: number): number => step.mapPos(pos, pos === emacs.doc.lineAt(pos).from ? -1 : 1);
      draft.select(map(anchor), map(head));
    },
    undefined,
    keepRegion || changes.every(({ from: start, to: end, insert }) => start === end && !insert),
  );
}

/** Typing, spaces, lines and filling. */
export const whitespaceCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'self-insert-command': (emacs) => emacs.typeKey(),
    newline: (emacs) => emacs.edit((draft) => draft.insert(emacs.repeated('\n'))),
    'open-line': (emacs) =>
      emacs.edit((draft) => {
        const { from } = draft.range;
        draft.insert(emacs.repeated('\n'));
        draft.select(from);
      }),
    'delete-horizontal-space': (emacs) =>
      emacs.edit((draft, point) =>
        draft.apply({ ...spaceAround(draft.doc, point), ...(emacs.argument && { to: point }) }),
      ),
    'just-one-space': (emacs) =>
      emacs.edit((draft, point) => {
        const span = spaceAround(draft.doc, point, emacs.count < 0 ? /\s/ : undefined);
        draft.replace(span, ' '.repeat(Math.abs(emacs.count)));
        draft.select(span.from + Math.abs(emacs.count));
      }),
    'delete-indentation': (emacs) =>
      emacs.edit((draft, point) => {
        const { doc, range } = draft;
        if (emacs.argument && draft.line.number === doc.lines) return draft.select(doc.length);
        const last = emacs.argument ? lineFrom(doc, point, 1).number : doc.lineAt(range.to).number;
        const first = emacs.argument ? last : Math.min(doc.lineAt(range.from).number + 1, last);
        return joinLines(draft, first, last);
      }),
    'delete-blank-lines': (emacs) => emacs.edit(deleteBlankLines),
    'delete-trailing-whitespace': (emacs) => changeIfAny(emacs, trailingSpace(emacs)),
    'fill-paragraph': fill,
  },
  keys: {
    'C-j': 'newline',
    RET: 'newline',
    'C-m': 'newline',
    'C-o': 'open-line',
    'M-\\': 'delete-horizontal-space',
    'M-SPC': 'just-one-space',
    'M-^': 'delete-indentation',
    'C-x C-o': 'delete-blank-lines',
    'M-q': 'fill-paragraph',
  },
};
