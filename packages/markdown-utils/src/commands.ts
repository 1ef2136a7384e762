// The commands that every editor's registry has, each under its name here.
export { toggleCodeBlock } from './blocks/code-block.ts';
export { fillParagraph } from './blocks/fill.ts';
export { insertRule } from './blocks/insert.ts';
export { toggleQuote } from './blocks/quote.ts';
export { killElement } from './elements/element.ts';
export { insertTableOfContents, updateTableOfContents } from './headings/contents.ts';
export {
  clearHeading,
  decreaseHeadingLevel,
  demoteHeading,
  increaseHeadingLevel,
  promoteHeading,
  setHeading1,
  setHeading2,
  setHeading3,
  setHeading4,
  setHeading5,
  setHeading6,
} from './headings/levels.ts';
export { moveSectionDown, moveSectionUp } from './headings/move-section.ts';
export {
  nextHeading,
  nextSiblingHeading,
  parentHeading,
  previousHeading,
  previousSiblingHeading,
} from './headings/outline.ts';
export { toggleBold, toggleInlineCode, toggleItalic, toggleMath, toggleStrikethrough } from './inline/toggle.ts';
export { insertFootnote } from './links/footnote.ts';
export { insertImage, insertLink } from './links/link.ts';
export { continueMarkup, deleteMarkupBackward, insertListItem } from './lists/continue.ts';
export { copyLineDown, copyLineUp, moveLineDown, moveLineUp } from './lists/line-moves.ts';
export { indentListItem, moveListItemDown, moveListItemUp, outdentListItem } from './lists/nesting.ts';
export { renumberList } from './lists/numbering.ts';
export { toggleBulletList, toggleNumberedList, toggleTask, toggleTaskList } from './lists/toggle.ts';
export { formatTable, insertTable, nextTableCell, previousTableCell } from './tables/commands.ts';
export {
  deleteColumn,
  deleteRow,
  insertColumn,
  insertRow,
  moveColumnLeft,
  moveColumnRight,
  moveRowDown,
  moveRowUp,
  sortTable,
  transposeTable,
} from './tables/rearrange.ts';
