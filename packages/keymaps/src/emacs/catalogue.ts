import { type CommandGroup, onDemand } from '@markeys/emacs';

/** The keys and names of the commands whose code comes with `on-demand.ts`. */
export const groupsOnDemand: readonly CommandGroup[] = [
  onDemand(
    'Formatting',
    {
      'C-c C-s k': 'markdown-insert-kbd',
      'C-c C-s w': 'markdown-insert-wiki-link',
      'C-c C-a w': 'markdown-insert-wiki-link',
      'C-c C-k': 'markdown-kill-thing-at-point',
      'C-c C-]': 'markdown-complete',
      'C-c C-c ]': 'markdown-complete-buffer',
      'C-c C-d': 'markdown-do',
    },
    `markdown-complete-at-point markdown-complete-region`,
  ),
  onDemand(
    'Headings',
    {},
    `markdown-insert-header markdown-remove-header markdown-promote-subtree markdown-demote-subtree
    markdown-move-subtree-up markdown-move-subtree-down markdown-kill-outline`,
  ),
  onDemand(
    'Blocks',
    {
      'C-c C-s Q': 'markdown-blockquote-region',
      'C-c C-s P': 'markdown-pre-region',
      'C-c C-s C': 'markdown-insert-gfm-code-block',
      'C-c C-s F': 'markdown-insert-foldable-block',
      'C-c C-s -': 'markdown-insert-hr',
      'C-c -': 'markdown-insert-hr',
      'C-c >': 'markdown-indent-region',
      'C-c <': 'markdown-outdent-region',
      'C-M-\\': 'indent-region',
    },
    `markdown-indent-line markdown-fill-paragraph markdown-kill-block`,
  ),
  onDemand(
    'Lists',
    { 'C-c C-c n': 'markdown-cleanup-list-numbers' },
    `markdown-promote-list-item markdown-demote-list-item markdown-move-list-item-up markdown-move-list-item-down`,
  ),
  onDemand(
    'Tables',
    {
      'C-c C-s t': 'markdown-insert-table',
      'C-c S-<down>': 'markdown-table-insert-row',
      'C-c S-<up>': 'markdown-table-delete-row',
      'C-c S-<right>': 'markdown-table-insert-column',
      'C-c S-<left>': 'markdown-table-delete-column',
      'C-c C-c t': 'markdown-table-transpose',
      'C-c C-c ^': 'markdown-table-sort-lines',
      'C-c C-c |': 'markdown-table-convert-region',
    },
    `markdown-table-align markdown-table-forward-cell markdown-table-backward-cell markdown-table-next-row
    markdown-table-move-row markdown-table-move-row-up markdown-table-move-row-down markdown-table-move-column
    markdown-table-move-column-left markdown-table-move-column-right`,
  ),
  onDemand(
    'Links',
    {
      'C-c C-l': 'markdown-insert-link',
      'C-c C-s l': 'markdown-insert-link',
      'C-c C-a l': 'markdown-insert-link',
      'C-c C-a L': 'markdown-insert-link',
      'C-c C-a r': 'markdown-insert-link',
      'C-c C-i': 'markdown-insert-image',
      'C-c TAB': 'markdown-insert-image',
      'C-c C-a u': 'markdown-insert-uri',
      'C-c C-s f': 'markdown-insert-footnote',
      'C-c C-a f': 'markdown-insert-footnote',
      'C-c C-o': 'markdown-follow-thing-at-point',
      'M-n': 'markdown-next-link',
      'M-p': 'markdown-previous-link',
      'C-c C-c c': 'markdown-check-refs',
      'C-c C-c u': 'markdown-unused-refs',
    },
    `markdown-follow-link-at-point markdown-footnote-goto-text markdown-footnote-return markdown-footnote-kill
    markdown-reference-goto-definition markdown-reference-goto-link`,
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
    markdown-up-list markdown-back-to-heading markdown-up-heading markdown-next-visible-heading
    markdown-previous-visible-heading markdown-forward-same-level markdown-backward-same-level`,
  ),
];
