import type { Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { saveKill } from '../context/kill-ring.ts';
import { editedUnit, lineStartAfter, shownLine } from '../text/shown.ts';
import { between, codePoint, stepBy, type Unit } from '../text/units.ts';
import { failAtEnd } from './motion.ts';

/** Gives where a cursor's deletion ends, or where it starts and ends. */
type FindEnd = (doc: Text, pos: number, anchor: number) => number | [number, number];

/** Deletes at each cursor. All is found in the text as it is, so two cursors in one line do not take two lines. */
function remove(emacs: Emacs, find: FindEnd): { texts: string[]; backward: boolean } {
  emacs.requireWritable();
  const { doc, state } = emacs;
  const ends = state.selection.ranges.map(({ head, anchor }): [number, number] => {
    const found = find(doc, head, anchor);
    return typeof found === 'number' ? [head, found] : found;
  });
  const spans: Span[] = [];
  for (const { from, to } of ends
    .map(([start, end]) => between(emacs.clamp(start), emacs.clamp(end)))
    .sort((a, b) => a.from - b.from)) {
    const last = spans.at(-1);
    if (last && from < last.to) spans[spans.length - 1] = { from: last.from, to: Math.max(last.to, to) };
    else spans.push({ from, to });
  }
  emacs.change(spans);
  return {
    texts: spans.map(({ from, to }) => doc.sliceString(from, to)),
    backward: ends.some(([start, end]) => end < start),
  };
}

/** Kills at each cursor. */
export function kill(emacs: Emacs, find: FindEnd): void {
  const { texts, backward } = remove(emacs, find);
  saveKill(emacs, texts, backward);
  emacs.current = 'kill';
}

/** Kills as many units as the argument says. */
export function killBy(emacs: Emacs, unit: Unit, sign: 1 | -1): void {
  const shown = editedUnit(emacs.hidden, emacs.doc.length, unit);
  kill(emacs, (doc, pos) => stepBy(shown, doc, pos, emacs.count * sign));
}

/** Deletes the region if it is active, else characters. With an argument they are killed. */
export function deleteCharacters(emacs: Emacs, sign: 1 | -1): void {
  const count = emacs.count * sign;
  const shown = editedUnit(emacs.hidden, emacs.doc.length, codePoint);
  const { main, ranges } = emacs.state.selection;
  if (main.empty) emacs.amalgamate();
  (emacs.argument && main.empty ? kill : remove)(emacs, (doc, pos, anchor) => {
    if (anchor !== pos) return anchor;
    const last = stepBy(shown, doc, pos, count - Math.sign(count));
    if (count && last === emacs.bounds[count > 0 ? 'to' : 'from'] && ranges.length === 1) failAtEnd(emacs, count);
    return stepBy(shown, doc, last, Math.sign(count));
  });
}

function killLine(emacs: Emacs): void {
  const { hidden, state } = emacs;
  kill(emacs, (doc, pos) => {
    if (emacs.argument) return lineStartAfter(hidden, doc, pos, emacs.count);
    if (pos === emacs.bounds.to && state.selection.ranges.length === 1) failAtEnd(emacs, 1);
    const { to } = hidden.lines(pos);
    return /\S/.test(doc.sliceString(pos, to)) ? to : lineStartAfter(hidden, doc, pos, 1);
  });
}

function killWholeLine(emacs: Emacs): void {
  const { count, hidden, state } = emacs;
  kill(emacs, (doc, pos) => {
    const { from, to } = hidden.lines(pos);
    if (count < 0) return [to, Math.max(0, shownLine(hidden, doc, pos, count + 1).from - 1)];
    if (count && from === doc.length && state.selection.ranges.length === 1) failAtEnd(emacs, 1);
    return [from, count ? lineStartAfter(hidden, doc, pos, count) : to];
  });
}

/** Deleting and killing. */
export const killCommands: CommandGroup = {
  category: 'Killing and yanking',
  commands: {
    'delete-char': (emacs) => deleteCharacters(emacs, 1),
    'delete-backward-char': (emacs) => deleteCharacters(emacs, -1),
    'kill-word': (emacs) => killBy(emacs, emacs.word, 1),
    'backward-kill-word': (emacs) => killBy(emacs, emacs.word, -1),
    'kill-sentence': (emacs) => killBy(emacs, emacs.dialect.sentence, 1),
    'backward-kill-sentence': (emacs) => killBy(emacs, emacs.dialect.sentence, -1),
    'kill-line': killLine,
    'kill-whole-line': killWholeLine,
    'kill-region'(emacs) {
      const isSelected = emacs.marks.active || emacs.state.selection.ranges.length > 1;
      kill(emacs, (_, pos, anchor) => [isSelected ? anchor : emacs.mark(), pos]);
    },
    'kill-ring-save'(emacs) {
      const spans = emacs.marks.active ? emacs.state.selection.ranges : [emacs.region()];
      saveKill(
        emacs,
        spans.map(({ from, to }) => emacs.doc.sliceString(from, to)),
        emacs.point < emacs.mark(),
      );
      emacs.deactivate();
    },
    'append-next-kill'(emacs) {
      emacs.current = 'kill';
      emacs.say('If the next command is a kill, it will append');
    },
  },
  keys: {
    'C-d': 'delete-char',
    '<delete>': 'delete-char',
    DEL: 'delete-backward-char',
    'M-d': 'kill-word',
    'C-<delete>': 'kill-word',
    'M-DEL': 'backward-kill-word',
    'C-DEL': 'backward-kill-word',
    'M-k': 'kill-sentence',
    'C-x DEL': 'backward-kill-sentence',
    'C-k': 'kill-line',
    'C-S-DEL': 'kill-whole-line',
    'C-w': 'kill-region',
    'S-<delete>': 'kill-region',
    'M-w': 'kill-ring-save',
    'C-<insert>': 'kill-ring-save',
    'C-M-w': 'append-next-kill',
  },
};
