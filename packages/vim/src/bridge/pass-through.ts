// What a host has defined in the library itself is reached by the keys and ex commands that are none of ours.
import { CodeMirror, Vim } from '@replit/codemirror-vim';
import type { Key } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import type { Reading } from '../context/reading.ts';
import { type Adapter, adapterOf, type LibraryEditor, toLibraryKey } from './adapter.ts';
import { shareMode } from './state.ts';

/** Runs something of the library's at the cursor, from its normal mode, and takes over the mode that it ends in. */
function inLibrary(vim: Context, cm: LibraryEditor & Adapter, work: () => unknown): void {
  vim.run(() => !!work());
  const { insertMode, visualMode, visualLine, sel } = cm.state.vim;
  if (insertMode) {
    Vim.exitInsertMode(cm, true);
    vim.setMode('insert');
  } else if (visualMode) {
    vim.setMode(visualLine ? 'visual-line' : 'visual');
    [vim.anchor, vim.cursor] = [cm.indexFromPos(sel.anchor), cm.indexFromPos(sel.head)];
  }
}

function* otherKeys(vim: Context, keys: readonly Key[], { count, hasCount, register }: VimInput): Reading<boolean> {
  const cm = adapterOf(vim.host);
  if (!cm) return false;
  const press = (key: Key): boolean => {
    const { inputState } = cm.state.vim;
    const command = Vim.findKey(cm, toLibraryKey(key), 'user');
    // For a character that it does not know, the library starts afresh and gives a command that does nothing.
    const isKnown = !!command && cm.state.vim.inputState === inputState;
    if (isKnown) inLibrary(vim, cm, command);
    return isKnown;
  };
  const isPending = (): unknown => cm.state.vim?.inputState.keyBuffer.length || cm.state.vim?.inputState.operator;
  shareMode(cm, 'normal');
  cm.isReading = true;
  try {
    const isKnown = [...(register && `"${register}`), ...(hasCount ? `${count}` : ''), ...keys].every(press);
    while (isPending()) press(yield 'key');
    return isKnown;
  } finally {
    cm.isReading = false;
  }
}

function otherCommand(vim: Context, line: string): boolean {
  const cm = adapterOf(vim.host);
  if (!cm || !/^[\d,]*[a-z]/i.test(line)) return false;
  cm.message = '';
  shareMode(cm, 'normal');
  inLibrary(vim, cm, () => Vim.handleEx(cm, line));
  return !cm.message.startsWith('Not an editor');
}

function otherSave(vim: Context): boolean {
  const cm = adapterOf(vim.view);
  const save = CodeMirror.commands.save ?? (cm as { save?: () => void } | undefined)?.save?.bind(cm);
  if (cm) save?.(cm);
  return !!cm && !!save;
}

/** The way to the library. */
export const passThrough: Definitions = { otherKeys, otherCommand, otherSave };
