import { acceptCompletion, closeCompletion, completionStatus, moveCompletionSelection } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import type { Stroke } from '../keys/stroke.ts';

/** Lets a stroke drive the autocomplete list, if that is open. Returns true if it did. */
export function driveCompletion(view: EditorView, { name }: Stroke, keymapTakesEscape: boolean): boolean {
  if (completionStatus(view.state) !== 'active') return false;
  if (/^(Ctrl-[np]|Arrow(Up|Down))$/.test(name)) return moveCompletionSelection(name.endsWith('n'))(view);
  if (/^Page(Up|Down)$/.test(name)) return moveCompletionSelection(name === 'PageDown', 'page')(view);
  if (name === 'Enter' || name === 'Tab') return acceptCompletion(view);
  return name === 'Escape' && closeCompletion(view) && !keymapTakesEscape;
}
