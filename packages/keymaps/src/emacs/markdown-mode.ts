import type { Dialect } from '@markeys/emacs';
import { fillParagraphs } from '@markeys/markdown-utils';
import { openHeadingPicker } from '../commands/built-in.ts';
import { contextCommands } from './context-keys.ts';
import { formattingCommands } from './formatting.ts';
import { headingCommands } from './headings.ts';
import { linkCommands } from './links.ts';
import { listCommands } from './lists.ts';
import { navigationCommands } from './navigation.ts';
import { markdownProse, topSection } from './prose.ts';
import { structuralCommands } from './structural.ts';
import { tableCommands } from './tables.ts';

/** markdown-mode: Emacs as it is in a Markdown document. */
export const markdownMode: Dialect = {
  ...markdownProse,
  page: topSection,
  fill: fillParagraphs,
  outline: openHeadingPicker,
  groups: [
    formattingCommands,
    headingCommands,
    structuralCommands,
    listCommands,
    tableCommands,
    linkCommands,
    navigationCommands,
    contextCommands,
  ],
};

/** The built-in commands that Emacs has its own version of, so that the palette can show a key for them. */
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
  'fill-paragraph': 'fillParagraph',
  'save-buffer': 'save',
  'undo-redo': 'redo',
};
