import { EditorSelection, type Extension, type Text } from '@codemirror/state';
import { type Command, EditorView } from '@codemirror/view';
import { editCommand, type Span } from '@markeys/text-edits';
import { eachRange } from './ranges.ts';

/** How far from the cursor brackets are looked for. */
const reach = 100_000;

/** The pairs of brackets near a position, each from its opening one to its closing one, the inner ones first. */
export function pairsNear(doc: Text, pos: number): Span[] {
  const start = Math.max(0, pos - reach);
  const open: { char: string; from: number }[] = [];
  const pairs: Span[] = [];
  for (const { index, 0: char } of doc.sliceString(start, pos + reach).matchAll(/\\.|[()[\]{}]/g)) {
    const opening = { ')': '(', ']': '[', '}': '{' }[char];
    // A bracket that is never closed, as in a smiley, is passed over.
    const at = opening ? open.findLastIndex((each) => each.char === opening) : -1;
    if (at >= 0) pairs.push({ from: open.splice(at)[0]?.from as number, to: start + index });
    else if (!opening && char.length === 1) open.push({ char, from: start + index });
  }
  return pairs;
}

/** The pair with a bracket next to a position, or else the one round it. */
function pairAt(pairs: readonly Span[], pos: number): Span | undefined {
  const withBracketAt = (at: number): Span | undefined => pairs.find(({ from, to }) => from === at || to === at);
  return withBracketAt(pos) ?? withBracketAt(pos - 1) ?? pairs.find(({ from, to }) => from < pos && pos < to);
}

/** Goes to the other bracket, to the one that closes round the cursor, or to the next. */
export const goToBracket: Command = eachRange((range, { doc }) => {
  const { from: pos } = range;
  const pairs = pairsNear(doc, pos);
  const pair = pairAt(pairs, pos);
  const to = pair
    ? pos >= pair.to
      ? pair.from
      : pair.to
    : Math.min(...pairs.map(({ from }) => from).filter((from) => from > pos));
  return to < Infinity ? EditorSelection.cursor(to) : range;
});

/** The other commands for brackets. */
export const bracketCommands: Record<string, Command> = {
  selectToBracket: eachRange((range, { doc }) => {
    const pair = pairAt(pairsNear(doc, range.from), range.from);
    return pair ? EditorSelection.range(pair.from, pair.to + 1) : range;
  }),
  removeBrackets: editCommand((draft) => {
    const pair = pairAt(pairsNear(draft.doc, draft.range.head), draft.range.head);
    return !!pair && !!draft.apply([pair.from, pair.to].map((from) => ({ from, to: from + 1 })));
  }, 'delete'),
};

/** Has one of the opening characters of `pairs`, typed over selected text, go round it. */
export const surrounding = (pairs: readonly string[]): Extension =>
  EditorView.inputHandler.of((view, _from, _to, text) => {
    const { state } = view;
    const close = pairs.find((pair) => pair[0] === text)?.at(-1);
    if (
      !close ||
      view.compositionStarted ||
      state.readOnly ||
      state.selection.ranges.some(({ from, to }) => !state.sliceDoc(from, to).trim())
    )
      return false;
    const spec = state.changeByRange(({ from, to, anchor, head }) => ({
      changes: [
        { from, insert: text },
        { from: to, insert: close },
      ],
      range: EditorSelection.range(anchor + 1, head + 1),
    }));
    view.dispatch(spec, { userEvent: 'input.type', scrollIntoView: true });
    return true;
  });
