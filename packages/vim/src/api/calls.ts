// These answer at once, so a program that uses one carries the part of Vim that a page otherwise loads on first use.
import type { EditorView } from '@codemirror/view';
import type { Dialect } from '../base/dialect.ts';
import { parseKeys } from '../base/notation.ts';
import type { SkippedLine } from '../base/types.ts';
import { leaderOf } from '../context/expressions.ts';
import { provideExtras } from '../extras/index.ts';
import { writeVimrc } from '../extras/writing-vimrc.ts';
import { type Controller, controllerOf } from '../view/controller.ts';
import { vimMode } from '../view/mode.ts';

/** A view's Vim, with its vimrc applied. */
function configured(view: EditorView, idleDialect?: Dialect): Controller {
  provideExtras();
  const controller = controllerOf(view);
  const { settings } = controller.vim;
  if (idleDialect) settings.dialect = idleDialect;
  if (settings.isStale) controller.act(() => {});
  return controller;
}

/**
 * Runs keys in Vim's notation as if they were typed, and stays in the mode that they end in. With `remap: false`,
 * mappings do not apply. Throws unless the Vim keymap is active.
 */
export function execVim(view: EditorView, keys: string | readonly string[], { remap = true } = {}): void {
  if (!vimMode(view)) throw new Error("execVim needs the Vim keymap. Await setKeymap(view, 'vim') first.");
  const controller = configured(view);
  controller.type(
    [keys].flat().flatMap((part) => parseKeys(part, leaderOf(controller.vim))),
    remap,
  );
}

/** What an editor's vimrc has made of its Vim. While another keymap is active, the vimrc is read in `idleDialect`. */
export function settingsOf(view: EditorView, idleDialect: Dialect): { skipped: readonly SkippedLine[]; vimrc: string } {
  const { vim } = configured(view, idleDialect);
  return { skipped: vim.memory.skippedLines, vimrc: writeVimrc(vim) };
}
