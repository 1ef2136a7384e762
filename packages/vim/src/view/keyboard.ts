import type { KeymapDriver, Stroke } from '@markeys/keymap-core';
import { splitStroke } from '@markeys/keymap-core';
import { plainDialect, vimDialect } from '../base/dialect.ts';
import { type Key, strokeKey } from '../base/notation.ts';
import { applyLangmap } from '../base/options.ts';
import { pageWide } from '../context/page-wide.ts';
import type { Engine } from '../engine/engine.ts';
import { afterDeadKey, isInserting, wantsText } from './composition.ts';
import { controllerOf } from './controller.ts';

function keyOf(vim: Engine, stroke: Stroke): Key {
  const asTyped = wantsText(vim);
  if (asTyped && stroke.text) return stroke.text;
  vim.settings.refreshOptions();
  const { langmap } = vim.options;
  const chord = pageWide.langmapsChords && !stroke.text && applyLangmap(langmap, stroke.key);
  return (
    (stroke.text && applyLangmap(langmap, stroke.text)) ||
    strokeKey(chord ? { ...stroke, key: chord } : stroke, asTyped)
  );
}

/** A stroke's name in Vim's notation: `Ctrl-Shift-b` is `<C-S-b>`. */
function inVimNotation(name: string): string {
  const [held, key] = splitStroke(name);
  if (!held.length && [...key].length === 1) return key;
  const [ctrl, alt, meta, shift] = ['Ctrl', 'Alt', 'Meta', 'Shift'].map((modifier) => held.includes(modifier));
  const written = strokeKey({ key, name, names: [name], ctrl, alt, meta }, false).replace(' ', '<Space>');
  // Shift is added here, since a key press leaves it out of symbols and digits.
  return shift ? written.replace(/^<?((?:[CA]-)*)(.+?)>?$/, '<$1S-$2>') : written;
}

/** Plugs Vim into the key dispatcher. */
export const vimDriver: KeymapDriver = {
  name: 'vim',
  sharesEscape: true,
  keys: { 'Mod-s': 'save' },
  ownKeys: ['Ctrl-b', 'Ctrl-i'],
  keepsEchoArea: true,
  formatKeys: (names) => names.map(inVimNotation).join(''),
  reference: async (state) =>
    (await import('../reference/keys.ts')).keyReference(state.facet(vimDialect) ?? plainDialect),
  ready(view) {
    const controller = controllerOf(view);
    if (controller.vim.settings.isStale) controller.act(() => {});
    return controller.starting;
  },
  beforeCommand: (view) => controllerOf(view).completeSelection(),
  isPending: (view) => controllerOf(view).vim.typeahead.isBusy,
  usesTables(view, stroke) {
    const { vim } = controllerOf(view);
    const { typeahead, insertion } = vim;
    if (typeahead.isBusy || typeahead.waiting.length || (insertion && stroke.text)) return false;
    const [key, mode] = [keyOf(vim, stroke), insertion ? 'i' : vim.memory.select ? 's' : vim.visualKind ? 'x' : 'n'];
    return vim.settings.mappings.startingWith(mode, key).every(({ written, unbinds }) => written || unbinds);
  },
  handleKey(view, stroke, event) {
    const controller = controllerOf(view);
    const { vim } = controller;
    if (afterDeadKey.delete(view) && stroke.text && !isInserting(vim) && event.isTrusted) return false;
    const key = keyOf(vim, stroke);
    // While typing, Ctrl-v pastes and Ctrl-c copies a selection; `<C-q>` and Escape do what Vim's do.
    const isClipboardKey = key === '<C-v>' || (/^<C-[cx]>$/.test(key) && !view.state.selection.main.empty);
    if (isClipboardKey && isInserting(vim) && !vim.settings.mappings.longest('i', [key])) return false;
    const isUsed = controller.press(key);
    controller.watcher?.pressed(key, isUsed);
    return isUsed;
  },
};
