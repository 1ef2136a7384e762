import { Text } from '@codemirror/state';
import { savedText } from '@markeys/keymap-core';
import { fail, type Interpreter, type OptionStore, type OptionValue } from '@markeys/vimscript';
import { inertOptions } from '@markeys/vimscript/built-ins';
import type { Context } from '../context/context.ts';
import { indentAfter } from './indenting.ts';
import { resolveOption } from './state/function-options.ts';

/** Options that would change what keys do, so that a person should know when one has no effect. */
const unsupported =
  /^(arabic|cindent|compatible|edcompatible|hkmap|insertmode|keymap|lisp|remap|revins|rightleft|var(soft)?tabstop)$/;

/** The options of a buffer or a window. */
const local =
  /^(autoindent|autoread|binary|cin\w+|colorcolumn|comment\w+|complete(func)?|conceal\w+|copyindent|cursor(line|column)|define|dictionary|expandtab|file(type|format|encoding)|fold(?!close|open|levelstart)\w+|format\w+|include\w*|indent\w+|infercase|iskeyword|linebreak|lisp\w*|list|matchpairs|modifiable|nrformats|(relative)?number|omnifunc|path|quoteescape|(side)?scrolloff|shiftwidth|smartindent|(soft)?tabstop|spell|statusline|syntax|tags|textwidth|thesaurus\w*|undolevels|virtualedit|wrap(margin)?)$/;

const stores = new WeakMap<Interpreter, OptionStore>();

/** Vim's other options. Those about windows, files, colours and the terminal just remember their values. */
export function otherOptions(vim: Context): OptionStore {
  const { script } = vim.settings;
  const known = stores.get(script);
  if (known) return known;
  const values = new Map<string, OptionValue>();
  /** The text when `modified` was last turned off, and what had been saved then. */
  let clean: [Text, Text | undefined] | undefined;
  const inert = inertOptions(values);
  const store: OptionStore = {
    ...inert,
    isLocal: (name) => local.test(name),
    get(name) {
      const saved = savedText.get(vim.host);
      if (name === 'modified') return (clean && clean[1] === saved ? clean[0] : saved)?.eq(vim.doc) === false;
      return name === 'readonly' ? vim.host.state.readOnly : inert.get(name);
    },
    set(name, value) {
      const old = inert.get(name) as OptionValue;
      script.journal.note(values);
      inert.set(name, resolveOption(vim, name, value));
      if (name === 'modified') clean = [inert.get(name) ? Text.of(['\0']) : vim.doc, savedText.get(vim.host)];
      if (name === 'indentexpr')
        vim.settings.indenter = value ? (keys, wasInserting) => indentAfter(vim, keys, wasInserting) : undefined;
      if (name === 'foldexpr' && vim.options.foldmethod === 'expr') script.variables.set('&foldmethod', 'expr');
      // As in Vim, this is how a script ends an undo step.
      if (name === 'undolevels') vim.closeUndoStep();
      // A plugin goes on without it, as it would in a Vim that lacks the feature.
      if (!unsupported.test(name) || inert.get(name) === inert.initial(name) || vim.settings.files.has(script.file))
        return;
      inert.set(name, old);
      fail(`E519: Option not supported: ${name}`);
    },
  };
  stores.set(script, store);
  return store;
}
