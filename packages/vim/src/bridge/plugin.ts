import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { dockOf, fitDock } from '@markeys/keymap-core';
import { CodeMirror } from '@replit/codemirror-vim';
import type { Key } from '../base/notation.ts';
import { addedDefinitions } from '../engine/tables.ts';
import { type Controller, controllerOf, type Watcher } from '../view/controller.ts';
import { pendingKeys } from '../view/presenter.ts';
import { Adapter, adapterOf, type LibraryEditor, toLibraryKey } from './adapter.ts';
import { passThrough } from './pass-through.ts';
import { sharedRegisters } from './registers.ts';
import { shareState } from './state.ts';

/** Puts the library's adapter on a view, where `getCM` finds it, and sends the library's events. */
class Bridge implements Watcher {
  readonly #cm: LibraryEditor & Adapter;
  readonly #controller: Controller;
  #mode = 'normal';
  /** The dialog of a host's that is in the dock, and whether `cm.state.dialog` is our command line. */
  #dialog: Element | null | undefined;
  #showsPrompt = false;

  constructor(private readonly view: EditorView) {
    this.#cm = new Adapter(view) as LibraryEditor & Adapter;
    this.#controller = controllerOf(view);
    this.#controller.watcher = this;
    Object.assign(view, { cm: this.#cm });
    this.#cm.on('dialog', () => this.#showDialog());
    this.begin();
    this.changed();
  }

  begin(): void {
    sharedRegisters();
  }

  changed(): void {
    const cm = this.#cm;
    const { vim } = this.#controller;
    shareState(cm, vim);
    if (this.#showsPrompt !== !!vim.commandLine) {
      this.#showsPrompt = !this.#showsPrompt;
      if (!this.#dialog) cm.state.dialog = dockOf(this.view).prompt.firstElementChild as HTMLElement | null;
      CodeMirror.signal(cm, 'dialog');
    }
    if (vim.mode === this.#mode) return;
    this.#mode = vim.mode;
    const [mode, kind] = vim.mode.split('-');
    CodeMirror.signal(cm, 'vim-mode-change', vim.visualKind ? { mode, subMode: kind ? `${kind}wise` : '' } : { mode });
  }

  pressed(key: Key, isUsed: boolean): void {
    const { vim } = this.#controller;
    if (!pendingKeys(vim).length && !vim.commandLine) CodeMirror.signal(this.#cm, 'vim-command-done');
    if (isUsed) CodeMirror.signal(this.#cm, 'vim-keypress', toLibraryKey(key));
  }

  #showDialog(): void {
    const { dialog } = this.#cm.state;
    const { prompt } = dockOf(this.view);
    if (dialog !== this.#dialog) this.#dialog?.remove();
    if (this.#showsPrompt || !(dialog || this.#dialog)) return;
    this.#dialog = dialog;
    if (dialog) prompt.replaceChildren(dialog);
    fitDock(this.view);
  }

  /** The adapter's bookmarks and its `change` and `cursorActivity` events depend on this. */
  update(update: ViewUpdate): void {
    const cm = this.#cm;
    if (update.docChanged) cm.onChange(update);
    if (update.selectionSet) cm.onSelectionChange();
    if (cm.curOp && !cm.curOp.isVimOp) cm.onBeforeEndOperation();
  }

  destroy(): void {
    Object.assign(this.#cm.state, { vim: null });
    if (this.#controller.watcher === this) this.#controller.watcher = undefined;
    if (adapterOf(this.view) === this.#cm) Reflect.deleteProperty(this.view, 'cm');
  }
}

/** What hosts of `@replit/codemirror-vim` expect of an editor. It goes after `vimView()`. */
export const libraryBridge: Extension = [ViewPlugin.fromClass(Bridge), Prec.lowest(addedDefinitions.of(passThrough))];
