import type { Command, EditorView } from '@codemirror/view';
import { holdKeys } from '../keys/held-keys.ts';
import { causeOf, echo } from '../panels/echo.ts';

type Lists = typeof import('./lists.ts');

/** A command that loads the pickers on first use. What is typed meanwhile arrives in the picker. */
function lazyPicker(open: (lists: Lists, view: EditorView) => unknown): Command {
  return (view) => {
    const releaseKeys = holdKeys(view);
    import('./lists.ts')
      .then((lists) => open(lists, view))
      .catch((failure) => echo(view, view.state.phrase('The list could not be loaded: $', causeOf(failure)), 'error'))
      .finally(releaseKeys);
    return true;
  };
}

/** Opens the list of all commands. */
export const openCommandPalette: Command = lazyPicker((lists, view) => lists.pickCommand(view));
/** Opens the list of headings to jump to. */
export const openHeadingPicker: Command = lazyPicker((lists, view) => lists.pickHeading(view));
/** Opens the list of the active keymap's keys. */
export const openKeyHelp: Command = lazyPicker((lists, view) => lists.showKeys(view));
