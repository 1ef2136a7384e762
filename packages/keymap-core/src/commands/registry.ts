import { type EditorState, Facet } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { didYouMean } from '../base/nearest.ts';
import { editorOptions } from '../base/options.ts';
import type { EditorCommand } from '@markeys/keymaps';
import { builtInCommands } from '@markeys/keymaps';

/** Commands that a keymap or an extension adds to one editor. */
export const addedCommands = Facet.define<readonly EditorCommand[], readonly EditorCommand[]>({
  combine: (lists) => lists.flat(),
});

const sources = (state: EditorState): (readonly EditorCommand[])[] => [
  state.facet(editorOptions).commands ?? [],
  state.facet(addedCommands),
  builtInCommands(),
];

/** Every command of an editor: the host's, the keymap's and the built-in ones. */
export function listCommands(state: EditorState): EditorCommand[] {
  const seen = new Set<string>();
  return sources(state)
    .flat()
    .filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** The command with this id, if there is one. */
export function findCommand(state: EditorState, id: string): EditorCommand | undefined {
  for (const commands of sources(state)) {
    const command = commands.find((candidate) => candidate.id === id);
    if (command) return command;
  }
  return undefined;
}

/** The error for an id that is none of `commands`. */
export function unknownCommand(id: string, commands: readonly EditorCommand[]): RangeError {
  const ids = commands.map((command) => command.id);
  return new RangeError(`Unknown command "${id}". ${didYouMean(String(id), ids)}`);
}

function requireCommand(state: EditorState, id: string): EditorCommand {
  const command = findCommand(state, id);
  if (!command) throw unknownCommand(id, listCommands(state));
  return command;
}

/** Runs a command by its id. Returns false where it does not apply, and throws if there is no such command. */
export function runCommand(view: EditorView, id: string): boolean {
  return requireCommand(view.state, id).run(view);
}

/** Whether a command's markup is in force at the cursor, for a toolbar's pressed state. */
export function isCommandActive(state: EditorState, id: string): boolean {
  return requireCommand(state, id).isActive?.(state) ?? false;
}
