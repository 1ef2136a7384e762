import * as standard from '@codemirror/commands';
import * as folding from '@codemirror/language';
import * as search from '@codemirror/search';
import { EditorSelection } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { onState } from '@markeys/keymap-core';
import { linePrefix } from '@markeys/markdown-utils';
import { editCommand, linesIn } from '@markeys/text-edits';

const insertLineAbove = editCommand((draft) => {
  const { from, text } = draft.line;
  const indent = /^\s*/.exec(text)?.[0] ?? '';
  draft.apply({ from, insert: `${indent}\n` });
  return draft.select(from + indent.length);
}, 'input');

const joinLines = editCommand((draft) => {
  const { doc, line } = draft;
  if (line.number === doc.lines) return false;
  const from = line.from + line.text.trimEnd().length;
  draft.apply({ from, to: linePrefix(doc, doc.line(line.number + 1)).end, insert: ' ' });
  return draft.select(from);
}, 'delete');

const replace: Command = (view) => {
  search.openSearchPanel(view);
  view.dom.querySelector<HTMLInputElement>('.cm-search input[name=replace]')?.select();
  return true;
};

const addCursorsToLineEnds: Command = (view) => {
  const { doc, selection } = view.state;
  const ends = selection.ranges.flatMap((range) =>
    linesIn(doc, range).map(({ to }) => EditorSelection.cursor(Math.min(to, range.empty ? to : range.to))),
  );
  view.dispatch({ selection: EditorSelection.create(ends), userEvent: 'select' });
  return true;
};

/** Adds a cursor on the line beyond each. CodeMirror's own command is newer than the oldest one that we run on. */
function addCursors(view: EditorView, forward: boolean): boolean {
  const { doc, selection } = view.state;
  const added = selection.ranges.flatMap((range) => {
    const { from, to } = doc.lineAt(range.head);
    let [last, next] = [
      range,
      view.moveVertically(EditorSelection.cursor(range.head, range.assoc, undefined, range.goalColumn), forward),
    ];
    const isInLine = (): boolean => next.head >= from && next.head <= to;
    while (isInLine() && next.head !== last.head) [last, next] = [next, view.moveVertically(next, forward)];
    return isInLine() ? [] : next;
  });
  const ranges = [...selection.ranges, ...added];
  const grown = EditorSelection.create(ranges, ranges.length - 1);
  if (grown.ranges.length === selection.ranges.length) return false;
  view.dispatch({ selection: grown, scrollIntoView: true, userEvent: 'select' });
  return true;
}

/** Where CodeMirror's would go on to undo text, which may be a collaborator's, this stops. */
const undoCursor: Command = (view) => {
  const { state } = view;
  standard.undoSelection({ state, dispatch: (tr) => tr.docChanged || view.dispatch(tr) });
  return view.state !== state;
};

/** The commands that are not about Markdown, by id. Nearly all are CodeMirror's own. */
export const textCommands: Record<string, Command> = {
  addCursorAbove: (view) => addCursors(view, false),
  addCursorBelow: (view) => addCursors(view, true),
  find: search.openSearchPanel,
  findNext: search.findNext,
  findPrevious: search.findPrevious,
  replace,
  goToLine: search.gotoLine,
  goToBracket: standard.cursorMatchingBracket,
  selectLine: onState(standard.selectLine),
  selectNextOccurrence: search.selectNextOccurrence,
  selectAllOccurrences: (view) =>
    (view.state.selection.main.empty && !search.selectNextOccurrence(view)) || search.selectSelectionMatches(view),
  expandSelection: standard.selectParentSyntax,
  addCursorsToLineEnds,
  undoCursor,
  insertLineBelow: onState(standard.insertBlankLine),
  insertLineAbove: onState(insertLineAbove),
  deleteLine: standard.deleteLine,
  joinLines: onState(joinLines),
  toggleComment: onState(standard.toggleComment),
  addComment: onState((target) => standard.lineComment(target) || standard.blockComment(target)),
  removeComment: onState((target) => standard.lineUncomment(target) || standard.blockUncomment(target)),
  trimTrailingWhitespace: onState(standard.deleteTrailingWhitespace),
  fold: folding.foldCode,
  unfold: folding.unfoldCode,
  toggleFold: folding.toggleFold,
  foldAll: folding.foldAll,
  unfoldAll: folding.unfoldAll,
};
