// The benchmark's page: the same editor with a Markeys keymap or the stock one.
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { forceParsing } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { emacs } from '@replit/codemirror-emacs';
import { vim } from '@replit/codemirror-vim';
import { vscodeKeymap } from '@replit/codemirror-vscode-keymap';
import { basicSetup } from 'codemirror';
import { markeys, runCommand, setKeymap } from 'markeys';
import { vimPlugin } from 'markeys/vim';

const stock = { default: () => [], vscode: () => keymap.of(vscodeKeymap), vim, emacs };

async function openEditor({ doc, anchor, name, ours, parsed, files, hasLanguage = true }) {
  window.view?.destroy();
  const view = new EditorView({
    doc,
    selection: { anchor },
    extensions: [
      ours ? markeys({ keymap: name }) : Prec.high(stock[name]()),
      files ? vimPlugin(files) : [],
      basicSetup,
      hasLanguage ? markdown({ base: markdownLanguage }) : [],
      EditorView.theme({ '&': { height: '100vh' } }),
    ],
    scrollTo: EditorView.scrollIntoView(anchor, { y: 'center' }),
    parent: document.body,
  });
  window.view = view;
  if (ours) await setKeymap(view, name);
  if (parsed) forceParsing(view, Math.min(doc.length, anchor + 120_000), 60_000);
  view.focus();
}

Object.assign(window, { openEditor, runCommand });
