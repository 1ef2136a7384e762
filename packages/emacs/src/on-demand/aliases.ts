import type { Commands, Emacs } from '../context/emacs.ts';

const aliases = {
  'join-line': 'delete-indentation',
  'newline-and-indent': 'default-indent-new-line',
  'delete-forward-char': 'delete-char',
  'copy-region-as-kill': 'kill-ring-save',
  'keyboard-escape-quit': 'keyboard-quit',
  'delete-matching-lines': 'flush-lines',
  'delete-non-matching-lines': 'keep-lines',
  'list-matching-lines': 'occur',
  'count-matches': 'how-many',
  'count-words-region': 'count-words',
  'name-last-kbd-macro': 'kmacro-name-last-macro',
};

/** Emacs's other names for commands. */
export const aliasCommands: Commands = Object.fromEntries(
  Object.entries(aliases).map(([alias, id]) => [alias, (emacs: Emacs) => emacs.call(id)]),
);
