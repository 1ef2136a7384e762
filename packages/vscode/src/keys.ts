import type { KeyTable, Platform } from '@markeys/keymap-core';

const own = (keys: Record<string, string>): KeyTable =>
  Object.fromEntries(Object.entries(keys).map(([key, name]) => [key, `vscode.${name}`]));

const byWords = (modifier: string): KeyTable =>
  own({
    [`${modifier}-ArrowLeft`]: 'cursorWordLeft',
    [`${modifier}-ArrowRight`]: 'cursorWordEndRight',
    [`${modifier}-Shift-ArrowLeft`]: 'cursorWordLeftSelect',
    [`${modifier}-Shift-ArrowRight`]: 'cursorWordEndRightSelect',
    [`${modifier}-Backspace`]: 'deleteWordLeft',
    [`${modifier}-Delete`]: 'deleteWordRight',
  });

const byColumns = (): KeyTable =>
  own(
    Object.fromEntries(
      ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'PageUp', 'PageDown'].map((key) => [
        `Mod-Shift-Alt-${key}`,
        `cursorColumnSelect${key.replace('Arrow', '')}`,
      ]),
    ),
  );

const withoutMac = (): KeyTable => ({
  'Mod-h': 'replace',
  'Shift-Alt-ArrowRight': 'expandSelection',
  ...byWords('Ctrl'),
  ...own({
    'Shift-Alt-ArrowLeft': 'shrinkSelection',
    'Ctrl-ArrowUp': 'scrollLineUp',
    'Ctrl-ArrowDown': 'scrollLineDown',
    'Alt-PageUp': 'scrollPageUp',
    'Alt-PageDown': 'scrollPageDown',
    'Alt-w': 'toggleFindWholeWord',
    'Alt-r': 'toggleFindRegex',
  }),
});

const ofPlatform: Record<Platform, () => KeyTable> = {
  windows: () => ({
    ...withoutMac(),
    ...byColumns(),
    ...own({ 'Ctrl-Shift-ArrowUp': 'cursorUpSelect', 'Ctrl-Shift-ArrowDown': 'cursorDownSelect' }),
  }),
  linux: () => ({
    ...withoutMac(),
    'Mod-Shift-Alt-ArrowUp': 'copyLineUp',
    'Mod-Shift-Alt-ArrowDown': 'copyLineDown',
    'Mod-Shift-ArrowUp': 'addCursorAbove',
    'Mod-Shift-ArrowDown': 'addCursorBelow',
    'Ctrl-Shift-a': 'vscode.toggleBlockComment',
  }),
  mac: () => ({
    'Mod-Alt-f': 'replace',
    'Mod-g': 'findNext',
    'Mod-Shift-g': 'findPrevious',
    'Ctrl-j': 'joinLines',
    'Ctrl-Shift-ArrowRight': 'expandSelection',
    'Ctrl-Shift-Cmd-ArrowRight': 'expandSelection',
    'Mod-Alt-[': 'fold',
    'Mod-Alt-]': 'unfold',
    ...byWords('Alt'),
    ...byColumns(),
    ...own({
      'Ctrl-Shift-ArrowLeft': 'shrinkSelection',
      'Ctrl-Shift-Cmd-ArrowLeft': 'shrinkSelection',
      'Ctrl-Alt-ArrowLeft': 'cursorWordPartLeft',
      'Ctrl-Alt-ArrowRight': 'cursorWordPartRight',
      'Ctrl-Alt-Shift-ArrowLeft': 'cursorWordPartLeftSelect',
      'Ctrl-Alt-Shift-ArrowRight': 'cursorWordPartRightSelect',
      'Ctrl-Alt-Backspace': 'deleteWordPartLeft',
      'Ctrl-Alt-Delete': 'deleteWordPartRight',
      'Ctrl-Backspace': 'deleteLeft',
      'Ctrl-Delete': 'deleteRight',
      'Ctrl-PageUp': 'scrollLineUp',
      'Ctrl-PageDown': 'scrollLineDown',
      'Mod-PageUp': 'scrollPageUp',
      'Mod-PageDown': 'scrollPageDown',
      'Mod-Alt-c': 'toggleFindCaseSensitive',
      'Mod-Alt-w': 'toggleFindWholeWord',
      'Mod-Alt-r': 'toggleFindRegex',
      'Ctrl-Shift-m': 'toggleTabFocusMode',
    }),
  }),
};

const everywhere = (): KeyTable => ({
  'Mod-Shift-p': 'openCommandPalette',
  'Mod-f': 'find',
  F3: 'findNext',
  'Shift-F3': 'findPrevious',
  'Ctrl-g': 'goToLine',
  'Mod-d': 'selectNextOccurrence',
  'Mod-Shift-l': 'selectAllOccurrences',
  'Mod-F2': 'selectAllOccurrences',
  'Mod-l': 'selectLine',
  'Shift-Alt-i': 'addCursorsToLineEnds',
  'Mod-u': 'undoCursor',
  'Mod-Enter': 'insertLineBelow',
  'Mod-Shift-Enter': 'insertLineAbove',
  'Mod-Shift-k': 'deleteLine',
  'Mod-Shift-\\': 'goToBracket',
  'Mod-/': 'toggleComment',
  'Mod-k Mod-c': 'addComment',
  'Mod-k Mod-u': 'removeComment',
  'Mod-k Mod-x': 'trimTrailingWhitespace',
  'Mod-k Mod-s': 'openKeyHelp',
  'Mod-k Mod-l': 'toggleFold',
  'Mod-k Mod-0': 'foldAll',
  'Mod-k Mod-j': 'unfoldAll',
  ...own({
    'Shift-Alt-a': 'toggleBlockComment',
    'Mod-Alt-Backspace': 'removeBrackets',
    'Alt-z': 'toggleWordWrap',
    'Mod-F3': 'nextSelectionMatch',
    'Mod-Shift-F3': 'previousSelectionMatch',
    'Mod-Shift-1': 'replaceOne',
    'Mod-Alt-Enter': 'replaceAll',
    'Alt-Enter': 'selectAllMatches',
    F7: 'nextWordOccurrence',
    'Shift-F7': 'previousWordOccurrence',
    F8: 'nextProblem',
    'Alt-F8': 'nextProblem',
    'Shift-F8': 'previousProblem',
    'Shift-Alt-F8': 'previousProblem',
    'Mod-.': 'showProblems',
    'Mod-k Mod-d': 'moveSelectionToNextFindMatch',
    'Mod-k Mod-b': 'setSelectionAnchor',
    'Mod-k Mod-k': 'selectFromAnchorToCursor',
    'Mod-k Mod-[': 'foldRecursively',
    'Mod-k Mod-]': 'unfoldRecursively',
    'Mod-k Mod-Shift-l': 'toggleFoldRecursively',
    'Mod-k Mod--': 'foldAllExcept',
    'Mod-k Mod-=': 'unfoldAllExcept',
    'Mod-k Mod-,': 'createFoldingRangeFromSelection',
    'Mod-k Mod-.': 'removeManualFoldingRanges',
    ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((level) => [`Mod-k Mod-${level}`, `foldLevel${level}`])),
  }),
});

/** VS Code's keys beyond the plainest: those that the library lacks, and its own so that they can be found. */
export const editorKeys = (platform: Platform): KeyTable[] => [ofPlatform[platform](), everywhere()];
