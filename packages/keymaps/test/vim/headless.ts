// Vim on an editor state with no DOM. What needs a screen, a keyboard or the dock is tested in a browser.
import { history, redo, undo } from '@codemirror/commands';
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { EditorState, Transaction } from '@codemirror/state';
import { baseCommands } from '@markeys/keymap-core';
import { vimDialect } from '@markeys/vim';
import { Vim } from '@replit/codemirror-vim';
import { mark, unmark } from '../../../../playwright/support/marked-text.ts';
import { editorOptions } from '../../../keymap-core/src/base/options.ts';
import { parseKeys } from '../../../vim/src/base/notation.ts';
import { leaderOf } from '../../../vim/src/ex/settings.ts';
import { controllerOf, vimState } from '../../../vim/src/view/controller.ts';
import { builtInCommands } from '../../src/commands/built-in.ts';
import { markdownDialect } from '../../src/vim/dialect.ts';

/** An editor on `marked`, with empty registers. `type` takes keys and returns the text with its selection marked. */
export function editor(marked, { extensions = [], language = true, ...options } = {}) {
  Vim.resetVimGlobalState_();
  const view = {
    state: EditorState.create({
      ...unmark(marked),
      extensions: [
        history({ minDepth: 1000 }),
        EditorState.allowMultipleSelections.of(true),
        language ? markdown({ base: markdownLanguage }) : [],
        editorOptions.of({ history: { undo, redo }, ...options }),
        vimState(),
        vimDialect.of(markdownDialect),
        baseCommands.of(builtInCommands()),
        extensions,
      ],
    }),
    dispatch(...specs) {
      const tr = specs[0] instanceof Transaction ? specs[0] : view.state.update(...specs);
      view.state = tr.state;
      vim.observe(tr);
    },
  };
  const vim = controllerOf(view);
  const messages = [];
  vim.echo = (message) => messages.push(message);
  vim.act(() => {});
  const shown = () => mark(view.state);
  const type = (keys) => {
    for (const key of parseKeys(keys, leaderOf(vim))) vim.type([key]);
    return shown();
  };
  return { view, vim, messages, shown, type };
}

/** The marked text after some keys. */
export const after = (marked, keys, options) => editor(marked, options).type(keys);
