import { isolateHistory } from '@codemirror/commands';
import type { Stroke } from '@markeys/keymap-core';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';

/** Recorded keys, and their counter. */
export interface Macro {
  keys: readonly Stroke[];
  counter: number;
  /** The counter as it was last inserted. */
  inserted: number;
  format: (counter: number) => string;
}

const ringSize = 9;
const fresh = (): Macro => ({ keys: [], counter: 0, inserted: 0, format: String });

/** The macros of a page's editors. */
export const macros = {
  /** The last one first. */
  ring: [] as Macro[],
  /** The one that is being defined or played, whose counter the commands mean. */
  active: fresh(),
  /** What has been set for the one that is defined next. */
  planned: {} as Partial<Macro>,
  /** What is left of the one that is being played. */
  rounds: [].values() as Iterator<readonly Stroke[]>,
};

/** Whether a macro is being defined or played. */
export const isInMacro = (emacs: Emacs): boolean => !!emacs.recording || emacs.playing;

/** The last macro, or an earlier one. */
export const lastMacro = (emacs: Emacs, index = 0): Macro =>
  macros.ring[index] ?? emacs.fail('No kbd macro has been defined');

function* rounds(keys: readonly Stroke[], times: number): Generator<readonly Stroke[]> {
  for (let left = times; left > 0; left--) yield keys;
}

/** Plays a macro as often as the argument says; with 0, until a command in it fails. */
export function playMacro(emacs: Emacs, macro: Macro, times = emacs.count > 0 ? emacs.count : Infinity): void {
  if (isInMacro(emacs)) emacs.fail('A keyboard macro cannot call itself');
  macros.active = macro;
  macros.rounds = rounds(macro.keys, times);
  // It is an undo step of its own, even if it only types on.
  emacs.dispatch({ annotations: isolateHistory.of('full') });
  emacs.play(macros.rounds);
}

/** With `C-u` it plays the last macro and adds to it; with `C-u C-u` it only adds. */
function startMacro(emacs: Emacs): void {
  if (emacs.recording) emacs.fail('Already defining keyboard macro');
  const { argument } = emacs;
  const continued = argument?.raw ? macros.ring[0] : undefined;
  if (continued && argument?.value === 4) playMacro(emacs, continued, 1);
  macros.active = continued ?? {
    ...fresh(),
    ...macros.planned,
    ...(argument && !argument.raw && { counter: argument.value }),
  };
  macros.planned = {};
  emacs.recording = [...macros.active.keys];
  emacs.say('Defining kbd macro...');
}

function endMacro(emacs: Emacs): void {
  const keys = (emacs.recording ?? emacs.fail('Not defining kbd macro')).slice(0, emacs.recordedBefore);
  emacs.recording = undefined;
  emacs.say(keys.length ? 'Keyboard macro defined' : 'Ignore empty macro');
  if (!keys.length) return;
  macros.active.keys = keys;
  if (macros.ring[0] !== macros.active) macros.ring.unshift(macros.active);
  macros.ring.splice(ringSize);
}

/** Ends the macro that is being defined, or else plays the last. */
export function endOrCall(emacs: Emacs): void {
  if (emacs.recording) endMacro(emacs);
  else playMacro(emacs, lastMacro(emacs, emacs.argument?.raw ? 1 : 0), emacs.argument?.raw ? 1 : undefined);
}

/** Inserts the counter and adds to it; with `C-u`, inserts it as it last was. */
export function insertCounter(emacs: Emacs): void {
  const again = emacs.argument?.raw;
  if (!again) macros.active.inserted = macros.active.counter;
  emacs.edit((draft) => draft.insert(macros.active.format(macros.active.inserted)));
  if (!again) macros.active.counter += emacs.count;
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
export const macroCommands: CommandGroup = {
  category: 'Macros',
  commands: {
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
    'kmacro-start-macro-or-insert-counter': (emacs) => (isInMacro(emacs) ? insertCounter : startMacro)(emacs),
    repeat: repeatLast,
  },
  keys: {
    'C-x (': 'kmacro-start-macro',
    'C-x C-k C-s': 'kmacro-start-macro',
    'C-x )': 'kmacro-end-macro',
    'C-x e': 'kmacro-end-and-call-macro',
    '<f3>': 'kmacro-start-macro-or-insert-counter',
    '<f4>': 'kmacro-end-or-call-macro',
    'C-x z': 'repeat',
  },
};
