import { codeFolding } from '@codemirror/language';
import { EditorState, type Extension, type StateEffect, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { causeOf, echo, editorOptions, holdKeys, refusesComposition } from '@markeys/keymap-core';
import { type Dialect, plainDialect, vimDialect } from '../base/dialect.ts';
import { Failure } from '../base/failure.ts';
import { isSame, Mappings } from '../base/mappings.ts';
import { isTyping, marksField, noMarks, setMarks } from '../base/marks.ts';
import type { Key } from '../base/notation.ts';
import { defaultOptions } from '../base/options.ts';
import { deleteBack } from '../commands/insert.ts';
import { builtInDefinitions } from '../engine/built-in.ts';
import { Engine } from '../engine/engine.ts';
import { adoptSelection, noteTyping } from '../engine/foreign.ts';
import { addedDefinitions, buildTables, type Tables } from '../engine/tables.ts';
import { noteTransaction, undoSteps } from '../engine/undo.ts';
import { runScript } from '../ex/vimrc.ts';
import { displayEffects, displaySlot } from './display.ts';
import { modeLabel, Presenter } from './presenter.ts';

const vimrcOf = (state: EditorState): string => (state.facet(editorOptions) as { vimrc?: string }).vimrc ?? '';

const controllers = new WeakMap<EditorView, Controller>();

/** A view's Vim. It outlives the states that a host swaps through the view, and switches of keymap. */
export function controllerOf(view: EditorView): Controller {
  return controllers.get(view) ?? (controllers.set(view, new Controller(view)).get(view) as Controller);
}

const owners = new WeakMap<EditorState, Controller>();

/** What Vim keeps in an editor's state. */
export function vimState(): Extension {
  const steps = undoSteps((tr) => {
    const vim = owners.get(tr.startState);
    const isOwn = vim?.isActing || (vim?.insertion && isTyping(tr));
    return isOwn ? vim?.openUndoStep() : undefined;
  });
  // CodeMirror deletes a selection of several lines when a composition starts.
  const guard = EditorState.changeFilter.of((tr) => {
    const vim = owners.get(tr.startState);
    return !(vim && refusesComposition(vim.host) && !vim.isActing && tr.annotation(Transaction.userEvent) === 'input');
  });
  return [guard, marksField, displaySlot.of([]), codeFolding(), steps];
}

/** Ties the engine to a view: takes its keys, follows what others do to it, and shows the outcome. */
export class Controller extends Engine {
  readonly presenter = new Presenter(this);
  /** Whether a key, or a call from outside, is being handled. */
  isActing = false;
  /** Whether the browser is about to type the key that was last pressed. */
  awaitsTyping = false;
  private seen: EditorState | undefined;
  private vimrc: string | undefined;
  private awaited: Promise<unknown> | undefined;
  private lastKeyTime = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** The dialect to read the vimrc in while another keymap is active. */
  idleDialect = plainDialect;
  private built: [unknown, Dialect, Tables] | undefined;

  get dialect(): Dialect {
    return this.host.state.facet(vimDialect) ?? this.idleDialect;
  }

  get tables(): Tables {
    const added = this.host.state.facet(addedDefinitions);
    const { dialect } = this;
    if (this.built?.[0] !== added || this.built[1] !== dialect)
      this.built = [added, dialect, buildTables([...dialect.extensions, ...builtInDefinitions()], added)];
    return this.built[2];
  }

  echo(message: string, kind?: 'error'): void {
    echo(this.host, this.host.state.phrase(message), kind);
  }

  report(failure: unknown): void {
    if (causeOf(failure) || !(failure instanceof Failure)) this.echo(causeOf(failure), 'error');
  }

  /** Starts afresh in normal mode on the view's state. Settings and what was last done stay. */
  reset(): void {
    const { state } = this.host;
    clearTimeout(this.timer);
    this.takeUnsent();
    Object.assign(this, {
      mode: 'normal',
      insertion: undefined,
      pausedInsert: undefined,
      undoStep: undefined,
      editedLine: undefined,
    });
    this.typeahead.clear();
    this.seen = state;
    owners.set(state, this);
    this.doc = state.doc;
    this.marks = state.field(marksField, false) ?? noMarks;
    adoptSelection(this, state.selection, true);
  }

  private get isActive(): boolean {
    return !!this.host.state.field(marksField, false);
  }

  /** Whether the `vimrc` option differs from what was applied. */
  get hasNewVimrc(): boolean {
    return this.vimrc !== vimrcOf(this.host.state);
  }

  private loadVimrc(): void {
    this.vimrc = vimrcOf(this.host.state);
    const changed = Object.keys(this.options);
    this.options = Object.create(defaultOptions);
    this.mappings = new Mappings(this.dialect.mappings);
    this.abbreviations = new Mappings();
    this.variables.clear();
    this.userCommands.clear();
    this.sourcedFiles = 0;
    for (const name of changed) {
      const option = this.tables.options[name];
      option?.onChange?.(this, option.initial);
    }
    this.skippedLines = runScript(this, this.vimrc, true);
    const { length } = this.skippedLines;
    if (length && this.isActive) this.echo(`vimrc: ${length} ${length > 1 ? 'lines' : 'line'} skipped, see :messages`);
  }

  act<Result>(work: () => Result): Result | undefined {
    if (this.isActing) return work();
    if (this.seen !== this.host.state) this.reset();
    const { mode, cursor, doc, commandLine } = this;
    this.isActing = true;
    this.allowance.renew(doc.length);
    try {
      if (this.hasNewVimrc) this.loadVimrc();
      return work();
    } catch (failure) {
      this.report(failure);
      return undefined;
    } finally {
      try {
        const effects: StateEffect<unknown>[] = displayEffects(this);
        if (this.mode !== mode) effects.push(EditorView.announce.of(modeLabel(this)));
        const scrollIntoView = this.cursor !== cursor || this.doc !== doc || (!!commandLine && !this.commandLine);
        const isStale = this.presenter.prepare(effects);
        // In another keymap, reading the vimrc is no reason to touch the selection.
        const isDue = this.isActive || this.doc !== this.host.state.doc;
        if (isDue && this.seen === this.host.state)
          this.flush(undefined, isStale || effects.length || scrollIntoView ? { effects, scrollIntoView } : undefined);
        if (!this.insertion && !this.typeahead.isBusy) this.closeUndoStep();
      } finally {
        this.isActing = false;
      }
      this.presenter.show();
    }
  }

  /** Handles a key from the keyboard. Returns false if it is the browser's and the host's to handle. */
  press(key: Key): boolean {
    if (this.isJustText(key)) {
      this.goal = undefined;
      this.awaitsTyping = true;
      return false;
    }
    this.pressedKey = key;
    this.type([key]);
    this.pressedKey = undefined;
    this.awaitsTyping = this.keyIsUnused;
    return !this.keyIsUnused;
  }

  /** Whether a key in insert mode can only be text, as most are, and so need not go through the engine. */
  private isJustText(key: Key): boolean {
    const { typeahead, mappings } = this;
    const isIdle = !(typeahead.isBusy || typeahead.waiting.length || typeahead.shown.length || this.recording);
    const isPlain = this.mode === 'insert' && key.length === 1 && isIdle && !this.abbreviations.all.length;
    return (
      isPlain &&
      !this.tables.insertActions.has(key) &&
      !mappings.all.some(({ from, mode }) => from[0] === key && mode === 'i')
    );
  }

  /** Handles keys as if typed. */
  type(keys: readonly Key[], remap = true): void {
    if (this.isActing) return void this.play(keys, remap);
    this.act(() => {
      this.sourcedFiles = 0;
      this.typeahead.append([...(remap ? this.takeBackShown(keys[0]) : []), ...keys], remap);
      // A command that rests on the last character of a line may have been left beyond it by the mouse or the host.
      if (this.mode === 'normal') this.cursor = this.onCharacter(this.cursor);
      this.drain(false);
    });
  }

  /** If a key carries on a mapping whose first keys were typed as text, deletes that text and returns those keys. */
  private takeBackShown(key: Key = ''): Key[] {
    const { insertion, options, mappings, cursor } = this;
    const shown = this.typeahead.shown.splice(0);
    const isInTime = !options.timeout || performance.now() - this.lastKeyTime < options.timeoutlen;
    this.lastKeyTime = performance.now();
    const text = shown.join('');
    const keys = [...shown, key];
    if (!text || !insertion || !isInTime || this.slice(Math.max(0, cursor - text.length), cursor) !== text) return [];
    if (!mappings.longerThan('i', shown).some(({ from }) => isSame(from.slice(0, keys.length), keys))) return [];
    deleteBack(this, insertion, cursor - text.length);
    insertion.keys.splice(-shown.length);
    this.openUndoStep().isVoid = !insertion.keys.length;
    this.recording?.keys.splice(-shown.length);
    return shown;
  }

  private drain(timedOut: boolean): void {
    const { typeahead, options } = this;
    clearTimeout(this.timer);
    this.keyIsUnused = false;
    typeahead.drain(timedOut);
    const { wanted, waiting } = typeahead;
    if (wanted instanceof Promise) {
      if (this.awaited === wanted) return;
      this.awaited = wanted;
      const release = holdKeys(this.host);
      wanted.then(() => {
        this.act(() => {
          if (typeahead.wanted === wanted) typeahead.feed();
          this.drain(false);
        });
        release();
      });
    } else if (waiting.length && options.timeout && !this.meansNothingYet(waiting)) {
      this.timer = setTimeout(() => this.act(() => this.drain(true)), options.timeoutlen);
    }
  }

  /** Whether keys that wait for more mean nothing by themselves, as the default leader, so that they need no timeout. */
  private meansNothingYet(keys: readonly Key[]): boolean {
    const mode = this.typeahead.wanted as string;
    const table = this.tables.keys.get(mode);
    const [first = ''] = keys;
    return (
      !!table &&
      !table.commands.has(first) &&
      !table.prefixes.has(first) &&
      !/[\d"]/.test(first) &&
      !this.mappings.longest(mode, keys)
    );
  }

  /** Follows a transaction of the view. */
  observe(tr: Transaction): void {
    this.seen = tr.state;
    owners.set(tr.state, this);
    noteTransaction(this, tr);
    if (tr.effects.some((effect) => effect.is(setMarks))) return;
    if (tr.docChanged) {
      if (isTyping(tr) && this.insertion) noteTyping(this, this.insertion, tr);
      // Edits that were still unsent stay, after this one.
      const unsent = this.takeUnsent();
      const before = this.doc;
      this.doc = tr.newDoc;
      this.marks = tr.state.field(marksField);
      if (unsent) this.apply(unsent.map(tr.changes));
      this.follow(unsent ? tr.changes.map(unsent, true) : tr.changes, before);
    }
    if (this.isDelegating || !(tr.selection || (tr.docChanged && !this.visualKind && !this.isActing))) return;
    const isPointer = tr.isUserEvent('select.pointer');
    if (isPointer && !this.isActing) this.typeahead.clear();
    const mayStartVisual = this.insertion
      ? isPointer
      : !!tr.selection && !tr.isUserEvent('undo') && !tr.isUserEvent('redo');
    adoptSelection(this, tr.newSelection, mayStartVisual, !tr.docChanged && !this.host.composing);
  }
}
