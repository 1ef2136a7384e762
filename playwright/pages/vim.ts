import * as autocomplete from '@codemirror/autocomplete';
import * as langMarkdown from '@codemirror/lang-markdown';
import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import * as library from '@replit/codemirror-vim';
import { basicSetup, minimalSetup } from 'codemirror';
import * as markeys from 'markeys';
import * as vim from 'markeys/vim';
import { yCollab, yUndoManagerKeymap } from 'y-codemirror.next';
import * as Y from 'yjs';
import { exposeHost } from '../support/host.ts';
import { mark, unmark } from '../support/marked-text.ts';

/**
 * Replays recorded cases one after the other in `window.view`. F9 ends one and starts the next, and
 * `window.results` gets the text that each left.
 */
function startReplay(befores, setup) {
  const { markdown, markdownLanguage } = langMarkdown;
  const extensions = [{ basicSetup, minimalSetup }[setup], markdown({ base: markdownLanguage }), window.keymap];
  window.results = [];
  const load = () => {
    const editor = new view.EditorView({
      ...unmark(befores[window.results.length] ?? ''),
      extensions,
      parent: document.body,
    });
    window.view?.destroy();
    window.view = editor;
    editor.focus();
    library.Vim.resetVimGlobalState_();
  };
  window.onkeydown = ({ key }) => {
    if (key !== 'F9') return;
    window.results.push(mark(window.view.state));
    load();
  };
  load();
}

/** Makes `window.view` and `window.peer`, two editors on one Yjs text. */
async function mountShared(text) {
  const docs = [new Y.Doc(), new Y.Doc()];
  for (const [index, doc] of docs.entries())
    doc.on('update', (update) => Y.applyUpdate(docs[1 - index], update, 'remote'));
  docs[1].getText().insert(0, text);
  for (const doc of docs) {
    window.peer = window.view;
    const extensions = [yCollab(doc.getText(), null), view.keymap.of(yUndoManagerKeymap)];
    await window.mount({ keymap: 'vim', doc: text, extensions, keep: true });
  }
}

exposeHost({
  markeys,
  vim,
  library,
  startReplay,
  mountShared,
  cm: { ...state, ...view, ...autocomplete, ...langMarkdown, basicSetup },
});
