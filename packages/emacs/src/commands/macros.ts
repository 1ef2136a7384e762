import type { Stroke } from '@markeys/keymap-core';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';

let lastMacro: Stroke[] | undefined;
let counter = 0;

function startMacro(emacs: Emacs): void {
  if (emacs.recording) emacs.fail('Already defining keyboard macro');
  const { argument } = emacs;
  emacs.recording = argument?.raw ? [...(lastMacro ?? [])] : [];
  counter = argument && !argument.raw ? argument.value : 0;
  emacs.say('Defining kbd macro...');
}

function endMacro(emacs: Emacs): void {
  const keys = (emacs.recording ?? emacs.fail('Not defining kbd macro')).slice(0, emacs.recordedBefore);
  emacs.recording = undefined;
  if (keys.length) lastMacro = keys;
  emacs.say(keys.length ? 'Keyboard macro defined' : 'Ignore empty macro');
}

/** Plays the macro as often as the argument says; with 0, until a command in it fails. */
function callMacro(emacs: Emacs): void {
  if (emacs.playing || emacs.recording) emacs.fail('A keyboard macro cannot call itself');
  const keys = lastMacro ?? emacs.fail('No kbd macro has been defined');
  emacs.play(keys, emacs.count > 0 ? emacs.count : Infinity);
}

function* repeatLast(emacs: Emacs): Reading {
  const { id, argument, key } = emacs.repeatable ?? emacs.fail('There is nothing to repeat');
  const ownKey = emacs.key;
  emacs.argument ??= argument;
  emacs.key = key;
  emacs.current = id;
  yield* emacs.call(id);
  emacs.offerAgain('repeat', ownKey);
}

/** Keyboard macros, and repeating. */
export const macroCommands: CommandGroup = {
  category: 'Macros',
  commands: {
    'kmacro-start-macro': startMacro,
    'kmacro-end-macro': endMacro,
    'kmacro-end-and-call-macro'(emacs) {
      if (emacs.recording) endMacro(emacs);
      callMacro(emacs);
      emacs.offerAgain('kmacro-end-and-call-macro', emacs.key);
    },
    'kmacro-end-or-call-macro': (emacs) => (emacs.recording ? endMacro : callMacro)(emacs),
    'kmacro-start-macro-or-insert-counter'(emacs) {
      if (!emacs.recording && !emacs.playing) return startMacro(emacs);
      emacs.edit((draft) => draft.insert(String(counter)));
      counter += emacs.count;
    },
    repeat: repeatLast,
  },
  keys: {
    'C-x (': 'kmacro-start-macro',
    'C-x )': 'kmacro-end-macro',
    'C-x e': 'kmacro-end-and-call-macro',
    '<f3>': 'kmacro-start-macro-or-insert-counter',
    '<f4>': 'kmacro-end-or-call-macro',
    'C-x z': 'repeat',
  },
};
