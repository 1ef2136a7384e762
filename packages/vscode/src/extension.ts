import { indentLess } from '@codemirror/commands';
import { codeFolding } from '@codemirror/language';
import { type Extension, Prec } from '@codemirror/state';
import { type Command, type KeyBinding, keymap } from '@codemirror/view';
import { addedCommands, baseCommands, bindingCheck, titleOf } from '@markeys/keymap-core';
import { vscodeKeymap as libraryKeys } from '@replit/codemirror-vscode-keymap';
import { ownCommands, replacedCommands } from './commands/all.ts';
import { surrounding } from './commands/brackets.ts';
import { cutLastLine, tab, wordWrap } from './commands/editing.ts';
import { findBox } from './commands/find.ts';
import { cancelSelection, type Enclosing, primaryCursor, selectionAnchor } from './commands/selection.ts';

/** What a language adds to the keymap. */
export interface Dialect {
  /** Its own versions of commands that every keymap has, and with an id that starts with `vscode.`, further ones. */
  readonly commands: Readonly<Record<string, Command>>;
  readonly enclosing: Enclosing;
  /** The characters that go round a selection when the first is typed: `()`, or just `*`. */
  readonly pairs: readonly string[];
}

/** The library's chords time out and its undo passes over the host's, so the key table has those. */
const isLeftToLibrary = ({ key = '' }: KeyBinding): boolean => !/ |^Mod-(Shift-)?[yz]$|^Tab$/.test(key);

/** The commands and manners of VS Code's editor. The keys that run registry commands are `editorKeys`. */
export function vscodeEditor({ commands, enclosing, pairs }: Dialect): Extension {
  const registered = addedCommands.compute([baseCommands], (state) => [
    ...Object.entries({ ...replacedCommands(enclosing), ...commands }).map(([id, run]) => ({
      title: titleOf(id.replace('vscode.', '')),
      category: 'Text',
      ...state.facet(baseCommands).find((command) => command.id === id),
      id,
      run,
    })),
    ...ownCommands(),
  ]);
  const keys: KeyBinding[] = [
    ...libraryKeys.filter(isLeftToLibrary),
    { key: 'Escape', run: cancelSelection, shift: cancelSelection },
    { key: 'Tab', run: tab, shift: indentLess, preventDefault: true },
  ];
  return [
    [
      registered,
      bindingCheck,
      findBox,
      codeFolding(),
      primaryCursor,
      selectionAnchor,
      wordWrap,
      cutLastLine,
      surrounding(pairs),
    ],
    // Above `basicSetup`, which gives some of the same keys other meanings.
    Prec.high(keymap.of(keys)),
  ];
}
