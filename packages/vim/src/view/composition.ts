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
export const wantsText = ({ typeahead, insertion, memory }: Engine): boolean =>
  typeahead.isBusy ? /^(c|char)$/.test(`${typeahead.wanted}`) : !!insertion || memory.select === 'on';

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

/** The views in which the last key did not say which it was. */
const unnamedKey = new WeakSet<EditorView>();

/** Keeps text out of the document outside insert mode, and makes keys of what dead keys and input methods give. */
export const composedInput: Extension = [
  Prec.highest(
    EditorView.domEventObservers({
      keydown({ key, keyCode }, view) {
        if (key === 'Dead') afterDeadKey.add(view);
        unnamedKey[key === 'Unidentified' || keyCode === 229 ? 'add' : 'delete'](view);
      },
      compositionstart(_event, view) {
        const { vim } = controllerOf(view);
        unnamedKey.delete(view);
        vim.typeahead.shown = [];
        vim.awaitsTyping = false;
        afterDeadKey.delete(view);
      },
      compositionend(_event, view) {
        // CodeMirror reads the last change a moment later.
        if (controllerOf(view).vim.mode === 'replace') setTimeout(() => controllerOf(view).act(() => {}), 60);
      },
    }),
  ),
  // A phone's keyboard names no key, and then sends the character, which may be part of a mapping.
  Prec.highest(
    EditorView.inputHandler.of((view, from, to, text) => {
      const controller = controllerOf(view);
      const { vim } = controller;
      const isKey = unnamedKey.delete(view) && from === to && !view.composing && /^[^\n]$/u.test(text);
      return isKey && isInserting(vim) && controller.press(text);
    }),
  ),
  interceptText({
    intercepts: (view) => !isInserting(controllerOf(view).vim),
    take: (view, text) => takeText(controllerOf(view), text),
  }),
];
