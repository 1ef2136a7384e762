import { type CommandGroup, onDemand } from '@markeys/emacs';

/** The keys and names of the commands whose code comes with `on-demand.ts`. */
export const groupsOnDemand: readonly CommandGroup[] = [
  onDemand(
    'Formatting',
    { 'C-c C-]': 'markdown-complete', 'C-c C-c ]': 'markdown-complete-buffer' },
    'markdown-complete-at-point markdown-complete-region',
  ),
  onDemand(
    'Blocks',
    {
      'C-c C-s C': 'markdown-insert-gfm-code-block',
      'C-c C-s F': 'markdown-insert-foldable-block',
      'C-M-\\': 'indent-region',
    },
    'markdown-indent-line indent-for-tab-command markdown-fill-paragraph',
  ),
  onDemand(
    'Headings',
    {},
    `markdown-insert-header markdown-remove-header markdown-promote-subtree markdown-demote-subtree
    markdown-move-subtree-up markdown-move-subtree-down`,
  ),
  onDemand(
    'Lists',
    {},
    `markdown-promote-list-item markdown-demote-list-item markdown-move-list-item-up markdown-move-list-item-down`,
  ),
  onDemand(
    'Tables',
    { 'C-c C-c ^': 'markdown-table-sort-lines', 'C-c C-c |': 'markdown-table-convert-region' },
    `markdown-table-forward-cell markdown-table-backward-cell markdown-table-next-row markdown-table-move-row
    markdown-table-move-row-up markdown-table-move-row-down markdown-table-move-column markdown-table-move-column-left
    markdown-table-move-column-right`,
  ),
  onDemand(
    'Links',
    { 'C-c C-c c': 'markdown-check-refs', 'C-c C-c u': 'markdown-unused-refs' },
    'markdown-follow-wiki-link-at-point',
  ),
  onDemand(
    'Navigation',
    {
      'C-M-}': 'markdown-forward-block',
      'C-M-{': 'markdown-backward-block',
      'C-c M-h': 'markdown-mark-block',
      'C-M-h': 'mark-defun',
      'C-x n b': 'markdown-narrow-to-block',
      'C-x n s': 'markdown-narrow-to-subtree',
      'C-x n d': 'narrow-to-defun',
    },
    `markdown-forward-paragraph markdown-backward-paragraph markdown-mark-paragraph markdown-forward-page
    markdown-backward-page markdown-mark-page markdown-narrow-to-page markdown-beginning-of-text-block
    markdown-end-of-text-block markdown-mark-text-block markdown-beginning-of-list markdown-end-of-list
    markdown-kill-block markdown-kill-outline markdown-up-list markdown-back-to-heading markdown-up-heading
    markdown-next-visible-heading markdown-previous-visible-heading markdown-forward-same-level
    markdown-backward-same-level`,
  ),
];
