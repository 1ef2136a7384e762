import { addedCommands, addedKeys, findCommand, type Stroke } from '@markeys/keymap-core';
import { emacsLabel, emacsTable } from '../base/notation.ts';
import { endOrCall, insertCounter, isInMacro, lastMacro, type Macro, macros, playMacro } from '../commands/macros.ts';
import type { Commands, Emacs, EmacsCommand, Reading } from '../context/emacs.ts';
import { readCharacter, readNumber, readString } from '../reading/minibuffer.ts';
import { readKey, readSequence } from '../reading/read-keys.ts';

/** The macros that are in registers. */
export const macroRegisters = new Map<string, Macro>();

/** Plays the macro from the start of each line that starts in the region. */
function applyToLines(emacs: Emacs): void {
  const macro = lastMacro(emacs);
  const { from, to } = emacs.region();
  const { point, marks } = emacs;
  // As places, these move with the macro's edits.
  const track = (places: Record<string, number>, head = emacs.point): void =>
    emacs.place(head, { places: { ...emacs.marks.places, ...places }, active: undefined });
  const tracked = (name: string): number => emacs.marks.places[name] ?? 0;
  const lineAfter = (pos: number): number => Math.min(emacs.doc.lineAt(pos).to + 1, emacs.doc.length);
  function* lines(): Generator<readonly Stroke[]> {
    track({ nextLine: from && lineAfter(from - 1), regionEnd: to, oldPoint: point, oldMark: emacs.mark() });
    for (let start = tracked('nextLine'); start < tracked('regionEnd'); start = tracked('nextLine')) {
      track({ nextLine: lineAfter(start) }, start);
      yield macro.keys;
    }
    emacs.place(tracked('oldPoint'), { mark: tracked('oldMark'), active: marks.active });
  }
  playMacro(emacs, macro);
  macros.rounds = lines();
  emacs.play(macros.rounds);
}

/** Writes a number as `printf` does for one `%d`, `%x`, `%o` or `%c`. */
function formatCounter(format: string, value: number): string {
  return format.replace(/%([-0]?)(\d{0,3})([dsxXoc%])/g, (_, flag: string, width: string, kind: string) => {
    if (kind === '%') return kind;
    const digits = kind === 'c' ? String.fromCharCode(value) : value.toString({ x: 16, X: 16, o: 8 }[kind] ?? 10);
    const text = kind === 'X' ? digits.toUpperCase() : digits;
    return flag === '-' ? text.padEnd(Number(width)) : text.padStart(Number(width), flag || ' ');
  });
}

/** Sets the running macro's counter or format. Outside one, the setting is also for the next to be defined. */
function setOnMacro(emacs: Emacs, setting: Partial<Macro>): void {
  Object.assign(macros.active, setting);
  if (!isInMacro(emacs)) Object.assign(macros.planned, setting);
}

function showMacro(emacs: Emacs): void {
  emacs.say('Macro: $', emacsLabel(lastMacro(emacs).keys.map(({ name }) => name)));
}

/** After one of these, the last key of any of them is enough. */
const onRing =
  (command: (emacs: Emacs) => void): EmacsCommand =>
  (emacs) => {
    command(emacs);
    if (!isInMacro(emacs)) macros.active = macros.ring[0] ?? macros.active;
    emacs.offer({
      'Ctrl-k': 'kmacro-end-or-call-macro-repeat',
      'Ctrl-n': 'kmacro-cycle-ring-next',
      'Ctrl-p': 'kmacro-cycle-ring-previous',
      'Ctrl-l': 'kmacro-call-ring-2nd',
      'Ctrl-d': 'kmacro-delete-ring-head',
      'Ctrl-v': 'kmacro-view-macro',
    });
  };

const rearrange = (change: () => unknown): EmacsCommand =>
  onRing((emacs) => {
    change();
    showMacro(emacs);
  });

/** The names that people have given to macros. They may be given again. */
const macroNames = new Set<string>();

