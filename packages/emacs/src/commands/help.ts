import { describeBindings, keysByCommand, listCommands, openKeyHelp, saveDocument } from '@markeys/keymap-core';
import type { CommandGroup, Emacs, Reading } from '../context/emacs.ts';
import { historyOf, readString } from '../reading/minibuffer.ts';
import { textOf } from '../text/search.ts';

/** Asks for a command by its name, and gives its keys too. */
export function* readCommandName(emacs: Emacs, label: string): Reading<{ id: string; keys: string[] }> {
  const keysOf = keysByCommand(emacs.state, describeBindings(emacs.state));
  const ids = listCommands(emacs.state).map(({ id }) => id);
  const recent = historyOf('command').filter((id) => ids.includes(id));
  const choices = [...new Set([...recent, ...ids])].map((name) => ({ name, note: keysOf(name)[0] }));
  const id = yield* readString(emacs, label, { choices, history: 'command', exact: true });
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
    'count-words'(emacs) {
      const { from, to } = emacs.marks.active ? emacs.region() : emacs.bounds;
      const words =
        textOf(emacs.doc)
          .slice(from, to)
          .match(/[\p{L}\p{N}\p{M}']+/gu)?.length ?? 0;
      emacs.say('$1 lines, $2 words, and $3 characters', emacs.doc.slice(from, to).lines, words, to - from);
    },
    'describe-bindings': (emacs) => emacs.withView(openKeyHelp),
    imenu: (emacs) => emacs.withView(emacs.dialect.outline ?? emacs.fail('This language has no outline')),
    'save-buffer': (emacs) => void emacs.withView(saveDocument),
  },
  keys: {
    'M-x': 'execute-extended-command',
    'C-h b': 'describe-bindings',
    'M-=': 'count-words',
    'M-g i': 'imenu',
    'C-x C-s': 'save-buffer',
    'C-c C-x C-s': 'save-buffer',
  },
};
