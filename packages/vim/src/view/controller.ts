import { codeFolding } from '@codemirror/language';
import { EditorState, type Extension, type StateEffect, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { echo, fitDock, holdKeys, refusesComposition } from '@markeys/keymap-core';
import { isSame, type Mapping } from '../base/mappings.ts';
import { isTyping, marksField } from '../base/marks.ts';
import type { Key } from '../base/notation.ts';
import { foldHead, openFolds } from '../commands/folds.ts';
import { deleteBack, overwrite } from '../commands/insert.ts';
import { rare } from '../context/editing.ts';
import { failToLoad } from '../context/reading.ts';
import { Engine } from '../engine/engine.ts';
import { isPlainText } from '../engine/insert-step.ts';
import { isTallBlock, selectionOf } from '../engine/selection.ts';
import { addedDefinitions, sequenceId } from '../engine/tables.ts';
import { undoSteps } from '../engine/undo.ts';
import { displayEffects, displaySlot } from './display.ts';
import { modeLabel, Presenter } from './presenter.ts';

const controllers = new WeakMap<EditorView, Controller>();

/** A view's Vim. It outlives the states that a host swaps through the view, and switches of keymap. */
export function controllerOf(view: EditorView): Controller {
  return controllers.get(view) ?? (controllers.set(view, new Controller(view)).get(view) as Controller);
}

const owners = new WeakMap<EditorState, Controller>();

/** What Vim keeps in an editor's state. */
export function vimState(): Extension {
  const steps = undoSteps((tr) => {
    const owner = owners.get(tr.startState);
    const isOwn = owner?.isActing || (owner?.vim.insertion && isTyping(tr));
    return isOwn ? owner?.vim.openUndoStep() : undefined;
  });
  // CodeMirror deletes a selection of several lines when a composition starts.
  const guard = EditorState.changeFilter.of((tr) => {
    const owner = owners.get(tr.startState);
    return !(
      owner &&
      refusesComposition(owner.vim.host) &&
      !owner.isActing &&
      tr.annotation(Transaction.userEvent) === 'input'
    );
  });
  return [guard, marksField, displaySlot.of([]), codeFolding(), steps];
}

/** Hears what an editor's Vim does. */
export interface Watcher {
  /** A key press, or a call from outside, begins. */
  begin(): void;
  /** The mode or the pending keys may have changed. */
  changed(): void;
  /** A key from the keyboard has been handled, or left to the browser. */
  pressed(key: Key, isUsed: boolean): void;
}

/** Holds a view's engine: gives it the keys and what others do to the view, and shows the outcome. */
export class Controller {
  readonly vim: Engine;
  readonly presenter: Presenter;
  watcher: Watcher | undefined;
  /** Whether a key, or a call from outside, is being handled. */
  isActing = false;
  /** Fulfilled once a vimrc that had to wait has run. */
  starting: Promise<void> | undefined;
  #seen: EditorState | undefined;
  #awaited: Promise<unknown> | undefined;
  #lastKeyTime = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(view: EditorView) {
    this.vim = new Engine(view, {
      echo: (message, kind) => this.echo(message, kind),
      act: (work) => this.act(work),
    });
    this.presenter = new Presenter(this.vim, this);
  }

  /** Writes to the echo area. */
  echo(message: string, kind?: 'error'): void {
    const { host } = this.vim;
    echo(host, host.state.phrase(message), kind);
  }

  /** Starts afresh in normal mode on the view's state. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#seen = this.vim.host.state;
    owners.set(this.#seen, this);
    this.vim.reset();
  }

  get #isActive(): boolean {
    return !!this.vim.host.state.field(marksField, false);
  }

  /** Runs `work` as one key press, or as part of the current one, and shows the result. */
  act<Result>(work: () => Result): Result | undefined {
    if (this.isActing) return work();
    const { vim } = this;
    if (this.#seen !== vim.host.state) this.reset();
    const { mode, cursor, doc, commandLine } = vim;
    this.isActing = true;
    vim.shown = { doc, cursor };
    vim.allowance.renew();
    try {
      this.watcher?.begin();
      const isNew = vim.settings.refresh();
      if (isNew) vim.startJob();
      vim.startPress();
      if (isNew && this.#isActive) this.#afterStart();
      if (vim.insertion && !vim.host.composing) overwrite(vim, vim.insertion);
      return work();
    } catch (failure) {
      vim.report(failure);
      return undefined;
    } finally {
      try {
        this.#send(vim.mode !== mode, !!commandLine && !vim.commandLine);
      } finally {
        vim.endPress();
        this.isActing = false;
      }
      this.show();
      if (this.presenter.isAttached) fitDock(vim.host);
    }
  }

  /** Tells what the vimrc could not do. If it needs more of Vim, or a host's commands may, keys wait for that. */
  #afterStart(): void {
    const { vim } = this;
    const { length } = vim.memory.skippedLines;
    if (length) vim.echo(`vimrc: ${length} ${length > 1 ? 'lines' : 'line'} skipped, see :messages`);
    const hasHostCommands = vim.host.state.facet(addedDefinitions).some(({ otherKeys }) => !otherKeys);
    const loading = (vim.settings.missesExtras || hasHostCommands) && vim.settings.loadExtras();
    if (!loading) return;
    const release = holdKeys(vim.host);
    this.starting = loading.then(() => {
      if (this.presenter.isAttached) this.act(() => vim.settings.missesExtras && failToLoad());
      release();
    });
  }

  /** Gives the view the one transaction of a key press. */
  #send(hasNewMode: boolean, hasLeftPrompt: boolean): void {
    const { vim } = this;
    // A command that has led into a closed fold opens it, unless it is one that goes by lines.
    if (vim.cursor !== vim.shown.cursor && vim.cursor !== vim.memory.foldedCursor && foldHead(vim) !== vim.cursor)
      openFolds(vim);
    const { cursor, doc, shown, host } = vim;
    const effects: StateEffect<unknown>[] = [...displayEffects(vim), ...(rare.editing?.effects(vim) ?? [])];
    if (hasNewMode) effects.push(EditorView.announce.of(modeLabel(vim)));
    const isPlaced = cursor === vim.placedCursor;
    if (isPlaced) effects.push(EditorView.scrollIntoView(cursor, { yMargin: 0 }));
    const scrollIntoView = !isPlaced && (cursor !== shown.cursor || doc !== shown.doc || hasLeftPrompt);
    const isStale = this.presenter.prepare(effects);
    // In another keymap, reading the vimrc is no reason to touch the selection.
    if ((this.#isActive || doc !== host.state.doc) && this.#seen === host.state)
      vim.flush(
        selectionOf(vim, true),
        isStale || effects.length || scrollIntoView ? { effects, scrollIntoView } : undefined,
      );
    if (!vim.insertion && !vim.typeahead.isBusy) vim.closeUndoStep();
  }

  /** Selects all of a tall block, for something other than Vim that is about to use the selection. */
  completeSelection(): void {
    if (!this.isActing && isTallBlock(this.vim)) this.vim.flush();
  }

  /** Shows the mode and the pending keys. */
  show(): void {
    this.presenter.show();
    this.watcher?.changed();
  }

  /** Handles a key from the keyboard. Returns false if it is the browser's and the host's to handle. */
  press(key: Key): boolean {
    const { vim } = this;
    const isText = this.isJustText(key);
    if (isText) vim.goal = undefined;
    else {
      vim.pressedKey = key;
      this.type([key]);
      vim.pressedKey = undefined;
    }
    vim.awaitsTyping = isText || vim.keyIsUnused;
    return !vim.awaitsTyping;
  }

  /** Whether a key in insert mode can only be text, as most are, and so need not go through the engine. */
  isJustText(key: Key): boolean {
    const { typeahead, recording } = this.vim;
    const isIdle = !(typeahead.isBusy || typeahead.waiting.length || typeahead.shown.length || recording);
    return isIdle && isPlainText(this.vim, key);
  }

  /** Handles keys as if typed. */
  type(keys: readonly Key[], remap = true): void {
    const { vim } = this;
    if (this.isActing) return void vim.play(keys, remap);
    this.act(() => {
      vim.memory.sourcedFiles = 0;
      vim.typeahead.append([...(remap ? this.#takeBackShown(keys[0]) : []), ...keys], remap);
      // A command that rests on the last character of a line may have been left beyond it by the mouse or the host.
      if (vim.mode === 'normal') vim.cursor = vim.pausedInsert ? vim.cursor : vim.resting(vim.cursor);
      this.#drain(false);
    });
  }

  /** If a key carries on a mapping whose first keys were typed as text, deletes that text and returns those keys. */
  #takeBackShown(key: Key = ''): Key[] {
    const { vim } = this;
    const { insertion, options, cursor } = vim;
    const shown = vim.typeahead.shown.splice(0);
    const pause = performance.now() - this.#lastKeyTime;
    this.#lastKeyTime += pause;
    const text = shown.join('');
    const keys = [...shown, key];
    if (!text || !insertion || vim.slice(Math.max(0, cursor - text.length), cursor) !== text) return [];
    const goesOn = ({ from, timeout = options.timeout ? options.timeoutlen : Infinity }: Mapping): boolean =>
      pause < timeout && isSame(from.slice(0, keys.length), keys);
    if (!vim.settings.mappings.longerThan('i', shown).some(goesOn)) return [];
    const others = vim.otherCursors.map((to) => ({ from: Math.max(0, to - text.length), to }));
    vim.edit(others.filter(({ from, to }) => vim.slice(from, to) === text));
    deleteBack(vim, insertion, vim.cursor - text.length);
    insertion.keys.splice(-shown.length);
    vim.openUndoStep().isVoid = !insertion.keys.length;
    vim.recording?.keys.splice(-shown.length);
    return shown;
  }

  #drain(timedOut: boolean): void {
    const { vim } = this;
    const { typeahead } = vim;
    clearTimeout(this.#timer);
    vim.keyIsUnused = false;
    typeahead.drain(timedOut);
    const { wanted, waiting } = typeahead;
    if (wanted instanceof Promise) {
      if (this.#awaited === wanted) return;
      this.#awaited = wanted;
      const release = holdKeys(vim.host);
      wanted.then(() => {
        this.act(() => {
          if (typeahead.wanted === wanted) typeahead.feed();
          this.#drain(false);
        });
        release();
      });
    } else if (waiting.length && vim.options.timeout && !this.#meansNothingYet(waiting)) {
      this.#timer = setTimeout(() => this.act(() => this.#drain(true)), vim.options.timeoutlen);
    }
  }

  /** Whether keys that wait for more mean nothing by themselves, as the default leader, so that they need no timeout. */
  #meansNothingYet(keys: readonly Key[]): boolean {
    const { typeahead, tables, settings } = this.vim;
    const mode = typeahead.wanted as string;
    const mapping = settings.mappings.longest(mode, keys);
    const commands = tables.keys.get(mode)?.commands;
    if (mapping || !commands) return !!mapping?.unbinds;
    return !/^[\d"]$/.test(keys[0] ?? '') && keys.every((_, end) => !commands.has(sequenceId(keys.slice(0, end + 1))));
  }

  /** Follows a transaction of the view. */
  observe(tr: Transaction): void {
    this.#seen = tr.state;
    owners.set(tr.state, this);
    this.vim.observe(tr, this.isActing);
  }
}
