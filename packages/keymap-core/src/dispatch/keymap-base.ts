import { history, standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { drawSelection, keymap } from '@codemirror/view';
import { redo, undo } from '../host/history.ts';
import { keymapSaveHandler } from '../host/save.ts';
import { keyDispatcher } from './dispatcher.ts';
import { type KeymapDriver, keymapDriver } from '../keys/driver.ts';
import { dock } from '../panels/dock.ts';
import type { SaveHandler } from '@markeys/keymaps';

/** What all keymaps share. The lowest part stands in for `basicSetup` where a host has nothing else. */
export const sharedExtensions: Extension = [
  keyDispatcher,
  dock,
  Prec.lowest([
    history({ minDepth: 1000 }),
    drawSelection(),
    EditorState.allowMultipleSelections.of(true),
    keymap.of([
      ...standardKeymap,
      { key: 'Mod-z', run: undo, preventDefault: true },
      { key: 'Mod-Shift-z', run: redo, preventDefault: true },
    ]),
  ]),
];

/** The part of a keymap's extension that plugs its driver into the shared machinery. */
export function keymapBase(driver: KeymapDriver, onSave: SaveHandler | undefined): Extension {
  return [sharedExtensions, keymapDriver.of(driver), keymapSaveHandler.of(onSave)];
}
