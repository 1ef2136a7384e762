import type { EditorView } from '@codemirror/view';
import type { Dialect } from '../base/dialect.ts';
import { parseKeys } from '../base/notation.ts';
import type { SkippedLine } from '../base/types.ts';
import { leaderOf, writeVimrc } from '../ex/settings.ts';
import { type Controller, controllerOf } from './controller.ts';

/** A view's Vim, with its vimrc applied. */
function configured(view: EditorView, idleDialect?: Dialect): Controller {
  const vim = controllerOf(view);
  if (idleDialect) vim.idleDialect = idleDialect;
  if (vim.hasNewVimrc) vim.act(() => {});
  return vim;
}

/**
 * Runs keys in Vim's notation as if they were typed, and stays in the mode that they end in. With `remap: false`,
 * mappings do not apply. Throws unless the Vim keymap is active.
 */
export function execVim(view: EditorView, keys: string | readonly string[], { remap = true } = {}): void {
  if (!vimMode(view)) throw new Error("execVim needs the Vim keymap. Await setKeymap(view, 'vim') first.");
  const vim = configured(view);
  vim.type(
    [keys].flat().flatMap((part) => parseKeys(part, leaderOf(vim))),
    remap,
  );
}

/** The mode that an editor is in, as `VimEditor.mode` names it, or undefined in another keymap. */
export function vimMode(view: EditorView): string | undefined {
  const vim = controllerOf(view);
  return vim.presenter.isAttached ? vim.mode : undefined;
}

/** What an editor's vimrc has made of its Vim. While another keymap is active, the vimrc is read in `idleDialect`. */
export function settingsOf(view: EditorView, idleDialect: Dialect): { skipped: readonly SkippedLine[]; vimrc: string } {
  const vim = configured(view, idleDialect);
  return { skipped: vim.skippedLines, vimrc: writeVimrc(vim) };
}
