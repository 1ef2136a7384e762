import type { Text } from '@codemirror/state';
import { compileEmacsPattern } from '@markeys/patterns';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';
import { saveKill } from '../context/kill-ring.ts';
import { readCharacter } from '../reading/minibuffer.ts';
import { search } from '../text/search.ts';
import { between, codePoint, lineFrom, lineStartFrom, stepBy, type Unit, word } from '../text/units.ts';
import { failAtEnd } from './motion.ts';

/** Kills from a start, by default the point, to where `find` says, at each cursor. */
function kill(emacs: Emacs, find: (doc: Text, pos: number, anchor: number) => number | [number, number]): void {
  const killed: string[] = [];
  let backward = false;
  emacs.edit((draft, point) => {
    const found = find(draft.doc, point, draft.range.anchor);
    const [start, end] = typeof found === 'number' ? [point, found] : found;
    const span = between(start, end);
    backward = end < start;
    killed.push(draft.slice(span.from, span.to));
    draft.apply(span);
  });
  saveKill(emacs, killed.join('\n'), backward);
  emacs.current = 'kill';
}

function killBy(emacs: Emacs, unit: Unit, sign: 1 | -1): void {
  kill(emacs, (doc, pos) => stepBy(unit, doc, pos, emacs.count * sign));
}

/** Deletes the region if it is active, else characters. With an argument they are killed. */
export function deleteCharacters(emacs: Emacs, sign: 1 | -1): void {
  const count = emacs.count * sign;
  const find = (doc: Text, pos: number): number => {
    const last = stepBy(codePoint, doc, pos, count - Math.sign(count));
    return count && last === (count > 0 ? doc.length : 0)
      ? failAtEnd(emacs, count)
      : stepBy(codePoint, doc, last, Math.sign(count));
  };
  if (emacs.argument && emacs.state.selection.main.empty) kill(emacs, find);
  else
    emacs.edit((draft, point) =>
      draft.range.empty ? draft.apply(between(point, find(draft.doc, point))) : draft.insert(''),
    );
}

function killLine(emacs: Emacs): void {
  kill(emacs, (doc, pos) => {
    if (emacs.argument) return lineStartFrom(doc, pos, emacs.count);
    if (pos === doc.length) failAtEnd(emacs, 1);
    const { to } = doc.lineAt(pos);
    return /\S/.test(doc.sliceString(pos, to)) ? to : lineStartFrom(doc, pos, 1);
  });
}

function killWholeLine(emacs: Emacs): void {
  const { count } = emacs;
  kill(emacs, (doc, pos) => {
    const { from, to } = doc.lineAt(pos);
    if (count < 0) return [to, Math.max(0, lineFrom(doc, pos, count + 1).from - 1)];
    return count && from === doc.length ? failAtEnd(emacs, 1) : [from, count ? lineStartFrom(doc, pos, count) : to];
  });
}

function* zap(emacs: Emacs, keep: boolean): Reading {
  const char = yield* readCharacter(emacs, keep ? 'Zap up to char: ' : 'Zap to char: ');
  const { count } = emacs;
  const pattern = compileEmacsPattern(char, { foldCase: true });
  kill(emacs, (doc, start) => {
    let pos = start;
    for (let left = Math.abs(count); left > 0; left--) {
      const match = search(doc, pattern, pos, count > 0) ?? emacs.fail('Search failed: "$"', char);
      pos = count > 0 ? match.to : match.from;
    }
    return keep ? pos - Math.sign(count) * char.length : pos;
  });
}

/** Deleting and killing. */
export const killCommands: CommandGroup = {
  category: 'Killing and yanking',
  commands: {
    'delete-char': (emacs) => deleteCharacters(emacs, 1),
    'delete-backward-char': (emacs) => deleteCharacters(emacs, -1),
    'kill-word': (emacs) => killBy(emacs, word, 1),
    'backward-kill-word': (emacs) => killBy(emacs, word, -1),
    'kill-sentence': (emacs) => killBy(emacs, emacs.dialect.sentence, 1),
    'backward-kill-sentence': (emacs) => killBy(emacs, emacs.dialect.sentence, -1),
    'kill-line': killLine,
    'kill-whole-line': killWholeLine,
    'zap-to-char': (emacs) => zap(emacs, false),
    'zap-up-to-char': (emacs) => zap(emacs, true),
    *'kill-region'(emacs) {
      const { active } = emacs.marks;
      if (active === 'rectangle') yield* emacs.call('kill-rectangle');
      else
        kill(emacs, (_, pos, anchor) => [
          active || emacs.state.selection.ranges.length > 1 ? anchor : emacs.mark(),
          pos,
        ]);
    },
    *'kill-ring-save'(emacs) {
      if (emacs.marks.active === 'rectangle') return yield* emacs.call('copy-rectangle-as-kill');
      const spans = emacs.marks.active ? emacs.state.selection.ranges : [emacs.region()];
      saveKill(
        emacs,
        spans.map(({ from, to }) => emacs.doc.sliceString(from, to)).join('\n'),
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
    'M-z': 'zap-to-char',
    'C-w': 'kill-region',
    'S-<delete>': 'kill-region',
    'M-w': 'kill-ring-save',
    'C-<insert>': 'kill-ring-save',
    'C-M-w': 'append-next-kill',
  },
};
