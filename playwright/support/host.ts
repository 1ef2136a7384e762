// What a test page needs to be a host. It runs in the browser.
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { EditorView } from '@codemirror/view';
import { basicSetup, minimalSetup } from 'codemirror';
import { markeys, setKeymap } from 'markeys';
import { mark, unmark } from './marked-text.ts';

const setups = {
  basic: (extension) => [basicSetup, markdown({ base: markdownLanguage }), extension],
  reversed: (extension) => [extension, markdown({ base: markdownLanguage }), basicSetup],
  minimal: (extension) => [minimalSetup, markdown(), extension],
  bare: (extension) => [extension],
};

/** Puts `mount`, `shown` and the given modules on `window`, for `page.evaluate`. */
export function exposeHost(modules = {}) {
  const sizing = EditorView.theme({ '&': { height: '400px' } });
  Object.assign(window, modules, {
    saves: [],
    /** Makes `window.view` a new, focused editor. `keep` leaves the one before on the page; `wait: false` returns at once. */
    async mount({ doc = '', setup = 'basic', extensions = [], keep = false, wait = true, ...options } = {}) {
      if (!keep) window.view?.destroy();
      const onSave = (view) => window.saves.push(view.state.doc.toString());
      const view = new EditorView({
        ...unmark(doc),
        extensions: [setups[setup](markeys({ onSave, ...options })), extensions, sizing],
        parent: document.body,
      });
      window.view = view;
      view.focus();
      if (wait) await setKeymap(view, options.keymap ?? 'default');
    },
    shown: (view = window.view) => mark(view.state),
  });
}
