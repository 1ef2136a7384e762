import { contextCommands } from './context-keys.ts';
import { argumentCommands } from './core/arguments.ts';
import { helpCommands } from './core/help.ts';
import { searchCommands } from './core/isearch.ts';
import { killCommands } from './core/killing.ts';
import { caseCommands } from './core/letter-case.ts';
import { macroCommands } from './core/macros.ts';
import { motionCommands } from './core/motion.ts';
import { rectangleCommands } from './core/rectangles.ts';
import { regionCommands } from './core/region.ts';
import { registerCommands } from './core/registers.ts';
import type { CommandGroup } from './core/session.ts';
import { transposeCommands } from './core/transpose.ts';
import { typingCommands } from './core/typing.ts';
import { undoCommands } from './core/undo.ts';
import { whitespaceCommands } from './core/whitespace.ts';
import { yankCommands } from './core/yanking.ts';
import { formattingCommands } from './formatting.ts';
import { headingCommands } from './headings.ts';
import { linkCommands } from './links.ts';
import { listCommands } from './lists.ts';
import { navigationCommands } from './navigation.ts';
import { structuralCommands } from './structural.ts';
import { tableCommands } from './tables.ts';

/** Every command and key of the Emacs keymap. */
export const commandGroups: readonly CommandGroup[] = [
  motionCommands,
  argumentCommands,
  regionCommands,
  killCommands,
  yankCommands,
  typingCommands,
  transposeCommands,
  caseCommands,
  whitespaceCommands,
  undoCommands,
  searchCommands,
  rectangleCommands,
  registerCommands,
  macroCommands,
  helpCommands,
  formattingCommands,
  headingCommands,
  structuralCommands,
  listCommands,
  tableCommands,
  linkCommands,
  navigationCommands,
  contextCommands,
];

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
