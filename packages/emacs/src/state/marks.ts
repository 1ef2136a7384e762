import { type EditorSelection, type EditorState, StateEffect, StateField } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';

/** A document's mark, and the positions that it remembers. While the mark is active, it is the selection's anchor. */
export interface Marks {
  readonly mark?: number;
  /** A `passing` region, made with Shift or the mouse, ends with the next plain motion. */
  readonly active?: 'set' | 'passing' | 'rectangle';
  /** Earlier marks, the newest first. */
  readonly ring: readonly number[];
  /** Positions saved in registers. */
  readonly places: Readonly<Record<string, number>>;
  /** The part of the text that the buffer is narrowed to. */
  readonly narrowed?: Span;
  /** The columns of a rectangle's corners at the mark and the point, which may lie beyond their lines' ends. */
  readonly corners?: { readonly mark: number; readonly point: number; readonly at: number };
}

/** Changes some of the marks. */
export const setMarks = StateEffect.define<Partial<Marks>>();

function ofSelection({ main }: EditorSelection, active: Marks['active']): Partial<Marks> {
  return main.empty ? { active: undefined } : { mark: main.anchor, active };
}

/** The marks. They are state, so they stay with their document and move with anyone's edits. */
export const marks = StateField.define<Marks>({
  create: (state) => ({ ring: [], places: {}, ...ofSelection(state.selection, 'set') }),
  update(before, transaction) {
    const { changes, docChanged, selection, effects } = transaction;
    let value = before;
    if (docChanged) {
      const map = (pos: number): number => changes.mapPos(pos);
      const places = Object.fromEntries(Object.entries(value.places).map(([name, pos]) => [name, map(pos)]));
      value = { ...value, mark: value.mark && map(value.mark), ring: value.ring.map(map), places };
      const { narrowed } = value;
      if (narrowed) value = { ...value, narrowed: { from: map(narrowed.from), to: changes.mapPos(narrowed.to, 1) } };
    }
    const own = effects.find((effect) => effect.is(setMarks));
    if (own) return { ...value, ...own.value };
    if (!selection || (selection.main.empty && !value.active)) return value;
    const active = transaction.isUserEvent('select.pointer') ? 'passing' : 'set';
    return { ...value, ...ofSelection(selection, active) };
  },
});

/** Sets all the marks to what they are in a state. */
export function marksAsIn(state: EditorState): StateEffect<Partial<Marks>> {
  return setMarks.of({ mark: undefined, active: undefined, narrowed: undefined, ...state.field(marks, false) });
}
