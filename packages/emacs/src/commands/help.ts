import {
  describeBindings,
  findCommand,
  keysByCommand,
  listCommands,
  openKeyHelp,
  saveDocument,
} from '@markeys/keymap-core';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';
import { historyOf, readString } from '../reading/minibuffer.ts';
import { readSequence } from '../reading/read-keys.ts';
import { textOf } from '../text/search.ts';

function* readCommandName(emacs: Emacs, label: string): Reading<{ id: string; keys: string[] }> {
  const keysOf = keysByCommand(emacs.state, describeBindings(emacs.state));
  const ids = listCommands(emacs.state).map(({ id }) => id);
  const recent = historyOf('command').filter((id) => ids.includes(id));
  const choices = [...new Set([...recent, ...ids])].map((name) => ({ name, note: keysOf(name)[0] }));
  const id = yield* readString(emacs, label, { choices, history: 'command' });
  return { id, keys: keysOf(id) };
}

/** Running commands by name, help, and saving. */
export const helpCommands: CommandGroup = {
  category: 'Help and files',
  commands: {
    *'execute-extended-command'(emacs) {
      const { id, keys } = yield* readCommandName(emacs, 'M-x ');
      if (keys[0]) emacs.say('You can run the command "$1" with $2', id, keys[0]);
      emacs.current = id;
      emacs.key = undefined;
      yield* emacs.call(id);
      if (id !== 'repeat' && id !== 'execute-extended-command') emacs.repeatable = { id, argument: emacs.argument };
    },
    *'describe-key'(emacs) {
      const label = emacs.state.phrase('Describe the following key: ');
      emacs.say(label);
      const { command, label: keys, single, stroke } = yield* readSequence(emacs, label);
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
    'describe-bindings': (emacs) => emacs.withView(openKeyHelp),
    imenu: (emacs) => emacs.withView(emacs.dialect.outline ?? emacs.fail('This language has no outline')),
    'count-words'(emacs) {
      const { from, to } = emacs.marks.active ? emacs.region() : { from: 0, to: emacs.doc.length };
      const words =
        textOf(emacs.doc)
          .slice(from, to)
          .match(/[\p{L}\p{N}\p{M}']+/gu)?.length ?? 0;
      emacs.say('$1 lines, $2 words, and $3 characters', emacs.doc.slice(from, to).lines, words, to - from);
    },
    'save-buffer': (emacs) => void emacs.withView(saveDocument),
  },
  keys: {
    'M-x': 'execute-extended-command',
    'C-h k': 'describe-key',
    'C-h c': 'describe-key',
    'C-h w': 'where-is',
    'C-h b': 'describe-bindings',
    'M-g i': 'imenu',
    'M-=': 'count-words',
    'C-x C-s': 'save-buffer',
    'C-c C-x C-s': 'save-buffer',
  },
};
