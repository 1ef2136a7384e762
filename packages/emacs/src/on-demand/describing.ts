import { findCommand } from '@markeys/keymap-core';
import { emacsLabel } from '../base/notation.ts';
import { readCommandName } from '../commands/help.ts';
import type { Commands } from '../context/emacs.ts';
import { readSequence } from '../reading/read-keys.ts';

/** Questions about keys. */
export const describingCommands: Commands = {
  *'describe-key'(emacs) {
    const label = emacs.state.phrase('Describe the following key: ');
    emacs.say(label);
    const { command, names, single, stroke } = yield* readSequence(emacs, label);
    const keys = emacsLabel(names);
    const id = typeof command === 'string' ? command : single && stroke.text ? 'self-insert-command' : undefined;
    if (id)
      emacs.say(
        '$1 runs the command $2 ($3)',
        keys,
        id,
        emacs.state.phrase(findCommand(emacs.state, id)?.category ?? ''),
      );
    else emacs.say(command ? '$ runs a command of this page' : '$ is undefined', keys);
  },
  *'where-is'(emacs) {
    const { id, keys } = yield* readCommandName(emacs, 'Where is command: ');
    emacs.say(keys.length ? '$1 is on $2' : '$1 is not on any key', id, keys.join(', '));
  },
};
