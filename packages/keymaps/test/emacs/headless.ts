// The Emacs keymap on a simulated DOM. What needs layout, a keyboard or the clipboard is tested in a browser.
import { EditorView } from '@codemirror/view';
import { dockOf } from '@markeys/keymap-core';
import { mark, unmark } from '../../../../playwright/support/marked-text.ts';
import { execEmacs } from '../../src/emacs/public.ts';
import { getKeymap } from '../../src/index.ts';

// The simulation sends this in the middle of an update, where a browser waits.
window.addEventListener('selectionchange', (event) => event.stopPropagation(), true);

const { extension } = await getKeymap('emacs');
let previous: EditorView | undefined;

/** An editor on `marked`, in place of the one before. `press` returns the text with its selection marked. */
export function editor(marked, extensions = []) {
  previous?.destroy();
  const transactions = [];
  const listener = EditorView.updateListener.of((update) => transactions.push(...update.transactions));
  const view = new EditorView({
    ...unmark(marked),
    extensions: [extension, extensions, listener],
    parent: document.body,
  });
  previous = view;
  const press = (keys) => {
    execEmacs(view, keys);
    return mark(view.state);
  };
  return { view, transactions, press, message: () => dockOf(view).echo.textContent };
}
