import type { CategorizedKeyBindings, ShortcutCategory } from '../api/types.ts';
import { runCommand } from '../commands/registry.ts';
import { type ShortcutGroup, shortcutGroups } from './groups.ts';

/** The shortcut groups that are left beside a keymap with these overrides. */
export function shortcutsWithout(overrides: readonly ShortcutCategory[]): ShortcutGroup[] {
  return shortcutGroups.filter(({ category }) => !category || !overrides.includes(category));
}

/** The shortcut groups that are left beside a keymap with these overrides, as CodeMirror key bindings. */
export function shortcutBindings(overrides: readonly ShortcutCategory[] = []): CategorizedKeyBindings[] {
  return shortcutsWithout(overrides).map(({ category, keys }) => ({
    category,
    bindings: Object.entries(keys).map(([key, id]) => ({
      key,
      run: (view) => runCommand(view, id as string),
      preventDefault: true,
    })),
  }));
}
