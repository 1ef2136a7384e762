import type { Dialect } from '@markeys/emacs';
import { fillWithDefinitions, headingAt, stepParagraph } from '@markeys/markdown-utils';
import { idsOnDemand, openHeadingPicker } from '../commands/built-in.ts';
import { blockCommands } from './blocks.ts';
import { groupsOnDemand } from './catalogue.ts';
import { contextCommands } from './context-keys.ts';
import { formattingCommands } from './formatting.ts';
import { headingCommands } from './headings.ts';
import { linkCommands } from './links.ts';
import { listCommands } from './lists.ts';
import { markupCommands } from './markup.ts';
import { navigationCommands } from './navigation.ts';
import { markdownProse, topSection } from './prose.ts';
import { structuralCommands } from './structural.ts';
import { tableCommands } from './tables.ts';

/** markdown-mode: Emacs as it is in a Markdown document. */
export const markdownMode: Dialect = {
  ...markdownProse,
  page: topSection,
  paragraph: stepParagraph,
  fill: fillWithDefinitions,
  outline: openHeadingPicker,
  comment: { open: '<!--', close: '-->' },
  loadCommands: async () => (await import('./on-demand.ts')).commandsOnDemand,
  idsOnDemand,
  // In a list or a table, promoting is another command.
  standsFor: ({ doc, point }, id) =>
    /^markdown-(pro|de)mote$/.test(id) && !headingAt(doc, point) ? undefined : equivalents[id],
  groups: [
    formattingCommands,
    headingCommands,
    structuralCommands,
    listCommands,
    navigationCommands,
    contextCommands,
    markupCommands,
    blockCommands,
    tableCommands,
    linkCommands,
    ...groupsOnDemand,
  ],
};

/** The built-in commands that Emacs has its own version of, for the palette's keys and for a host that replaces them. */
export const equivalents: Readonly<Record<string, string>> = {
  'markdown-insert-bold': 'toggleBold',
  'markdown-insert-italic': 'toggleItalic',
  'markdown-insert-code': 'toggleInlineCode',
  'markdown-insert-strike-through': 'toggleStrikethrough',
  'markdown-insert-blockquote': 'toggleQuote',
  'markdown-insert-pre': 'toggleCodeBlock',
  'markdown-insert-hr': 'insertRule',
  'markdown-insert-link': 'insertLink',
  'markdown-insert-image': 'insertImage',
  'markdown-insert-table': 'insertTable',
  'markdown-insert-footnote': 'insertFootnote',
  'markdown-insert-list-item': 'insertListItem',
  'markdown-toggle-gfm-checkbox': 'toggleTask',
  'markdown-promote': 'promoteHeading',
  'markdown-demote': 'demoteHeading',
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6].map((level) => [`markdown-insert-header-atx-${level}`, `setHeading${level}`]),
  ),
  'markdown-kill-thing-at-point': 'killElement',
  'markdown-forward-block': 'nextBlock',
  'markdown-backward-block': 'previousBlock',
  'markdown-insert-foldable-block': 'insertFoldableBlock',
  'markdown-pre-region': 'preformatBlock',
  'markdown-complete': 'completeElement',
  'markdown-insert-kbd': 'toggleInlineKey',
  'markdown-insert-wiki-link': 'toggleWikiLink',
  'markdown-insert-uri': 'toggleAngleLink',
  'markdown-table-convert-region': 'convertToTable',
  'markdown-cleanup-list-numbers': 'renumberList',
  'markdown-table-align': 'formatTable',
  'markdown-table-insert-row': 'insertRow',
  'markdown-table-delete-row': 'deleteRow',
  'markdown-table-insert-column': 'insertColumn',
  'markdown-table-delete-column': 'deleteColumn',
  'markdown-table-transpose': 'transposeTable',
  'markdown-table-sort-lines': 'sortTable',
  'markdown-outline-next': 'nextHeading',
  'markdown-outline-previous': 'previousHeading',
  'markdown-outline-next-same-level': 'nextSiblingHeading',
  'markdown-outline-previous-same-level': 'previousSiblingHeading',
  'markdown-outline-up': 'parentHeading',
  'comment-dwim': 'toggleComment',
  imenu: 'openHeadingPicker',
  'describe-bindings': 'openKeyHelp',
  'fill-paragraph': 'fillParagraph',
  'save-buffer': 'save',
  'undo-redo': 'redo',
};
