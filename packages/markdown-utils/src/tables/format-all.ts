import { type ChangeSpec, EditorState, type StateCommand, type Transaction } from '@codemirror/state';
import type { Span, Target } from '@markeys/text-edits';
import { blocksIn } from '../syntax/tree.ts';
import { formatTable } from './commands.ts';
import { plainTables } from './grid.ts';

/** Aligns every table that a span touches. Each is worked out in the same text, so many cost no more each than one. */
function alignTables(target: Target, spans: readonly Span[]): boolean {
  const { state, dispatch } = target;
  const starts = new Set(spans.flatMap((span) => blocksIn(state.doc, span, /^Table$/).map(({ from }) => from)));
  if (state.readOnly || !starts.size) return false;
  const changes: ChangeSpec[] = [];
  const collect = (tr: Transaction): void =>
    tr.changes.iterChanges((from, to, _from, _to, insert) => changes.push({ from, to, insert }));
  const bare = EditorState.create({
    doc: state.doc,
    extensions: state.facet(plainTables).map((on) => plainTables.of(on)),
  });
  for (const anchor of starts) formatTable({ state: bare.update({ selection: { anchor } }).state, dispatch: collect });
  dispatch(state.update({ changes, userEvent: 'input.markdown', scrollIntoView: true }));
  return true;
}

/** Aligns all the tables of the document. */
export const formatDocument: StateCommand = (target) => alignTables(target, [{ from: 0, to: target.state.doc.length }]);

/** Aligns the tables that the selection touches. */
export const formatSelection: StateCommand = (target) => alignTables(target, target.state.selection.ranges);
