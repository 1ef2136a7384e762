import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { listCommands, markeys } from '../src/index.ts';

/** Hosts and stored bindings name these. Unlike the API report, this list is never regenerated: it only grows. */
const released = `addComment addCursorAbove addCursorBelow addCursorsToLineEnds clearHeading continueMarkup
copyLineDown copyLineUp decreaseHeadingLevel deleteColumn deleteLine deleteMarkupBackward deleteRow demoteHeading
expandSelection fillParagraph findNext findPrevious find foldAll fold formatTable goToBracket goToLine
increaseHeadingLevel indentListItem indent insertColumn insertFootnote insertImage insertLineAbove insertLineBelow
insertLink insertListItem insertRow insertRule insertTableOfContents insertTable joinLines killElement moveColumnLeft
moveColumnRight moveLineDown moveLineUp moveListItemDown moveListItemUp moveRowDown moveRowUp moveSectionDown
moveSectionUp nextHeading nextSiblingHeading nextTableCell openCommandPalette openHeadingPicker openKeyHelp
outdentListItem outdent parentHeading previousHeading previousSiblingHeading previousTableCell promoteHeading redo
removeComment renumberList replace save selectAllOccurrences selectLine selectNextOccurrence setHeading1 setHeading2
setHeading3 setHeading4 setHeading5 setHeading6 sortTable tabBackward tabForward toggleBold toggleBulletList
toggleCodeBlock toggleComment toggleFold toggleInlineCode toggleItalic toggleMath toggleNumberedList toggleQuote
toggleStrikethrough toggleTaskList toggleTask transposeTable trimTrailingWhitespace undoCursor undo unfoldAll unfold
updateTableOfContents`.split(/\s+/);

test('every command id of a release is still there [KEY-4.4]', () => {
  const ids = listCommands(EditorState.create({ extensions: markeys() })).map(({ id }) => id);
  expect(released.filter((id) => !ids.includes(id))).toEqual([]);
});
