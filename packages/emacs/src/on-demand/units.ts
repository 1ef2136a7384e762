import { compileEmacsPattern, emacsWordCharacters } from '@markeys/patterns';
import { kill, killBy } from '../commands/killing.ts';
import { casings, ofRegion } from '../commands/letter-case.ts';
import { markBy, markUnit } from '../commands/region.ts';
import { transposeBy } from '../commands/transpose.ts';
import type { Commands, Dialect, Emacs, Reading } from '../context/emacs.ts';
import { readCharacter, readNumber } from '../reading/minibuffer.ts';
import { search } from '../text/search.ts';
import { editEdge } from '../text/shown.ts';
import { between, character, lineStartFrom, type Unit, word } from '../text/units.ts';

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
    return editEdge(emacs.hidden, keep ? pos - Math.sign(count) * char.length : pos, count);
  });
}

/** A paragraph as filling and sentences have it. A dialect's keys may move by larger ones. */
const paragraphOf =
  ({ paragraphAt }: Dialect): Unit =>
  (doc, pos, direction) => {
    const { from = 0, to = doc.length } = paragraphAt(doc, pos, direction) ?? {};
    return direction > 0 ? Math.min(to + 1, doc.length) : from;
  };

/** Where a word's parts meet: `get|HTML|Text2|Go`. */
const subwordBoundary = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

const subword: Unit = (doc, pos, direction) => {
  const end = word(doc, pos, direction);
  const { from, to } = between(pos, end);
  const inner = [...doc.sliceString(from, to + 1).matchAll(subwordBoundary)].filter(({ index }) => from + index < to);
  const nearest = inner.at(direction > 0 ? 0 : -1);
  return nearest ? from + nearest.index : end;
};

/** Whether a minor mode's command turns it on, which it says: by the argument's sign, or else if it is off. */
export function turnsOn(emacs: Emacs, name: string, isOn: boolean): boolean {
  const on = emacs.argument ? emacs.count > 0 : !isOn;
  emacs.say(on ? '$ mode enabled' : '$ mode disabled', name);
  return on;
}

const initials = new RegExp(`(?<![${emacsWordCharacters}])\\p{L}`, 'gu');

/** The rarer commands on words, lines, sentences, paragraphs and pages. */
export const unitCommands: Commands = {
  *'goto-line'(emacs) {
    const number = yield* readNumber(emacs, 'Goto line: ');
    emacs.markJump();
    emacs.moveTo(() => lineStartFrom(emacs.doc, 0, number - 1));
  },
  *'goto-char'(emacs) {
    const number = yield* readNumber(emacs, 'Goto char: ');
    const pos = Math.max(0, Math.min(number - 1, emacs.doc.length));
    emacs.moveTo(() => (pos < emacs.doc.length ? character(emacs.doc, pos + 1, -1) : pos));
  },
  'zap-to-char': (emacs) => zap(emacs, false),
  'zap-up-to-char': (emacs) => zap(emacs, true),
  'kill-paragraph': (emacs) => killBy(emacs, paragraphOf(emacs.dialect), 1),
  'backward-kill-paragraph': (emacs) => killBy(emacs, paragraphOf(emacs.dialect), -1),
  'transpose-paragraphs': (emacs) => transposeBy(emacs, paragraphOf(emacs.dialect)),
  'mark-end-of-sentence': (emacs) => markBy(emacs, emacs.dialect.sentence),
  'mark-page'(emacs) {
    emacs.deactivate();
    markUnit(emacs, emacs.dialect.page, false);
  },
  'delete-region': (emacs) => emacs.change(emacs.region()),
  'upcase-initials-region': ofRegion((text) => text.replace(initials, (letter) => letter.toUpperCase())),
  ...Object.fromEntries(
    Object.keys(casings).map((name) => [
      `${name}-dwim`,
      (emacs: Emacs) => emacs.call(`${name}-${emacs.marks.active ? 'region' : 'word'}`),
    ]),
  ),
  'pop-global-mark'(emacs) {
    // With one buffer, Emacs's global ring only ever gets the first mark.
    const { mark = emacs.fail('No global mark set'), ring } = emacs.marks;
    emacs.moveTo(() => ring.at(-1) ?? mark);
  },
  'subword-mode'(emacs) {
    emacs.word = turnsOn(emacs, 'Subword', emacs.word === subword) ? subword : word;
  },
};
