import { getSearchQuery, SearchCursor } from '@codemirror/search';
import { EditorSelection, type EditorState, type SelectionRange, type Text } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { echo } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import { rangeOf, select } from './ranges.ts';
import { isInWord, wordAt } from './words.ts';

/** What occurrences are looked for. A word that was taken from under the cursor matches only itself. */
interface Session {
  readonly text: string;
  readonly matchesCase: boolean;
  readonly wholeWord: boolean;
}

/** As many as VS Code allows. */
const mostCursors = 10_000;
/** Each lasts as long as the selection that it has made. */
const sessions = new WeakMap<EditorSelection, Session>();

function sessionOf(state: EditorState): Session | undefined {
  const { doc, selection } = state;
  const { main } = selection;
  const { from, to } = main.empty ? (wordAt(doc, main.head) ?? main) : main;
  const { caseSensitive, wholeWord } = getSearchQuery(state);
  const session = {
    text: doc.sliceString(from, to),
    matchesCase: main.empty || caseSensitive,
    wholeWord: main.empty || wholeWord,
  };
  return from < to ? (sessions.get(selection) ?? session) : undefined;
}

function* occurrences(
  doc: Text,
  { text, matchesCase, wholeWord }: Session,
  start = 0,
  end = doc.length,
): Generator<Span> {
  const cursor = new SearchCursor(doc, text, start, end, matchesCase ? undefined : (part) => part.toLowerCase());
  const isInside = (pos: number): boolean =>
    pos > 0 && isInWord(doc.sliceString(pos - 1, pos)) && isInWord(doc.sliceString(pos, pos + 1));
  for (const match of cursor) if (!wholeWord || !(isInside(match.from) || isInside(match.to))) yield match;
}

/** The nearest occurrence beyond a span that `accept` takes, going round the end of the text. */
function nextOccurrence(
  doc: Text,
  session: Session,
  { from, to }: Span,
  forward: boolean,
  accept = (_match: Span) => true,
): Span | undefined {
  const sides = [occurrences(doc, session, to), occurrences(doc, session, 0, from)];
  if (!forward) return sides.flatMap((side) => [...side]).findLast(accept);
  for (const side of sides) for (const match of side) if (accept(match)) return match;
  return undefined;
}

function selectIn(view: EditorView, session: Session, ranges: readonly SelectionRange[], main?: number): true {
  select(view, ranges, main);
  sessions.set(view.state.selection, session);
  return true;
}

/** Selects the word at each cursor; after that, the next occurrence too, or with `skips`, in place of the last. */
const addOccurrence =
  (forward: boolean, skips: boolean): Command =>
  (view) => {
    const { doc, selection } = view.state;
    const { ranges, main, mainIndex } = selection;
    const session = sessionOf(view.state);
    if (!session) return false;
    if (ranges.some(({ empty }) => empty))
      return selectIn(
        view,
        session,
        ranges.map((range) => (range.empty ? rangeOf(wordAt(doc, range.head) ?? range) : range)),
        mainIndex,
      );
    const next = nextOccurrence(doc, session, main, forward, ({ from, to }) =>
      ranges.every((range) => range.to <= from || range.from >= to),
    );
    return !!next && selectIn(view, session, [...ranges.filter((range) => !skips || range !== main), rangeOf(next)]);
  };

/** Selects spans, up to the limit, with the one at the cursor as the main range. */
export function selectAllOf(view: EditorView, spans: Iterable<Span>): boolean {
  const ranges: SelectionRange[] = [];
  for (const span of spans) if (ranges.push(rangeOf(span)) > mostCursors) break;
  if (ranges.length > mostCursors) echo(view, view.state.phrase('Only the first $ are selected', mostCursors));
  ranges.splice(mostCursors);
  const { from } = view.state.selection.main;
  return (
    ranges.length > 0 &&
    select(
      view,
      ranges,
      Math.max(
        0,
        ranges.findIndex(({ to }) => to >= from),
      ),
    )
  );
}

const toOccurrence =
  (forward: boolean): Command =>
  (view) => {
    const { doc, selection } = view.state;
    const word = wordAt(doc, selection.main.head);
    const next =
      word &&
      nextOccurrence(
        doc,
        { text: doc.sliceString(word.from, word.to), matchesCase: true, wholeWord: true },
        word,
        forward,
      );
    return !!next && select(view, [EditorSelection.cursor(next.from)]);
  };

/** Selects the word at the cursor, and then one more occurrence each time. */
export const selectNextOccurrence = addOccurrence(true, false);

/** Selects every occurrence of the selection, or of the word at the cursor. */
export const selectAllOccurrences: Command = (view) => {
  const session = sessionOf(view.state);
  return !!session && selectAllOf(view, occurrences(view.state.doc, session));
};

/** The other commands for occurrences. */
export const occurrenceCommands: Record<string, Command> = {
  addSelectionToPreviousFindMatch: addOccurrence(false, false),
  moveSelectionToNextFindMatch: addOccurrence(true, true),
  moveSelectionToPreviousFindMatch: addOccurrence(false, true),
  nextWordOccurrence: toOccurrence(true),
  previousWordOccurrence: toOccurrence(false),
};
