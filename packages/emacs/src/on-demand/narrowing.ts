import { EditorSelection, EditorState, type Extension, Prec, Transaction } from '@codemirror/state';
import { Decoration, EditorView, showPanel } from '@codemirror/view';
import { element } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import type { Commands, Emacs } from '../context/emacs.ts';
import { marks, setMarks } from '../state/marks.ts';
import type { Unit } from '../text/units.ts';

const hideLines = Decoration.replace({ block: true });
const hideText = Decoration.replace({});

const display = EditorView.decorations.compute([marks], (state) => {
  const { narrowed } = state.field(marks);
  if (!narrowed) return Decoration.none;
  const { from, to } = narrowed;
  const { doc } = state;
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  return Decoration.set(
    [
      first.from > 0 && hideLines.range(0, first.from - 1),
      first.from < from && hideText.range(first.from, from),
      to < last.to && hideText.range(to, last.to),
      last.to < doc.length && hideLines.range(last.to + 1, doc.length),
    ].filter((range) => range !== false),
  );
});

/** Keeps the mouse, the browser's keys and other commands inside. A host's or a collaborator's edit may go anywhere. */
const fence = EditorState.transactionFilter.of((tr) => {
  const { narrowed } = tr.startState.field(marks);
  if (!narrowed || !tr.annotation(Transaction.userEvent)) return tr;
  let isInside = true;
  tr.changes.iterChangedRanges((from, to) => {
    isInside &&= from >= narrowed.from && to <= narrowed.to;
  });
  if (!isInside) return [];
  const [from, to] = [narrowed.from, tr.changes.mapPos(narrowed.to, 1)];
  const clamp = (pos: number): number => Math.max(from, Math.min(pos, to));
  const { ranges, mainIndex } = tr.newSelection;
  if (ranges.every((range) => range.from >= from && range.to <= to)) return tr;
  const inside = ranges.map(({ anchor, head }) => EditorSelection.range(clamp(anchor), clamp(head)));
  return [tr, { selection: EditorSelection.create(inside, mainIndex), sequential: true }];
});

/** Hidden text looks like lost text, so the way back stays in sight. */
const reminder = ({ state }: EditorView) => ({
  dom: element('div', { class: 'cm-emacsNarrowed' }, state.phrase('Narrowed. C-x n w shows all the text.')),
});

const narrowing: Extension = [
  display,
  fence,
  Prec.highest(showPanel.compute([marks], (state) => (state.field(marks).narrowed ? reminder : null))),
  EditorView.baseTheme({ '.cm-emacsNarrowed': { font: '13px/1.7 monospace', padding: '1px 8px' } }),
];

/** Hides all but a span, and keeps commands inside it. */
export function narrowTo(emacs: Emacs, narrowed: Span): void {
  emacs.install('narrowing', narrowing);
  emacs.dispatch({ effects: setMarks.of({ narrowed }) });
  emacs.place(emacs.point, { active: undefined });
}

/** Narrows to the unit that the point is in. */
export function narrowToUnit(emacs: Emacs, unit: Unit): void {
  const to = unit(emacs.doc, emacs.point, 1);
  narrowTo(emacs, { from: unit(emacs.doc, to, -1), to });
}

/** Narrowing. */
export const narrowingCommands: Commands = {
  'narrow-to-region': (emacs) => narrowTo(emacs, emacs.region()),
  'narrow-to-page': (emacs) => narrowToUnit(emacs, emacs.dialect.page),
  widen: (emacs) => emacs.dispatch({ effects: setMarks.of({ narrowed: undefined }), scrollIntoView: true }),
};
