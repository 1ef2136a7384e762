import { ChangeSet } from '@codemirror/state';
import { holdKeys, readForeignClipboard } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';
import { pushKill, rotateKills, shareOut } from '../context/kill-ring.ts';
import { stores } from '../context/stores.ts';
import { readString } from '../reading/minibuffer.ts';
import { marks } from '../state/marks.ts';
import { insertRectangle } from './rectangles.ts';

/** The length of what each of several cursors last yanked. They have no marks to tell. */
const yankedLengths = new WeakMap<Emacs, number[]>();

/** Inserts text with the mark at its start, or with `pointBefore` at its end. Several cursors share it out. */
export function insertMarked(emacs: Emacs, text: string, pointBefore = false): void {
  const { ranges } = emacs.state.selection;
  const pieces = [...shareOut(text, ranges.length)];
  yankedLengths.set(
    emacs,
    pieces.map(({ length }) => length),
  );
  emacs.edit((draft) => draft.insert(pieces.shift() as string));
  const [start, end] = [Math.max(0, emacs.point - text.length), emacs.point];
  if (ranges.length === 1) emacs.pushMark(pointBefore ? end : start, undefined, pointBefore ? start : end);
}

/** Where the last yank put its text. */
function yankedSpans(emacs: Emacs): Span[] {
  const { ranges } = emacs.state.selection;
  if (ranges.length === 1) return [emacs.region()];
  return ranges.map(({ head }, index) => ({ from: head - (yankedLengths.get(emacs)?.[index] ?? 0), to: head }));
}

/** The changes that put other text in the place of yanked text. */
function exchange(emacs: Emacs, spans: readonly Span[], text: string): (Span & { insert?: string })[] {
  const pieces = shareOut(text, spans.length);
  yankedLengths.set(
    emacs,
    pieces.map(({ length }) => length),
  );
  return spans.map((span, index) => ({ ...span, insert: pieces[index] }));
}

function replaceYank(emacs: Emacs, text: string): void {
  const spans = yankedSpans(emacs);
  const pointBefore = spans.length === 1 && emacs.point < emacs.mark();
  emacs.change(exchange(emacs, spans, text));
  const [{ from }, ...others] = spans as [Span];
  const to = Math.min(from + text.length, emacs.doc.length);
  if (!others.length) emacs.place(pointBefore ? from : to, { mark: pointBefore ? to : from });
}

/**
 * The clipboard can only be read slowly, and seldom has anything newer. So the ring's text goes in at once, and is
 * exchanged within the same undo step if the clipboard turns out to have been filled elsewhere.
 */
async function preferClipboard(emacs: Emacs, yanked: string): Promise<void> {
  const { doc, view } = emacs;
  const spans = yankedSpans(emacs);
  const { to } = spans.at(-1) as Span;
  const text = await readForeignClipboard('emacs');
  if (text === undefined || text === yanked) return;
  pushKill(text);
  // Typing on at its end leaves the yanked text where it was.
  const intact = view.state.field(marks, false) && view.state.doc.slice(0, to).eq(doc.slice(0, to));
  if (!intact || view.state.readOnly) return;
  const { last } = emacs;
  const changes = ChangeSet.of(exchange(emacs, spans, text), view.state.doc.length);
  view.dispatch({ changes, selection: view.state.selection.map(changes, 1), userEvent: 'input.type.compose' });
  if (last === 'yank') emacs.carryOn();
}

function yank(emacs: Emacs): void {
  const { argument, view } = emacs;
  const text = rotateKills(argument && !argument.raw ? emacs.count - 1 : 0);
  if (text !== undefined) {
    if (stores.rectangleKills.includes(text)) {
      insertRectangle(emacs, text.split('\n'));
      // It is not the text between point and mark, so `M-y` cannot exchange it.
      emacs.current = '';
      return;
    }
    insertMarked(emacs, text, argument?.raw);
    if (!stores.yankIndex && !emacs.playing) void preferClipboard(emacs, text);
    return;
  }
  const releaseKeys = holdKeys(view);
  void readForeignClipboard('emacs').then((copied) => {
    if (copied !== undefined) pushKill(copied);
    if (copied === undefined) emacs.say('Kill ring is empty');
    else if (view.state.field(marks, false)) emacs.start('yank');
    releaseKeys();
  });
}

function* yankPop(emacs: Emacs): Reading {
  if (!stores.kills.length) emacs.fail('Kill ring is empty');
  if (emacs.last === 'yank') replaceYank(emacs, rotateKills(emacs.count) as string);
  else {
    const choices = stores.kills.map((text) => ({ name: text.slice(0, 200).replaceAll('\n', '⏎'), text }));
    const name = yield* readString(emacs, 'Yank from kill-ring: ', { choices });
    insertMarked(emacs, choices.find((choice) => choice.name === name)?.text ?? '');
  }
  emacs.current = 'yank';
}

/** Yanking. */
export const yankCommands: CommandGroup = {
  category: 'Killing and yanking',
  commands: { yank, 'yank-pop': yankPop },
  keys: { 'C-y': 'yank', 'M-y': 'yank-pop' },
};
