import { type EditorState, Facet, type StateCommand } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { didYouMean } from '../base/nearest.ts';
import { editorOptions } from '../base/options.ts';
import type { EditorCommand } from '../base/types.ts';
import { keymapDriver } from '../keys/driver.ts';

/** Commands that a keymap or an extension adds to one editor. */
export const addedCommands = Facet.define<readonly EditorCommand[], readonly EditorCommand[]>({
  combine: (lists) => lists.flat(),
});

/** The commands that every keymap has, below all others. */
export const baseCommands = Facet.define<readonly EditorCommand[], readonly EditorCommand[]>({
  combine: (lists) => lists[0] ?? [],
});

const sources = (state: EditorState, base: readonly EditorCommand[]): (readonly EditorCommand[])[] => [
  state.facet(editorOptions).commands ?? [],
  state.facet(addedCommands),
  base,
];

/** Every command of an editor: the host's, the keymap's and the base ones. */
export function listCommands(state: EditorState, base = state.facet(baseCommands)): EditorCommand[] {
  const seen = new Set<string>();
  return sources(state, base)
    .flat()
    .filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** The command with this id, if there is one. */
export function findCommand(
  state: EditorState,
  id: string,
  base = state.facet(baseCommands),
): EditorCommand | undefined {
  for (const commands of sources(state, base)) {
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

/** The command with this id. Throws if there is none. */
export function requireCommand(state: EditorState, id: string, base = state.facet(baseCommands)): EditorCommand {
  const command = findCommand(state, id, base);
  if (!command) throw unknownCommand(id, listCommands(state, base));
  return command;
}

/** The commands that are running, the outermost first. */
const running: EditorCommand[] = [];

/** Whether what happens now is a command's doing. */
export const isRunningCommand = (): boolean => running.length > 0;

/** Runs a command by its id. Returns false where it does not apply. */
export function runCommand(view: EditorView, id: string, base?: readonly EditorCommand[]): boolean {
  const command = requireCommand(view.state, id, base);
  view.state.facet(keymapDriver)?.beforeCommand?.(view);
  running.push(command);
  try {
    return command.run(view);
  } finally {
    running.pop();
  }
}

/** Whether the host has a command in place of a built-in one. While it runs it has not, so it can call ours. */
export function isReplaced(state: EditorState, id: string): boolean {
  return !!state.facet(editorOptions).commands?.some((command) => command.id === id && !running.includes(command));
}

/** Runs what the host has in place of a built-in command. Undefined if it has nothing. */
export function runReplacement(view: EditorView, id: string): boolean | undefined {
  return isReplaced(view.state, id) ? !!runCommand(view, id) : undefined;
}

const stateCommands = new WeakSet<Command>();

/** Notes that a command needs no view, so that a macro can run it on its draft. */
export function onState(command: StateCommand): StateCommand {
  stateCommands.add(command);
  return command;
}

/** Whether a command has been through `onState`. */
export const isStateCommand = (command: Command): command is StateCommand => stateCommands.has(command);
