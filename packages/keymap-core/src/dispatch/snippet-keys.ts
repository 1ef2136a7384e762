import { hasNextSnippetField, hasPrevSnippetField, snippetKeymap } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import { currentPlatform } from '../base/platform.ts';
import type { Stroke } from '../keys/stroke.ts';

/** Lets a stroke drive the active snippet, if there is one, by the host's keys for that. Returns true if it did. */
export function driveSnippet(view: EditorView, { name }: Stroke, keymapTakesEscape: boolean): boolean {
  const { state } = view;
  if (!hasNextSnippetField(state) && !hasPrevSnippetField(state)) return false;
  const used = state.facet(snippetKeymap).some(({ key = '', run, shift }) => {
    const bound = key.replace('Mod', currentPlatform() === 'mac' ? 'Meta' : 'Ctrl');
    const command = name === bound ? run : name === `Shift-${bound}` && shift;
    // In the first field, Shift-Tab has nowhere to go, and still must not move the list item round the snippet.
    return command && (command(view) || command === shift);
  });
  return used && !(keymapTakesEscape && name === 'Escape');
}
