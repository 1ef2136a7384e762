import type { DefaultMappings } from '@markeys/vim';

/** The registry command that each key after the leader runs. */
export const leaderCommands: Readonly<Record<string, string>> = {
  b: 'toggleBold',
  i: 'toggleItalic',
  s: 'toggleStrikethrough',
  c: 'toggleInlineCode',
  m: 'toggleMath',
  l: 'insertLink',
  x: 'toggleTask',
  q: 'toggleQuote',
  u: 'toggleBulletList',
  o: 'toggleNumberedList',
  C: 'toggleCodeBlock',
  t: 'formatTable',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [level, `setHeading${level}`])),
};

/** The mappings that an editor starts with. They are mappings so that they follow `mapleader` and can be unmapped. */
export const defaultMappings: DefaultMappings = [
  ['i', 'jj', '<Esc>'],
  ['i', 'jk', '<Esc>'],
  // The browser keeps Ctrl-w, Ctrl-t and Ctrl-n.
  ['ic', '<A-w>', '<C-w>'],
  ['i', '<A-t>', '<C-t>'],
  ['nxoic', '<A-n>', '<C-n>'],
  ...Object.entries(leaderCommands).map(([key, id]) => ['nx', `<Leader>${key}`, `<Plug>(${id})`] as const),
];
