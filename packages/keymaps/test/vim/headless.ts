// Vim on a simulated DOM. What needs layout, a keyboard or the clipboard is tested in a browser.
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { EditorView } from '@codemirror/view';
import { editorOptions } from '@markeys/keymap-core';
import { mark, unmark } from '../../../../playwright/support/marked-text.ts';
import { parseKeys } from '../../../vim/src/base/notation.ts';
import { sharedRegisters } from '../../../vim/src/bridge/registers.ts';
import { leaderOf } from '../../../vim/src/context/expressions.ts';
import { provideExtras } from '../../../vim/src/extras/index.ts';
import { controllerOf } from '../../../vim/src/view/controller.ts';
import { getKeymap } from '../../src/index.ts';
import { vimPlugin } from '../../src/vim/public.ts';

// The simulation sends this in the middle of an update, where a browser waits.
window.addEventListener('selectionchange', (event) => event.stopPropagation(), true);

// Keys are typed without waiting here, so what a page loads on first use has to be there.
provideExtras();

const { extension } = await getKeymap('vim');
const views = [];

/** An editor on `marked`, with empty registers. `type` takes keys and returns the text with its selection marked. */
export function editor(marked, { extensions = [], language = true, files, ...options } = {}) {
  for (const register of Object.values(sharedRegisters().registers)) register.clear();
  const transactions = [];
  const view = new EditorView({
    ...unmark(marked),
    extensions: [
      extension,
      language ? markdown({ base: markdownLanguage }) : [],
      editorOptions.of(options),
      EditorView.updateListener.of((update) => transactions.push(...update.transactions)),
      files ? vimPlugin(files) : [],
      extensions,
    ],
  });
  if (views.push(view) > 3) views.shift().destroy();
  const controller = controllerOf(view);
  const { vim } = controller;
  const messages = [];
  controller.echo = (message) => messages.push(message);
  vim.act(() => {});
  const shown = () => mark(view.state);
  const type = (keys) => {
    for (const key of parseKeys(keys, leaderOf(vim))) controller.type([key]);
    return shown();
  };
  return { view, vim, messages, transactions, shown, type };
}

/** The marked text after some keys. */
export const after = (marked, keys, options) => editor(marked, options).type(keys);
