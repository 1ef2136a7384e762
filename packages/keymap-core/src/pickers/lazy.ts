import type { Command, EditorView } from '@codemirror/view';
import { holdKeys } from '../dispatch/held-input.ts';
import { causeOf, echo } from '../panels/echo.ts';

/** A command whose code is loaded on first use. What is typed meanwhile comes after it, or arrives in its picker. */
export function lazyCommand(load: () => Promise<(view: EditorView) => unknown>): Command {
  return (view) => {
    const releaseKeys = holdKeys(view);
    load()
      .then((open) => open(view))
      .catch((failure) => echo(view, view.state.phrase('This could not be loaded: $', causeOf(failure)), 'error'))
      .finally(releaseKeys);
    return true;
  };
}

/** Opens the list of all commands. */
export const openCommandPalette: Command = lazyCommand(async () => (await import('./lists.ts')).pickCommand);
/** Opens the list of the active keymap's keys. */
export const openKeyHelp: Command = lazyCommand(async () => (await import('./lists.ts')).showKeys);
