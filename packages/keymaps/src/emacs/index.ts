import { codeFolding } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { createEmacs } from '@markeys/emacs';
import { closeGuard } from '@markeys/keymap-core';
import { plainTables } from '@markeys/markdown-utils';
import type { KeymapFactory } from '../api/types.ts';
import { keymapBase } from '../shortcuts/keymap-base.ts';
import { equivalents, markdownMode } from './markdown-mode.ts';

/** The Emacs keymap, with markdown-mode. */
export const emacsKeymap: KeymapFactory = async (onSave) => {
  const overrides = ['formatting', 'structural'] as const;
  const emacs = createEmacs(markdownMode);
  const base = keymapBase({ ...emacs.driver, equivalents }, onSave, overrides);
  return {
    extension: [plainTables.of(true), base, emacs.extension, codeFolding(), closeGuard],
    precedence: Prec.high,
    overrides,
  };
};
