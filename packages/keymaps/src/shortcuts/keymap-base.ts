import { type Extension, Facet } from '@codemirror/state';
import {
  baseCommands,
  baseKeys,
  driverExtension,
  type KeymapDriver,
  type SaveHandler,
  standardEditing,
} from '@markeys/keymap-core';
import { frontMatterComments } from '@markeys/markdown-utils';
import type { ShortcutCategory } from '../api/types.ts';
import { builtInCommands } from '../commands/built-in.ts';
import { shortcutsWithout } from './index.ts';
import { linksInProseOnly } from './paste.ts';

/** The shortcut groups that the keymap replaces. The first input holds, so a keymap that wraps another has the say. */
export const keymapOverrides = Facet.define<readonly ShortcutCategory[], readonly ShortcutCategory[]>({
  combine: (inputs) => inputs[0] ?? [],
});

/** What every keymap has: the built-in commands, the shortcuts, and a stand-in for `basicSetup`. */
export const sharedExtensions: Extension = [
  standardEditing,
  frontMatterComments(),
  linksInProseOnly,
  baseCommands.compute([], builtInCommands),
  baseKeys.computeN([keymapOverrides], (state) =>
    shortcutsWithout(state.facet(keymapOverrides)).map(({ keys }) => keys),
  ),
];

/** The part of a keymap's extension that plugs its driver into the shared machinery. */
export function keymapBase(
  driver: KeymapDriver,
  onSave: SaveHandler | undefined,
  overrides: readonly ShortcutCategory[] = [],
): Extension {
  return [driverExtension(driver, onSave), sharedExtensions, keymapOverrides.of(overrides)];
}
