import type { Command, EditorView } from '@codemirror/view';
import { holdKeys } from '../dispatch/held-input.ts';
import { causeOf, echo } from '../panels/echo.ts';

/** A command that loads a picker on first use. What is typed meanwhile arrives in the picker. */
export function lazyPicker(load: () => Promise<(view: EditorView) => unknown>): Command {
  return (view) => {
    const releaseKeys = holdKeys(view);
    load()
      .then((open) => open(view))
      .catch((failure) => echo(view, view.state.phrase('The list could not be loaded: $', causeOf(failure)), 'error'))
      .finally(releaseKeys);
    return true;
  };
}

/** Opens the list of all commands. */
export const openCommandPalette: Command = lazyPicker(async () => (await import('./lists.ts')).pickCommand);
/** Opens the list of the active keymap's keys. */
export const openKeyHelp: Command = lazyPicker(async () => (await import('./lists.ts')).showKeys);
