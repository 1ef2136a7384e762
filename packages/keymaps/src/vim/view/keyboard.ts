import { type Extension, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { KeymapDriver } from '../../keys/driver.ts';
import type { Stroke } from '../../keys/stroke.ts';
import { characters } from '../core/columns.ts';
import { type Key, strokeKey } from '../core/notation.ts';
import { applyLangmap } from '../core/options.ts';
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
const wantsText = ({ typeahead, insertion }: Controller): boolean =>
  typeahead.isBusy ? /^(c|char)$/.test(`${typeahead.wanted}`) : !!insertion;

/** Whether text from the browser may go into the document. */
const isTyping = (vim: Controller): boolean => !!vim.insertion && !vim.typeahead.isBusy;

function keyOf(vim: Controller, stroke: Stroke): Key {
  const asTyped = wantsText(vim);
  return (!asTyped && stroke.text && applyLangmap(vim.options.langmap, stroke.text)) || strokeKey(stroke, asTyped);
}

/** Outside insert mode, takes text from dead keys or an input method: as a command's character, or as keys. */
function takeText(vim: Controller, text: string): void {
  for (const char of characters(text)) {
    // The dead key `"` and then `a` arrive as `ä`, and mean register a.
    const [base = '', accent = ''] = char.normalize('NFD');
    const keys = wantsText(vim)
      ? [char]
      : [deadKeys[accent] ?? '', deadKeys[base] ?? applyLangmap(vim.options.langmap, base) ?? base];
    if (wantsText(vim) || /^[ -~]+$/.test(keys.join(''))) vim.type(keys.filter(Boolean));
  }
}

/** The views in which the last key was a dead one, whose character has yet to come. */
const afterDeadKey = new WeakSet<EditorView>();

/** Plugs Vim into the key dispatcher. */
export const vimDriver: KeymapDriver = {
  name: 'vim',
  overrides: [],
  keys: { 'Mod-s': 'save' },
  ownKeys: ['Ctrl-b', 'Ctrl-i'],
  keepsEchoArea: true,
  reference: async () => (await import('../reference/keys.ts')).keyReference(),
  isPending: (view) => controllerOf(view).typeahead.isBusy,
  usesTables(view, stroke) {
    const vim = controllerOf(view);
    const { typeahead, insertion, mappings } = vim;
    if (typeahead.isBusy || typeahead.waiting.length || (insertion && stroke.text)) return false;
    const [key, mode] = [keyOf(vim, stroke), insertion ? 'i' : vim.visualKind ? 'x' : 'n'];
    return !mappings.all.some((mapping) => mapping.from[0] === key && mapping.mode === mode && !mapping.written);
  },
  handleKey(view, stroke, event) {
    const vim = controllerOf(view);
    if (afterDeadKey.delete(view) && stroke.text && !isTyping(vim) && event.isTrusted) return false;
    const key = keyOf(vim, stroke);
    // While typing, Ctrl-v pastes and Ctrl-c copies a selection; `<C-q>` and Escape do what Vim's do.
    const isClipboardKey = key === '<C-v>' || (/^<C-[cx]>$/.test(key) && !view.state.selection.main.empty);
    if (isClipboardKey && isTyping(vim) && !vim.mappings.longest('i', [key])) return false;
    return vim.press(key);
  },
};

/** Keeps text out of the document outside insert mode, and makes keys of what dead keys and input methods give. */
export const composedInput: Extension = Prec.highest([
  EditorView.inputHandler.of((view, _from, _to, text) => {
    const vim = controllerOf(view);
    if (isTyping(vim)) return false;
    // Text that came with no `beforeinput`, as when held keys are played, is taken after the DOM has been put back.
    if (!view.compositionStarted && !composing.has(view)) queueMicrotask(() => takeText(vim, text));
    return true;
  }),
  EditorView.domEventObservers({
    keydown(event, view) {
      if (event.key === 'Dead') afterDeadKey.add(view);
    },
    compositionstart(_event, view) {
      const vim = controllerOf(view);
      vim.typeahead.shown = [];
      vim.awaitsTyping = false;
      afterDeadKey.delete(view);
      if (!isTyping(vim)) composing.add(view);
    },
    compositionend({ data }, view) {
      if (!composing.has(view)) return;
      // The browser's last change to the DOM is read, and refused, before the keys can start an insert.
      queueMicrotask(() => {
        composing.delete(view);
        takeText(controllerOf(view), data);
      });
    },
  }),
  EditorView.domEventHandlers({
    beforeinput({ inputType, data }, view) {
      const vim = controllerOf(view);
      if (inputType !== 'insertText' || !data || isTyping(vim)) return false;
      takeText(vim, data);
      return true;
    },
  }),
]);

/** The views with a composition that began outside insert mode. */
const composing = new WeakSet<EditorView>();
