import * as autocomplete from '@codemirror/autocomplete';
import * as commands from '@codemirror/commands';
import * as langMarkdown from '@codemirror/lang-markdown';
import * as language from '@codemirror/language';
import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import { basicSetup } from 'codemirror';
import * as markeys from 'markeys';
import { markdownLint } from 'markeys/lint';
import { exposeHost } from '../support/host.ts';

exposeHost({
  markeys: { ...markeys, markdownLint },
  cm: { ...state, ...view, ...commands, ...language, ...langMarkdown, ...autocomplete, basicSetup },
});
