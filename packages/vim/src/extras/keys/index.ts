// The rest of Vim's keys, and the options that change editing.

import type { BuiltIns } from '@markeys/vimscript/built-ins';
import type { Context } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';
import type { Editing } from '../../context/editing.ts';
import { virtualBlock, virtualOffset, virtualOverrides, virtualRange } from '../state/virtual-edit.ts';
import { commandLineKey, completeByMode } from './command-line-keys.ts';
import { windowKinds } from './command-window.ts';
import { completionFunctions } from './completion.ts';
import { menuEffects } from './completion-menu.ts';
import { declarationCommands, declarationFunctions } from './declarations.ts';
import { digraphCommands, digraphFunctions, readDigraph } from './digraphs.ts';
import { computedFolds, markerOverrides } from './fold-methods.ts';
import { foldFunctions, foldingCommands } from './folding.ts';
import { formatAutomatically, formattingOverrides } from './formatting.ts';
import { putLines } from './insert-keys.ts';
import { completeLine, lineCompletionFunctions } from './line-completion.ts';
import { matchCommands, matchEffects, matchFunctions, matchMarks } from './matches.ts';
import { newLineOverrides } from './new-lines.ts';
import { normalCommands, tildeOverride } from './normal-keys.ts';
import { editingOptions } from './options.ts';
import { screenCommands } from './screen-keys.ts';
import { commandKey, resumeSelecting, selectCommands } from './select-mode.ts';
import { sourceCodeMotions } from './source-code.ts';
import { timeCommands, travelInTime, undoFunctions, undoTo } from './time-travel.ts';
import { insertKey, type, typingOverrides, watchesTyping } from './typing.ts';
import { virtualReplaceCommands } from './virtual-replace.ts';

/** Their keys, commands and options. An override returns false to leave the everyday command its turn. */
export const keyDefinitions: readonly Definitions[] = [
  editingOptions,
  matchCommands,
  digraphCommands,
  selectCommands,
  virtualReplaceCommands,
  timeCommands,
  markerOverrides,
  foldingCommands,
  screenCommands,
  sourceCodeMotions,
  declarationCommands,
  normalCommands,
  virtualOverrides,
  formattingOverrides,
  newLineOverrides,
  typingOverrides,
  tildeOverride,
];

/** Their functions of Vim script. */
export const editingFunctions = (vim: Context): BuiltIns => ({
  ...digraphFunctions(vim),
  ...completionFunctions(vim),
  ...undoFunctions(vim),
  ...lineCompletionFunctions(vim),
  ...declarationFunctions(vim),
  ...foldFunctions(vim),
  ...matchFunctions(vim),
  getcmdwintype: () => windowKinds.get(vim) ?? '',
});

/** Their part in the everyday commands. */
export const editing: Editing = {
  commandKey,
  afterCommand(vim, hasEdited) {
    resumeSelecting(vim);
    if (hasEdited && !vim.insertion && /^(d|g?[JpP]$)/.test(vim.input.keys.join('').replace(/^(\d|".)*/, '')))
      formatAutomatically(vim);
  },
  insertKey,
  watchesTyping,
  type,
  commandLineKey,
  completeLine,
  folds: computedFolds,
  readDigraph,
  virtualBlock,
  virtualRange,
  matchMarks,
  completeByMode,
  travelInTime,
  undoTo,
  virtualOffset,
  putLines,
  effects: (vim) => [...menuEffects(vim), ...matchEffects(vim)],
};
