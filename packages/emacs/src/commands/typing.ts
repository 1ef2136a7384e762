import type { CommandGroup } from '../context/emacs.ts';
import { openMinibuffer } from '../reading/minibuffer.ts';
import { readQuoted } from '../reading/read-keys.ts';

/** Putting text in. */
export const typingCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'self-insert-command': (emacs) => emacs.typeKey(),
    *'quoted-insert'(emacs) {
      const prompt = openMinibuffer(emacs, 'C-q-');
      let text: string;
      try {
        text = emacs.repeated(yield* readQuoted(emacs));
      } finally {
        prompt.close();
      }
      emacs.edit((draft) => draft.insert(text));
    },
  },
  keys: { 'C-q': 'quoted-insert' },
};
