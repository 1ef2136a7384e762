import { type Extension, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { interceptText } from '@markeys/keymap-core';
import { characters } from '../base/columns.ts';
import type { Key } from '../base/notation.ts';
import { applyLangmap } from '../base/options.ts';
import type { Engine } from '../engine/engine.ts';
import { type Controller, controllerOf } from './controller.ts';

/** The Vim key that is typed with the dead key of each accent. */
const deadKeys: Readonly<Record<string, Key>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': '"',
  '´': "'",
  '¨': '"',
  ˆ: '^',
  '˜': '~',
};

/** Whether the next key is text or a command's character, and so is taken as typed. */
export const wantsText = ({ typeahead, insertion }: Engine): boolean =>
  typeahead.isBusy ? /^(c|char)$/.test(`${typeahead.wanted}`) : !!insertion;

/** Whether text from the browser may go into the document. */
export const isInserting = (vim: Engine): boolean => !!vim.insertion && !vim.typeahead.isBusy;

/** Outside insert mode, takes text from dead keys or an input method: as a command's character, or as keys. */
function takeText(controller: Controller, text: string): void {
  const { vim } = controller;
  for (const char of characters(text)) {
    // The dead key `"` and then `a` arrive as `ä`, and mean register a.
    const [base = '', accent = ''] = char.normalize('NFD');
    const keys = wantsText(vim)
      ? [char]
      : [deadKeys[accent] ?? '', deadKeys[base] ?? applyLangmap(vim.options.langmap, base) ?? base];
    if (wantsText(vim) || /^[ -~]+$/.test(keys.join(''))) controller.type(keys.filter(Boolean));
  }
}

/** The views in which the last key was a dead one, whose character has yet to come. */
export const afterDeadKey = new WeakSet<EditorView>();

/** Keeps text out of the document outside insert mode, and makes keys of what dead keys and input methods give. */
export const composedInput: Extension = [
  Prec.highest(
    EditorView.domEventObservers({
      keydown({ key }, view) {
        if (key === 'Dead') afterDeadKey.add(view);
      },
      compositionstart(_event, view) {
        const { vim } = controllerOf(view);
        vim.typeahead.shown = [];
        vim.awaitsTyping = false;
        afterDeadKey.delete(view);
      },
    }),
  ),
  interceptText({
    intercepts: (view) => !isInserting(controllerOf(view).vim),
    take: (view, text) => takeText(controllerOf(view), text),
  }),
];
