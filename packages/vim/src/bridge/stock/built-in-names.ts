// The library's names for Vim's commands. A host may define one anew, or put it on other keys.

/** The arguments that the library gives a motion, operator or action. */
export type Args = Readonly<Record<string, unknown>>;

/** The kinds of function that a host can define. */
export type Kind = 'motion' | 'operator' | 'action';

/** By name, keys with spaces between them, and their arguments: `name` is true, `!name` false, or `name=value`. */
type Names = Readonly<Record<string, Readonly<Record<string, string>>>>;

const both = (forward: string, back: string, rest = ''): Record<string, string> => ({
  [forward]: `forward ${rest}`,
  [back]: `!forward ${rest}`,
});

const toScreenLine = 'linewise toJumplist';

const motions: Names = {
  moveByCharacters: both('l <Right> <Space>', 'h <Left> <BS>'),
  moveByLines: {
    ...both('j <Down> <C-n>', 'k <Up> <C-p>', 'linewise'),
    ...both('+ <CR>', '-', 'toFirstChar'),
    _: 'forward toFirstChar repeatOffset=-1',
  },
  moveByDisplayLines: both('gj g<Down>', 'gk g<Up>'),
  moveByWords: {
    ...both('w', 'b', '!wordEnd'),
    ...both('W', 'B', '!wordEnd bigWord'),
    ...both('e', 'ge', 'wordEnd inclusive'),
    ...both('E', 'gE', 'wordEnd bigWord inclusive'),
  },
  moveByParagraph: both('}', '{', 'toJumplist'),
  moveBySentence: both(')', '('),
  moveByPage: both('<C-f>', '<C-b>'),
  moveByScroll: both('<C-d>', '<C-u>', 'explicitRepeat'),
  moveToTopLine: { H: toScreenLine },
  moveToMiddleLine: { M: toScreenLine },
  moveToBottomLine: { L: toScreenLine },
  moveToLineOrEdgeOfDocument: both('G', 'gg', `explicitRepeat ${toScreenLine}`),
  moveToStartOfDisplayLine: { 'g0 g^': '' },
  moveToEndOfDisplayLine: { g$: '' },
  moveToStartOfLine: { '0 <Home>': '' },
  moveToFirstNonWhiteSpaceCharacter: { '^': '' },
  moveToEol: { '$ <End>': 'inclusive' },
  moveToColumn: { '|': '' },
  moveToMatchedSymbol: { '%': 'inclusive toJumplist' },
  moveToCharacter: { 'f{char}': 'forward inclusive', 'F{char}': '!forward' },
  moveTillCharacter: { 't{char}': 'forward inclusive', 'T{char}': '!forward' },
  repeatLastCharacterSearch: both(';', ','),
  goToMark: { "'{char}": 'toJumplist linewise', '`{char}': 'toJumplist' },
  jumpToMark: { ...both(']`', '[`'), ...both("]'", "['", 'linewise') },
  findNext: both('n', 'N', 'toJumplist'),
  findAndSelectNextInclusive: both('gn', 'gN'),
  textObjectManipulation: { 'a{char}': '', 'i{char}': 'textObjectInner' },
};

const operators: Names = {
  delete: { d: '' },
  yank: { y: '' },
  change: { c: '' },
  indent: { '>': 'indentRight', '<': '!indentRight' },
  indentAuto: { '=': '' },
  changeCase: { 'g~': '', gu: 'toLower', gU: '!toLower' },
  toggleComment: { gc: '' },
  hardWrap: { gq: '', gw: 'keepCursor' },
  rot13: { 'g?': '' },
};

const actions: Names = {
  undo: { u: '' },
  redo: { '<C-r>': '' },
  paste: { p: 'after isEdit', P: '!after isEdit', ']p': 'after isEdit matchIndent', '[p': '!after isEdit matchIndent' },
  joinLines: { J: '', gJ: 'keepSpaces' },
  replace: { 'r{char}': '' },
  incrementNumberToken: { '<C-a>': 'increase !backtrack', '<C-x>': '!increase !backtrack' },
  enterInsertMode: {
    i: 'insertAt=inplace',
    a: 'insertAt=charAfter',
    I: 'insertAt=firstNonBlank',
    A: 'insertAt=eol',
    gi: 'insertAt=lastEdit',
    gI: 'insertAt=bol',
    R: 'replace',
  },
  newLineAndEnterInsertMode: { o: 'after', O: '!after' },
  toggleVisualMode: { v: '', V: 'linewise', '<C-v>': 'blockwise' },
  reselectLastSelection: { gv: '' },
  jumpListWalk: both('<Tab>', '<C-o>'),
  scroll: both('<C-e>', '<C-y>', 'linewise'),
  scrollToCursor: { 'zz z.': 'position=center', 'zt z<CR>': 'position=top', 'zb z-': 'position=bottom' },
  repeatLastEdit: { '.': '' },
  setMark: { 'm{char}': '' },
  replayMacro: { '@{char}': '' },
};

/** Whether `.` repeats the action of this name. */
export const isEditAction = (name: string): boolean =>
  /^(paste|joinLines|replace|increment)|nterInsertMode$/.test(name);

/** Whether the keys of the action of this name mean something else in visual mode. */
export const isNormalAction = (name: string): boolean => /^undo$|nterInsertMode$/.test(name);

function readArgs(written: string): Args {
  const entries = Array.from(written.matchAll(/(!?)(\w+)(?:=(\S+))?/g), ([, not, name, value]) => [
    name,
    value === undefined ? !not : Number(value) || value,
  ]);
  return Object.fromEntries(entries);
}

/** Vim's keys that the library runs through the function of this name, each with its arguments. */
export function builtInKeys(kind: Kind, name: string): [keys: string, args: Args][] {
  const names = { motion: motions, operator: operators, action: actions }[kind];
  return Object.entries((Object.hasOwn(names, name) && names[name]) || {}).flatMap(([all, written]) =>
    all.split(' ').map((keys): [string, Args] => [keys, readArgs(written)]),
  );
}

/** Those of them whose arguments are the most like these. */
export function nearestKeys(kind: Kind, name: string, args: Args): string | undefined {
  // Only `changeCase` tells false from absent, and there it is the smaller difference.
  const distance = (own: Args): number =>
    Object.keys({ ...own, ...args }).reduce(
      (sum, each) =>
        sum +
        ((own[each] || false) !== (args[each] || false)
          ? each === 'forward'
            ? 9
            : 3
          : Number(own[each] !== args[each])),
      0,
    );
  return builtInKeys(kind, name)
    .sort(([, a], [, b]) => distance(a) - distance(b))[0]?.[0]
    .replace('{char}', '');
}

/** The keys that the library binds in one context, and so unmaps only for that context. */
export const keysByContext: Readonly<Record<string, string>> = {
  insert: '<C-[> <C-c> <C-Esc> <Ins> <C-u> <C-w> <C-t> <C-d> <C-o> <C-r><register>',
  normal: 's S <CR> <Ins> D Y C ~ <C-w> a A i gi I gI o O R u',
  visual: 's S o O D Y C ~ A I R u U',
};
