// A host of the stock Vim that has changed one import.
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import * as stock from 'markeys/stock-vim';
import { mark, unmark } from '../support/marked-text.ts';

Object.assign(window, stock, {
  mount({ doc, status }) {
    window.view = new EditorView({
      ...unmark(doc),
      extensions: [stock.vim({ status }), basicSetup],
      parent: document.body,
    });
    window.view.focus();
  },
  shown: () => mark(window.view.state),
});
