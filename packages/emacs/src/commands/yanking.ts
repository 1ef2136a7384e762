import { holdKeys, readForeignClipboard } from '@markeys/keymap-core';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';
import { killRing, pushKill, rotateKills } from '../context/kill-ring.ts';
import { readString } from '../reading/minibuffer.ts';
import { marks } from '../state/marks.ts';

/** How long keys wait for the clipboard, which may be asking for permission, in milliseconds. */
const clipboardPatience = 1000;

/** Inserts text with the mark at its start, or with `pointBefore` at its end. Several cursors share out its lines. */
export function insertMarked(emacs: Emacs, text: string, pointBefore = false): void {
  const lines = text.split('\n');
  const { ranges, mainIndex } = emacs.state.selection;
  const pieces = ranges.map((_, index) => (lines.length === ranges.length ? (lines[index] as string) : text));
  const size = pieces[mainIndex]?.length ?? 0;
  emacs.edit((draft) => draft.insert(pieces.shift() as string));
  const [start, end] = [Math.max(0, emacs.point - size), emacs.point];
  if (ranges.length === 1) emacs.pushMark(pointBefore ? end : start, undefined, pointBefore ? start : end);
}

function replaceYank(emacs: Emacs, text: string): void {
  const { from, to } = emacs.region();
  const pointBefore = emacs.point < emacs.mark();
  emacs.editOnce((draft) => draft.select(from, to) && draft.insert(text));
  emacs.place(pointBefore ? from : emacs.point, { mark: pointBefore ? emacs.point : from });
}

/**
 * The clipboard can only be read slowly, and seldom has anything newer. So the ring's text goes in at once, and is
 * exchanged within the same undo step if the clipboard turns out to have been filled elsewhere.
 */
async function preferClipboard(emacs: Emacs, yanked: string): Promise<void> {
  const { doc, view } = emacs;
  const { from, to } = emacs.region();
  const text = await readForeignClipboard();
  if (text === undefined || text === yanked) return;
  pushKill(text);
  // Typing on at its end leaves the yanked text where it was.
  const intact = view.state.field(marks, false) && view.state.doc.slice(0, to).eq(doc.slice(0, to));
  if (!intact || view.state.readOnly) return;
  const { last } = emacs;
  const changes = view.state.changes({ from, to, insert: text });
  view.dispatch({ changes, selection: view.state.selection.map(changes, 1), userEvent: 'input.type.compose' });
  if (last === 'yank') emacs.carryOn();
}

function yank(emacs: Emacs): void {
  const { argument, view } = emacs;
  const text = rotateKills(argument && !argument.raw ? emacs.count - 1 : 0);
  if (text !== undefined) {
    insertMarked(emacs, text, argument?.raw);
    if (!killRing.yankIndex && emacs.state.selection.ranges.length === 1) void preferClipboard(emacs, text);
    return;
  }
  const releaseKeys = holdKeys(view);
  const timer = setTimeout(releaseKeys, clipboardPatience);
  void readForeignClipboard().then((copied) => {
    clearTimeout(timer);
    if (copied !== undefined) pushKill(copied);
    if (copied === undefined) emacs.say('Kill ring is empty');
    else if (view.state.field(marks, false)) emacs.start('yank');
    releaseKeys();
  });
}

function* yankPop(emacs: Emacs): Reading {
  if (!killRing.entries.length) emacs.fail('Kill ring is empty');
  if (emacs.last === 'yank') replaceYank(emacs, rotateKills(emacs.count) as string);
  else {
    const choices = killRing.entries.map((text) => ({ name: text.slice(0, 200).replaceAll('\n', '⏎'), text }));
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
