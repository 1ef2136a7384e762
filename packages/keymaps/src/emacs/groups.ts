import { argumentCommands } from '../../../emacs/src/commands/arguments.ts';
import { helpCommands } from '../../../emacs/src/commands/help.ts';
import { searchCommands } from '../../../emacs/src/commands/isearch.ts';
import { killCommands } from '../../../emacs/src/commands/killing.ts';
import { caseCommands } from '../../../emacs/src/commands/letter-case.ts';
import { macroCommands } from '../../../emacs/src/commands/macros.ts';
import { motionCommands } from '../../../emacs/src/commands/motion.ts';
import { rectangleCommands } from '../../../emacs/src/commands/rectangles.ts';
import { regionCommands } from '../../../emacs/src/commands/region.ts';
import { registerCommands } from '../../../emacs/src/commands/registers.ts';
import { transposeCommands } from '../../../emacs/src/commands/transpose.ts';
import { typingCommands } from '../../../emacs/src/commands/typing.ts';
import { undoCommands } from '../../../emacs/src/commands/undo.ts';
import { whitespaceCommands } from '../../../emacs/src/commands/whitespace.ts';
import { yankCommands } from '../../../emacs/src/commands/yanking.ts';
import type { CommandGroup } from '../../../emacs/src/loop/session.ts';
import { contextCommands } from './context-keys.ts';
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
