import type { Descriptions } from '@markeys/vim';

/** What Markdown adds to Vim's keys. */
export const markdownDescriptions: Descriptions = {
  Operators: { '> <lt>': 'Indent or outdent; nest or unnest list items' },
  Editing: { J: 'Join lines, without the quote mark', 'o O': 'Open a line below or above, continuing a list or quote' },
  'Text objects': {
    'i* a* i_ a_': 'Emphasis or strong',
    'i~ a~': 'Strikethrough',
    'i` a`': 'Inline code',
    'i$ a$': 'Math',
    'il al': 'Link',
    'iu au': 'URL of a link',
    'iC aC': 'Fenced block',
    'ih ah': 'Section',
    'i- a-': 'List item with its children',
    'iQ aQ': 'Block quote',
    'i| a|': 'Table cell',
    'ir ar': 'Table row',
  },
  Markdown: {
    ']] [[ ]h [h': 'Next or previous heading',
    '][ []': 'Next or previous sibling heading',
    ']u [u': 'Parent heading',
    ']1 [1 ]2 [2 ]3 [3 ]4 [4 ]5 [5 ]6 [6': 'Heading of that level',
    ']l [l': 'Next or previous link',
    ']f [f': 'Next or previous fenced block',
    ']b [b': 'Next or previous block',
    ']i [i': 'Next or previous list item',
    ']| [|': 'Next or previous table cell',
    gx: 'Open the link',
  },
  'Insert mode': {
    'jj jk': 'Back to normal mode',
    '<CR>': 'New line, continuing a list or quote',
    '<Tab> <S-Tab>': 'Next or previous table cell',
  },
  'Ex commands': {
    ':Toc :InsertToc': 'Jump to a heading; insert a table of contents',
    ':TableFormat': 'Format the table',
    ':HeaderIncrease :HeaderDecrease': 'Change the level of all headings, or those in a range',
  },
};