/** Makes the last macro a command of this editor. */
function nameMacro(emacs: Emacs, id: string): void {
  const macro = lastMacro(emacs);
  if (!id || (findCommand(emacs.state, id) && !macroNames.has(id))) emacs.fail('"$" cannot name a macro', id);
  const inSession: EmacsCommand = () => playMacro(emacs, macro);
  const command = { id, title: id, category: 'Macros', inSession, run: () => emacs.start(id) };
  macroNames.add(id);
  emacs.install(`macro ${id}`, addedCommands.of([command]));
}

/** Stops a macro that is being played, to ask whether this round is to go on. */
function* query(emacs: Emacs): Reading {
  if (!isInMacro(emacs)) emacs.fail('Not defining or executing kbd macro');
  if (!emacs.playing) return;
  const rest = emacs.unread.splice(0);
  emacs.play([].values());
  for (let name = ''; !/^([yn]|Space|Backspace)$/.test(name); ) {
    emacs.say('Proceed with macro? y goes on, n skips the rest of this round, RET ends');
    ({ name } = yield* readKey());
    if (/^(Enter|q|Ctrl-g)$/.test(name)) emacs.fail('Quit');
    if (/^(y|Space)$/.test(name)) emacs.unread = rest;
  }
  emacs.play(macros.rounds);
}

/** What is under `C-x C-k`: the ring of macros, their counters, and names for them. */
export const macroRingCommands: Commands = {
  'kmacro-end-or-call-macro-repeat': onRing(endOrCall),
  'kbd-macro-query': query,
  'call-last-kbd-macro': (emacs) => playMacro(emacs, lastMacro(emacs)),
  'apply-macro-to-region-lines': applyToLines,
  'kmacro-cycle-ring-next': rearrange(() => macros.ring.unshift(...macros.ring.splice(-1))),
  'kmacro-cycle-ring-previous': rearrange(() => macros.ring.push(...macros.ring.splice(0, 1))),
  'kmacro-delete-ring-head': rearrange(() => macros.ring.shift()),
  'kmacro-swap-ring': rearrange(() => macros.ring.unshift(...macros.ring.splice(1, 1))),
  'kmacro-call-ring-2nd': onRing((emacs) => playMacro(emacs, lastMacro(emacs, 1))),
  'kmacro-view-macro': onRing(showMacro),
  'kmacro-insert-counter': insertCounter,
  *'kmacro-set-counter'(emacs) {
    setOnMacro(emacs, { counter: yield* readNumber(emacs, 'Macro counter value: ') });
  },
  *'kmacro-add-counter'(emacs) {
    macros.active.counter += yield* readNumber(emacs, 'Add to macro counter: ');
  },
  *'kmacro-set-format'(emacs) {
    const format = (yield* readString(emacs, 'Macro counter format: ')) || '%d';
    setOnMacro(emacs, { format: (counter) => formatCounter(format, counter) });
  },
  *'kmacro-name-last-macro'(emacs) {
    lastMacro(emacs);
    nameMacro(emacs, yield* readString(emacs, 'Name for last kbd macro: '));
  },
  *'kmacro-bind-to-key'(emacs) {
    lastMacro(emacs);
    const prompt = emacs.state.phrase('Bind last macro to key: ');
    emacs.say(prompt);
    const { names, command, stroke, single } = yield* readSequence(emacs, prompt);
    const label = emacsLabel(names);
    if (stroke.name === 'Ctrl-g') emacs.fail('Quit');
    const isReserved = /^[\dA-Z]$/.test(label);
    const keys = isReserved ? `C-x C-k ${label}` : label;
    const isTaken = !isReserved && (command || (single && stroke.text));
    if (isTaken && (yield* readCharacter(emacs, 'That key has a command. Bind anyway? (y or n) ')) !== 'y') return;
    const id = `macro on ${keys}`;
    nameMacro(emacs, id);
    emacs.install(keys, addedKeys.of(emacsTable({ [keys]: id })));
    emacs.say('Keyboard macro bound to $', keys);
  },
  *'kmacro-to-register'(emacs) {
    const macro = lastMacro(emacs);
    macroRegisters.set(yield* readCharacter(emacs, 'Save to register: '), macro);
  },
};
