import { addedCommands, addedKeys, findCommand, type Stroke } from '@markeys/keymap-core';
import { emacsLabel, emacsTable } from '../base/notation.ts';
import type { Commands, Emacs, EmacsCommand, Reading } from '../context/emacs.ts';
import { readCharacter, readNumber, readString } from '../reading/minibuffer.ts';
import { readSequence } from '../reading/read-keys.ts';

interface Macro {
  keys: readonly Stroke[];
  counter: number;
  /** The counter as it was last inserted. */
  inserted: number;
  format: string;
}

const ringSize = 9;
const fresh = (): Macro => ({ keys: [], counter: 0, inserted: 0, format: '%d' });

/** The macros, the last one first. */
const ring: Macro[] = [];
/** The macro that is being defined or played, whose counter the commands mean. */
let active = fresh();
/** What has been set for the macro that is defined next. */
let planned: Partial<Macro> = {};

/** The macros that are in registers. */
export const macroRegisters = new Map<string, Macro>();

const isInMacro = (emacs: Emacs): boolean => !!emacs.recording || emacs.playing;
const lastMacro = (emacs: Emacs, index = 0): Macro => ring[index] ?? emacs.fail('No kbd macro has been defined');

function* rounds(keys: readonly Stroke[], times: number): Generator<readonly Stroke[]> {
  for (let left = times; left > 0; left--) yield keys;
}

/** Plays a macro as often as the argument says; with 0, until a command in it fails. */
export function playMacro(emacs: Emacs, macro: Macro, times = emacs.count > 0 ? emacs.count : Infinity): void {
  if (isInMacro(emacs)) emacs.fail('A keyboard macro cannot call itself');
  active = macro;
  emacs.play(rounds(macro.keys, times));
}

/** With `C-u` it plays the last macro and adds to it; with `C-u C-u` it only adds. */
function startMacro(emacs: Emacs): void {
  if (emacs.recording) emacs.fail('Already defining keyboard macro');
  const { argument } = emacs;
  const continued = argument?.raw ? ring[0] : undefined;
  if (continued && argument?.value === 4) playMacro(emacs, continued, 1);
  active = continued ?? { ...fresh(), ...planned, ...(argument && !argument.raw && { counter: argument.value }) };
  planned = {};
  emacs.recording = [...active.keys];
  emacs.say('Defining kbd macro...');
}

function endMacro(emacs: Emacs): void {
  const keys = (emacs.recording ?? emacs.fail('Not defining kbd macro')).slice(0, emacs.recordedBefore);
  emacs.recording = undefined;
  emacs.say(keys.length ? 'Keyboard macro defined' : 'Ignore empty macro');
  if (!keys.length) return;
  active.keys = keys;
  if (ring[0] !== active) ring.unshift(active);
  ring.splice(ringSize);
}

function endOrCall(emacs: Emacs): void {
  if (emacs.recording) endMacro(emacs);
  else playMacro(emacs, lastMacro(emacs, emacs.argument?.raw ? 1 : 0), emacs.argument?.raw ? 1 : undefined);
}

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
  emacs.play(lines());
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

function insertCounter(emacs: Emacs): void {
  const again = emacs.argument?.raw;
  if (!again) active.inserted = active.counter;
  emacs.edit((draft) => draft.insert(formatCounter(active.format, active.inserted)));
  if (!again) active.counter += emacs.count;
}

/** Sets the running macro's counter or format. Outside one, the setting is also for the next to be defined. */
function setOnMacro(emacs: Emacs, setting: Partial<Macro>): void {
  Object.assign(active, setting);
  if (!isInMacro(emacs)) Object.assign(planned, setting);
}

function showMacro(emacs: Emacs): void {
  emacs.say('Macro: $', emacsLabel(lastMacro(emacs).keys.map(({ name }) => name)));
}

/** After one of these, the last key of any of them is enough. */
const onRing =
  (command: (emacs: Emacs) => void): EmacsCommand =>
  (emacs) => {
    command(emacs);
    if (!isInMacro(emacs)) active = ring[0] ?? active;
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

function* repeatLast(emacs: Emacs): Reading {
  const { id, argument, key } = emacs.repeatable ?? emacs.fail('There is nothing to repeat');
  const ownKey = emacs.key;
  emacs.argument ??= argument;
  emacs.key = key;
  emacs.current = id;
  yield* emacs.call(id);
  if (ownKey?.text) emacs.offer({ [ownKey.name]: 'repeat' });
}

/** Keyboard macros, and repeating. */
export const macroCommands: Commands = {
  'kmacro-start-macro': startMacro,
  'kmacro-end-macro'(emacs) {
    endMacro(emacs);
    // Defining it was the first time.
    if (emacs.count !== 1) playMacro(emacs, lastMacro(emacs), emacs.count > 0 ? emacs.count - 1 : Infinity);
  },
  'kmacro-end-and-call-macro'(emacs) {
    if (emacs.recording) endMacro(emacs);
    playMacro(emacs, lastMacro(emacs));
    if (emacs.key?.text) emacs.offer({ [emacs.key.name]: 'kmacro-end-and-call-macro' });
  },
  'kmacro-end-or-call-macro': endOrCall,
  'kmacro-end-or-call-macro-repeat': onRing(endOrCall),
  'kmacro-start-macro-or-insert-counter': (emacs) => (isInMacro(emacs) ? insertCounter : startMacro)(emacs),
  'apply-macro-to-region-lines': applyToLines,
  'kmacro-cycle-ring-next': rearrange(() => ring.unshift(...ring.splice(-1))),
  'kmacro-cycle-ring-previous': rearrange(() => ring.push(...ring.splice(0, 1))),
  'kmacro-delete-ring-head': rearrange(() => ring.shift()),
  'kmacro-swap-ring': rearrange(() => ring.unshift(...ring.splice(1, 1))),
  'kmacro-call-ring-2nd': onRing((emacs) => playMacro(emacs, lastMacro(emacs, 1))),
  'kmacro-view-macro': onRing(showMacro),
  'kmacro-insert-counter': insertCounter,
  *'kmacro-set-counter'(emacs) {
    setOnMacro(emacs, { counter: yield* readNumber(emacs, 'Macro counter value: ') });
  },
  *'kmacro-add-counter'(emacs) {
    active.counter += yield* readNumber(emacs, 'Add to macro counter: ');
  },
  *'kmacro-set-format'(emacs) {
    setOnMacro(emacs, { format: (yield* readString(emacs, 'Macro counter format: ')) || '%d' });
  },
  *'kmacro-name-last-macro'(emacs) {
    lastMacro(emacs);
    nameMacro(emacs, yield* readString(emacs, 'Name for last kbd macro: '));
  },
  *'kmacro-bind-to-key'(emacs) {
    lastMacro(emacs);
    const prompt = emacs.state.phrase('Bind last macro to key: ');
    emacs.say(prompt);
    const { label, command, stroke, single } = yield* readSequence(emacs, prompt);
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
  repeat: repeatLast,
};
