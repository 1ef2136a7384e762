import type { CommandGroup } from '../context/emacs.ts';
import { onDemand } from '../context/on-demand.ts';

/** The keys and names of the commands whose code is in `on-demand/`. */
export const groupsOnDemand: readonly CommandGroup[] = [
  onDemand(
    'Motion',
    {
      'C-M-f': 'forward-sexp',
      'C-M-<right>': 'forward-sexp',
      'C-M-b': 'backward-sexp',
      'C-M-<left>': 'backward-sexp',
      'M-g g': 'goto-line',
      'M-g M-g': 'goto-line',
      'M-g c': 'goto-char',
      'C-M-d': 'down-list',
      'C-M-u': 'backward-up-list',
    },
    'forward-list backward-list up-list subword-mode',
  ),
  onDemand(
    'Mark and region',
    {
      'C-M-SPC': 'mark-sexp',
      'C-M-@': 'mark-sexp',
      'C-x C-p': 'mark-page',
      'C-x C-SPC': 'pop-global-mark',
      'C-x C-@': 'pop-global-mark',
      'C-x n n': 'narrow-to-region',
      'C-x n p': 'narrow-to-page',
      'C-x n w': 'widen',
    },
    'mark-end-of-sentence keyboard-escape-quit',
  ),
  onDemand(
    'Killing and yanking',
    { 'M-z': 'zap-to-char', 'C-M-k': 'kill-sexp', 'C-M-DEL': 'backward-kill-sexp' },
    'zap-up-to-char kill-paragraph backward-kill-paragraph delete-region copy-region-as-kill delete-forward-char',
  ),
  onDemand(
    'Editing',
    {
      'C-x 8': 'compose-character',
      'C-x C-;': 'comment-line',
      'C-x f': 'set-fill-column',
      'M-(': 'insert-parentheses',
      'M-)': 'move-past-close-and-reindent',
      'C-M-t': 'transpose-sexps',
      'C-x TAB': 'indent-rigidly',
      'M-i': 'tab-to-tab-stop',
      'C-M-o': 'split-line',
      'M-j': 'default-indent-new-line',
      'C-M-j': 'default-indent-new-line',
    },
    `insert-char comment-region uncomment-region comment-or-uncomment-region comment-kill transpose-paragraphs delete-pair
    raise-sexp upcase-dwim downcase-dwim capitalize-dwim upcase-initials-region indent-relative indent-rigidly-left
    indent-rigidly-right newline-and-indent join-line center-line center-paragraph center-region fill-region
    fill-region-as-paragraph auto-fill-mode tabify untabify cycle-spacing fixup-whitespace whitespace-cleanup
    align-regexp sort-lines sort-fields sort-numeric-fields sort-columns sort-paragraphs reverse-region
    delete-duplicate-lines flush-lines delete-matching-lines keep-lines delete-non-matching-lines`,
  ),
  onDemand(
    'Search',
    {
      'C-s': 'isearch-forward',
      'C-r': 'isearch-backward',
      'C-M-s': 'isearch-forward-regexp',
      'C-M-r': 'isearch-backward-regexp',
      'M-%': 'query-replace',
      'C-M-%': 'query-replace-regexp',
      'C-M-c': 'exit-recursive-edit',
      'M-s w': 'isearch-forward-word',
      'M-s _': 'isearch-forward-symbol',
      'M-s .': 'isearch-forward-symbol-at-point',
      'M-s o': 'occur',
      'M-g n': 'next-error',
      'M-g M-n': 'next-error',
      'M-g p': 'previous-error',
      'M-g M-p': 'previous-error',
      'C-x o': 'other-window',
      'C-x 1': 'delete-other-windows',
    },
    'replace-string replace-regexp how-many count-matches list-matching-lines',
  ),
  onDemand('Registers', {
    'C-x r s': 'copy-to-register',
    'C-x r x': 'copy-to-register',
    'C-x r r': 'copy-rectangle-to-register',
    'C-x r i': 'insert-register',
    'C-x r g': 'insert-register',
    'C-x r SPC': 'point-to-register',
    'C-x r j': 'jump-to-register',
    'C-x r n': 'number-to-register',
    'C-x r +': 'increment-register',
  }),
  onDemand(
    'Macros',
    {
      'C-x C-k C-k': 'kmacro-end-or-call-macro-repeat',
      'C-x C-k r': 'apply-macro-to-region-lines',
      'C-x C-k C-n': 'kmacro-cycle-ring-next',
      'C-x C-k C-p': 'kmacro-cycle-ring-previous',
      'C-x C-k C-d': 'kmacro-delete-ring-head',
      'C-x C-k C-t': 'kmacro-swap-ring',
      'C-x C-k C-l': 'kmacro-call-ring-2nd',
      'C-x C-k C-v': 'kmacro-view-macro',
      'C-x C-k C-i': 'kmacro-insert-counter',
      'C-x C-k TAB': 'kmacro-insert-counter',
      'C-x C-k C-c': 'kmacro-set-counter',
      'C-x C-k C-a': 'kmacro-add-counter',
      'C-x C-k C-f': 'kmacro-set-format',
      'C-x C-k n': 'kmacro-name-last-macro',
      'C-x C-k b': 'kmacro-bind-to-key',
      'C-x C-k x': 'kmacro-to-register',
      'C-x C-k q': 'kbd-macro-query',
      'C-x q': 'kbd-macro-query',
    },
    'call-last-kbd-macro name-last-kbd-macro',
  ),
  onDemand(
    'Help and files',
    {
      'C-h k': 'describe-key',
      'C-h c': 'describe-key',
      'C-h w': 'where-is',
    },
    'count-words-region',
  ),
];
