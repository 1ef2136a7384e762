import { standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { drawSelection, EditorView, keymap } from '@codemirror/view';
import type { SaveHandler } from '../base/types.ts';
import { noteCopied } from '../host/copied-text.ts';
import { redo, spareHistory, undo } from '../host/history.ts';
import { keymapSaveHandler } from '../host/save.ts';
import { type KeymapDriver, keymapDriver } from '../keys/driver.ts';
import { dock } from '../panels/dock.ts';
import { keyDispatcher } from './dispatcher.ts';

const machinery: Extension = [keyDispatcher, dock];

/** Key dispatch and the dock, and below all else a stand-in for `basicSetup`, for a host that has none. */
export const standardEditing: Extension = [
  machinery,
  Prec.lowest([
    spareHistory,
    drawSelection(),
    EditorView.clipboardOutputFilter.of(noteCopied),
    // The clipboard may have bare line feeds, at which CodeMirror would not break the lines of a CRLF document.
    EditorView.clipboardInputFilter.of((text, { lineBreak }) =>
      lineBreak === '\r\n' ? text.replace(/\r?\n/g, lineBreak) : text,
    ),
    EditorState.allowMultipleSelections.of(true),
    keymap.of([
      ...standardKeymap,
      { key: 'Mod-z', run: undo, preventDefault: true },
      { key: 'Mod-Shift-z', run: redo, preventDefault: true },
    ]),
  ]),
];

/** Plugs a keymap's driver into key dispatch and the dock. */
export function driverExtension(driver: KeymapDriver, onSave?: SaveHandler): Extension {
  return [machinery, keymapDriver.of(driver), keymapSaveHandler.of(onSave)];
}
