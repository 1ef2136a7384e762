import type { EditorCommand } from '@markeys/keymap-core';
import { parseKeys, unknownCommand } from '@markeys/keymap-core';
import type { EditorOptions } from './api/types.ts';
import { builtInCommands } from './commands/built-in.ts';
import { checkKeymapName } from './get-keymap.ts';

/** Throws an error that names the first unknown keymap, malformed key or unknown command in the options. */
export function checkOptions({ bindings = {}, commands = [], reservedKeys = [] }: EditorOptions): void {
  const known: EditorCommand[] = [...commands, ...builtInCommands()];
  for (const key of reservedKeys) parseKeys(key);
  for (const [name, table] of Object.entries(bindings)) {
    checkKeymapName(name);
    for (const [keys, id] of Object.entries(table ?? {})) {
      parseKeys(keys);
      // A keymap's own commands, such as `kill-line`, are only known once it has loaded, which checks them.
      const mayBeOwn = /^emacs [a-z\d-]+$|^vscode vscode\./.test(`${name} ${id}`);
      if (id !== null && !mayBeOwn && !known.some((command) => command.id === id)) throw unknownCommand(id, known);
    }
  }
}
