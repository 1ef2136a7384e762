import * as langMarkdown from '@codemirror/lang-markdown';
import * as language from '@codemirror/language';
import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import * as markeys from 'markeys';
import * as gpu from 'markeys/gpu';
import * as vim from 'markeys/vim';
import * as vimSyntax from 'markeys/vim-syntax';
import { exposeHost } from '../support/host.ts';

const files = {
  'syntax/toy.vim': `syn keyword toyWord let
    syn match toyLoud /\\<\\u\\+\\>/
    hi def link toyWord Keyword
    hi def toyLoud guifg=#ffffff guibg=#008080`,
  'mine.vim': `for s:word in ['soon', 'later']
      execute 'syntax keyword Mine' s:word
    endfor
    highlight Mine guifg=#0000ff
    frobnicate`,
};

exposeHost({
  ...gpu,
  ...vim,
  ...vimSyntax,
  markeys,
  read: async (path) => files[path],
  cm: { ...state, ...view, ...language, ...langMarkdown, tags, basicSetup },
});
