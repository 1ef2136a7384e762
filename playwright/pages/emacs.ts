import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import * as library from '@replit/codemirror-emacs';
import * as markeys from 'markeys';
import * as emacs from 'markeys/emacs';
import { exposeHost } from '../support/host.ts';

exposeHost({ markeys, emacs, library, cm: { ...state, ...view } });
