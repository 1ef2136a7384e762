import type { Command, EditorView } from '@codemirror/view';
import { holdKeys } from '../dispatch/held-input.ts';
import { causeOf, echo } from '../panels/echo.ts';

/** What `lazyPicker` loads. */
export type Pickers = typeof import('./lists.ts');

/** A command that loads the pickers on first use. What is typed meanwhile arrives in the picker. */
export function lazyPicker(open: (view: EditorView, pickers: Pickers) => unknown): Command {
  return (view) => {
    const releaseKeys = holdKeys(view, 'The list is still loading');
    // One `import()` serves all: each further one would have a bundler cut the first download into more chunks.
    import('./lists.ts')
      .then((pickers) => open(view, pickers))
      .catch((failure) => echo(view, view.state.phrase('The list could not be loaded: $', causeOf(failure)), 'error'))
      .finally(releaseKeys);
    return true;
  };
}

/** Opens the list of all commands. */
export const openCommandPalette: Command = lazyPicker((view, { pickCommand }) => pickCommand(view));
/** Opens the list of the active keymap's keys. */
export const openKeyHelp: Command = lazyPicker((view, { showKeys }) => showKeys(view));
