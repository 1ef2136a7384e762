import { ownCommands } from '../commands/all.ts';

/** Our ids, each with the names that VS Code and Markdown All in One have for it, less their prefixes. */
const names = `
addComment addCommentLine; addCursorAbove insertCursorAbove; addCursorBelow insertCursorBelow;
addCursorsToLineEnds insertCursorAtEndOfEachLineSelected; continueMarkup onEnterKey;
copyLineDown copyLinesDownAction onCopyLineDown; copyLineUp copyLinesUpAction onCopyLineUp;
decreaseHeadingLevel toggleHeadingDown; deleteLine deleteLines; deleteMarkupBackward onBackspaceKey;
expandSelection smartSelect.expand smartSelect.grow; find find; findNext nextMatchFindAction;
findPrevious previousMatchFindAction; fold fold; foldAll foldAll; formatDocument formatDocument; goToBracket jumpToBracket;
goToLine gotoLine; goToLinkOrDefinition revealDefinition goToDeclaration; increaseHeadingLevel toggleHeadingUp;
indent indentLines onIndentLines; insertImage insertImageFromWorkspace; insertLineAbove insertLineBefore;
insertLineBelow insertLineAfter onCtrlEnterKey; insertLink insertLinkFromWorkspace; insertTableOfContents toc.create;
joinLines joinLines; moveLineDown moveLinesDownAction onMoveLineDown; moveLineUp moveLinesUpAction onMoveLineUp;
openCommandPalette showCommands; openHeadingPicker gotoSymbol; openKeyHelp openGlobalKeybindings;
outdent outdent outdentLines onOutdentLines; redo redo; removeComment removeCommentLine; rename rename;
replace startFindReplaceAction; save files.save; selectAllOccurrences selectHighlights changeAll;
selectLine expandLineSelection; selectNextOccurrence addSelectionToNextFindMatch; tabBackward onShiftTabKey;
tabForward onTabKey; toggleBold toggleBold; toggleBulletList toggleList; toggleCodeBlock toggleCodeBlock;
toggleComment commentLine; toggleFold toggleFold; toggleInlineCode toggleCodeSpan; toggleItalic toggleItalic;
toggleMath toggleMath; toggleStrikethrough toggleStrikethrough; toggleTask checkTaskList;
trimTrailingWhitespace trimTrailingWhitespace; undo undo; undoCursor cursorUndo; unfold unfold; unfoldAll unfoldAll;
updateTableOfContents toc.update; vscode.cancelSelection removeSecondaryCursors;
vscode.cursorWordEndRight cursorWordRight; vscode.cursorWordEndRightSelect cursorWordRightSelect;
vscode.cursorWordLeft cursorWordStartLeft; vscode.cursorWordLeftSelect cursorWordStartLeftSelect;
vscode.doNothing noop; vscode.formatSelection formatSelection; vscode.nextProblem marker.next marker.nextInFiles;
vscode.nextSelectionMatch nextSelectionMatchFindAction; vscode.nextWordOccurrence wordHighlight.next;
vscode.previousProblem marker.prev marker.prevInFiles; vscode.previousSelectionMatch previousSelectionMatchFindAction;
vscode.previousWordOccurrence wordHighlight.prev; vscode.showProblems quickFix view.problems;
vscode.shrinkSelection smartSelect.shrink; vscode.toggleBlockComment blockComment`;

const prefixes =
  /^(default:)?(editor\.(action\.)?|workbench\.actions?\.|actions\.|markdown\.(extension\.(editing\.)?|editor\.))?/;

/** Our id for a command of VS Code's, if we have it. */
export function idOfCommand(command: string): string | undefined {
  const name = command.replace(prefixes, '') || 'noop';
  const listed = names
    .split(';')
    .map((entry) => entry.trim().split(/\s+/))
    .find((entry) => entry.includes(name, 1));
  return listed?.[0] ?? ownCommands().find(({ id }) => id === `vscode.${name}`)?.id;
}
