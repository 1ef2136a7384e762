import { startCompletion } from '@codemirror/autocomplete';
import * as standard from '@codemirror/commands';
import { nextDiagnostic, openLintPanel, previousDiagnostic } from '@codemirror/lint';
import type { Command } from '@codemirror/view';
import { type EditorCommand, titleOf } from '@markeys/keymap-core';
import { bracketCommands, goToBracket } from './brackets.ts';
import { commenting, editingCommands, tab } from './editing.ts';
import { find, findCommands, findSteps, replace } from './find.ts';
import { fold, foldingCommands, toggleFold } from './folding.ts';
import { occurrenceCommands, selectAllOccurrences, selectNextOccurrence } from './occurrences.ts';
import { type Enclosing, expandSelection, selectionCommands, selectLine } from './selection.ts';
import { wordCommands } from './words.ts';

/** Those that keys have without our help, by VS Code's names, so that they can be given other keys. */
const standardCommands: Record<string, Command> = {
  cursorLeft: standard.cursorCharLeft,
  cursorRight: standard.cursorCharRight,
  cursorUp: standard.cursorLineUp,
  cursorDown: standard.cursorLineDown,
  cursorHome: standard.cursorLineBoundaryBackward,
  cursorEnd: standard.cursorLineBoundaryForward,
  cursorLineStart: standard.cursorLineStart,
  cursorLineEnd: standard.cursorLineEnd,
  cursorTop: standard.cursorDocStart,
  cursorBottom: standard.cursorDocEnd,
  cursorPageUp: standard.cursorPageUp,
  cursorPageDown: standard.cursorPageDown,
  cursorLeftSelect: standard.selectCharLeft,
  cursorRightSelect: standard.selectCharRight,
  cursorUpSelect: standard.selectLineUp,
  cursorDownSelect: standard.selectLineDown,
  cursorHomeSelect: standard.selectLineBoundaryBackward,
  cursorEndSelect: standard.selectLineBoundaryForward,
  cursorLineStartSelect: standard.selectLineStart,
  cursorLineEndSelect: standard.selectLineEnd,
  cursorTopSelect: standard.selectDocStart,
  cursorBottomSelect: standard.selectDocEnd,
  cursorPageUpSelect: standard.selectPageUp,
  cursorPageDownSelect: standard.selectPageDown,
  selectAll: standard.selectAll,
  deleteLeft: standard.deleteCharBackward,
  deleteRight: standard.deleteCharForward,
  deleteAllLeft: standard.deleteToLineStart,
  deleteAllRight: standard.deleteToLineEnd,
  lineBreakInsert: standard.splitLine,
  transposeLetters: standard.transposeChars,
  toggleTabFocusMode: standard.toggleTabFocusMode,
  triggerSuggest: startCompletion,
  nextProblem: nextDiagnostic,
  previousProblem: previousDiagnostic,
  showProblems: openLintPanel,
  tab,
  doNothing: () => true,
};

const byCategory: Record<string, Record<string, Command>> = {
  Text: { ...standardCommands, ...wordCommands, ...editingCommands, ...bracketCommands },
  Selection: { ...selectionCommands, ...occurrenceCommands },
  Find: findCommands,
  Folding: foldingCommands,
};

/** The commands that only this keymap has. Their ids start with `vscode.`. */
export const ownCommands = (): EditorCommand[] =>
  Object.entries(byCategory).flatMap(([category, commands]) =>
    Object.entries(commands).map(([name, run]) => ({ id: `vscode.${name}`, title: titleOf(name), category, run })),
  );

/** VS Code's versions of commands that every keymap has. */
export const replacedCommands = (enclosing: Enclosing): Record<string, Command> => ({
  ...{ find, replace, ...findSteps, fold, toggleFold, goToBracket },
  ...{ addComment: commenting(true), removeComment: commenting(false) },
  ...{ selectLine, selectNextOccurrence, selectAllOccurrences, expandSelection: expandSelection(enclosing) },
});
