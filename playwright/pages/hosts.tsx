// Real hosts: React with @uiw/react-codemirror, Yjs, autocomplete.
import * as autocomplete from '@codemirror/autocomplete';
import { markdown } from '@codemirror/lang-markdown';
import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import CodeMirror from '@uiw/react-codemirror';
import * as markeys from 'markeys';
import * as hotkeys from 'markeys/hotkeys';
import { KeymapSelector, useHotkeys, useKeymap, useMarkeys } from 'markeys/react';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { yCollab, yUndoManagerKeymap } from 'y-codemirror.next';
import * as Y from 'yjs';
import { exposeHost } from '../support/host.ts';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const render = (element) => flushSync(() => root.render(<StrictMode>{element}</StrictMode>));

function exposeView(created) {
  window.view = created;
}

function Editor({ keymap, label, withHook }) {
  const options = { keymap, onSave: (saved) => window.saves.push(`${label} ${saved.state.doc}`) };
  const stable = useMarkeys(options);
  return (
    <CodeMirror extensions={[markdown(), withHook ? stable : markeys.markeys(options)]} onCreateEditor={exposeView} />
  );
}

function Picker() {
  const [keymap, setKeymap] = useState('default');
  const [editor, setEditor] = useState();
  const { loading } = useKeymap(editor, keymap);
  useHotkeys([{ keys: 'h', category: 'single', action: () => window.saves.push(`hotkey in ${keymap}`) }]);
  window.view = editor;
  return (
    <>
      <KeymapSelector value={keymap} onChange={setKeymap} />
      <p role="note">{loading ? 'loading' : 'ready'}</p>
      <CodeMirror value="one two" extensions={[useMarkeys()]} onCreateEditor={setEditor} />
    </>
  );
}

/** Makes `window.view` and `window.peer`, two editors on one Yjs text. The bare one leaves out Yjs's undo keys. */
async function mountShared(text, options) {
  const docs = [new Y.Doc(), new Y.Doc()];
  for (const [index, doc] of docs.entries())
    doc.on('update', (update) => Y.applyUpdate(docs[1 - index], update, 'network'));
  docs[1].getText().insert(0, text);
  const collab = (doc) => [
    yCollab(doc.getText(), null),
    options.setup === 'bare' ? [] : view.keymap.of(yUndoManagerKeymap),
  ];
  await window.mount({ ...options, doc: text, extensions: collab(docs[1]) });
  window.peer = window.view;
  await window.mount({ ...options, doc: text, extensions: collab(docs[0]), keep: true });
}

exposeHost({
  markeys,
  hotkeys,
  cm: { ...state, ...view, ...autocomplete },
  mountShared,
  renderEditor: (props) => render(<Editor key={props.withHook} {...props} />),
  renderPicker: () => render(<Picker />),
  unmount: () => render(null),
});
