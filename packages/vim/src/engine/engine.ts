import {
  type ChangeDesc,
  ChangeSet,
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type StateEffect,
  type Text,
  type Transaction,
} from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { causeOf, Hidden, isStateCommand, requireCommand } from '@markeys/keymap-core';
import { TooSlowError } from '@markeys/patterns';
import { changedSpan, changesBetween, dispatchInBulk, inBulk, type Outcome } from '@markeys/text-edits';
import { fail, LimitError } from '@markeys/vimscript';
import { Allowance } from '../base/allowance.ts';
import { Buffer } from '../base/buffer.ts';
import { type FreshMarks, isTyping, mapMarks, marksField, noMarks, noteChange, setMarks } from '../base/marks.ts';
import { type Key, parseKeys } from '../base/notation.ts';
import type { VimOptionValue, VimRangeKind, VimRegister } from '../base/types.ts';
import { leaveInsert, startInsert } from '../commands/insert.ts';
import type { Context } from '../context/context.ts';
import { Memory } from '../context/memory.ts';
import { readRegister, registerOf, writeRegister } from '../context/registers.ts';
import { runLine } from '../ex/run.ts';
import { Checkpoint } from './checkpoint.ts';
import { Configuration } from './configuration.ts';
import { Draft } from './draft.ts';
import { adoptSelection, extendByPointer, noteTyping } from './foreign.ts';
import type { Machine } from './machine.ts';
import { selectionOf } from './selection.ts';
import type { Tables } from './tables.ts';
import { Typeahead } from './typeahead.ts';
import { noteClosedStep, noteTransaction, travel, type UndoStep } from './undo.ts';

const visualKinds: Readonly<Record<string, VimRangeKind>> = {
  visual: 'char',
  'visual-line': 'line',
  'visual-block': 'block',
};

const mostMessages = 100;

/** What the view that holds an engine does for it. */
export interface Surface {
  echo(message: string, kind?: 'error'): void;
  act: Context['act'];
}

/** One editor's Vim: runs keys on a draft of the text, and gives the view the outcome. */
export class Engine extends Buffer implements Machine {
  readonly memory = new Memory();
  readonly settings: Configuration = new Configuration(this);
  readonly allowance = new Allowance(this);
  readonly typeahead: Typeahead = new Typeahead(this, false);
  input = this.typeahead;
  mode = 'normal';
  anchor = 0;
  otherCursors: number[] = [];
  otherAnchors: number[] = [];
  goal: number | undefined;
  keptGoal: number | undefined;
  repeatedWidth: number | undefined;
  placedCursor: number | undefined;
  insertion: Context['insertion'];
  pausedInsert: Context['pausedInsert'];
  commandLine: Context['commandLine'];
  inner: Context | undefined;
  recording: Context['recording'];
  prefix: Machine['prefix'];
  pressedKey: Key | undefined;
  keyIsUnused = false;
  awaitsTyping = false;
  overlay: Context['overlay'];
  editCount = 0;
  changeCount = 1;
  undoStep: UndoStep | undefined;
  readonly editWatchers: Context['editWatchers'] = new Set();
  /** The text and cursor that the view was last scrolled for. */
  shown = { doc: this.doc, cursor: 0 };
  /** What this key press has shown. */
  #messages: string[] = [];
  readonly #draft = new Draft();
  #checkpoint: Checkpoint | undefined;
  #hiding: { state: EditorState; hidden: Hidden } | undefined;
  /** Whether a CodeMirror command is running for us, so that what it selects is no visual area. */
  #isDelegating = false;

  constructor(
    readonly host: EditorView,
    private readonly surface: Surface,
  ) {
    super();
  }

  get tables(): Tables {
    return this.settings.tables;
  }

  get hidden(): Hidden {
    const { state } = this.host;
    if (this.#hiding?.state !== state) {
      this.#hiding = { state, hidden: new Hidden(this.host) };
      const { edits } = this.#draft;
      if (edits?.length === state.doc.length) this.#hiding.hidden.follow(edits, this.doc);
    }
    return this.#hiding.hidden;
  }

  get view(): EditorView {
    this.flush();
    return this.host;
  }

  get state(): EditorState {
    return this.view.state;
  }

  get visualKind(): VimRangeKind | undefined {
    return visualKinds[this.mode];
  }

  override get isVirtual(): boolean {
    const word = this.insertion ? 'insert' : this.visualKind === 'block' ? 'block' : 'all';
    return this.has('virtualedit', word) || this.has('virtualedit', 'all');
  }

  override resting(pos: number): number {
    const takesBreak = this.visualKind && this.options.selection !== 'old';
    const mayPassEnd = this.insertion || takesBreak || this.isVirtual || this.has('virtualedit', 'onemore');
    return mayPassEnd && !this.char(pos) ? this.line(pos).to : this.onCharacter(pos);
  }

  act<Result>(work: () => Result): Result | undefined {
    return this.surface.act(work);
  }

  echo(message: string): void {
    const { interpreter } = this.settings;
    interpreter?.variables.v.set('statusmsg', message);
    if (interpreter?.stack.length) interpreter.print(message);
    else {
      interpreter?.output.write(message, true);
      this.prompt(message);
    }
  }

  prompt(text: string): void {
    this.#messages = [];
    this.show(text);
  }

  show(text: string, continues = false, kind?: 'error'): void {
    const messages = this.#messages;
    messages.push((continues ? (messages.pop() ?? '') : '') + text);
    messages.splice(0, messages.length - mostMessages);
    this.surface.echo(messages.join('\n').trim(), kind);
  }

  override get keepsJumps(): boolean {
    return !!this.settings.interpreter?.modifiers.includes('keepjumps');
  }

  get isSilenced(): boolean {
    return !!this.settings.interpreter?.modifiers.includes('silent!');
  }

  report(failure: unknown): void {
    const error = failure instanceof Error ? failure : new Error(causeOf(failure));
    if (failure instanceof LimitError || failure instanceof TooSlowError) this.rollBack();
    if (error.message || this.settings.interpreter) this.settings.script.raise(error);
  }

  /** Starts afresh in normal mode on the view's state. Settings and what was last done stay. */
  reset(): void {
    const { state } = this.host;
    this.#draft.take();
    this.mode = 'normal';
    this.insertion = this.pausedInsert = this.undoStep = this.#checkpoint = this.memory.editedLine = undefined;
    this.typeahead.clear();
    this.doc = state.doc;
    this.memory.select = undefined;
    if (!state.doc.eq(this.memory.undoTree.current.doc)) this.memory.undoTree.restart(state.doc, 0);
    this.marks = state.field(marksField, false) ?? noMarks;
    adoptSelection(this, state.selection, true);
  }

  startJob(): void {
    if (this.doc !== this.host.state.doc) this.flush();
    this.#checkpoint = new Checkpoint(this, this.undoStep);
    this.settings.interpreter?.journal.start();
  }

  /** Starts a key press. A command that has had some of its keys is still the same job. */
  startPress(): void {
    this.#messages = [];
    this.overlay = undefined;
    if (!this.#checkpoint) this.startJob();
  }

  endPress(): void {
    this.placedCursor = this.#hiding = undefined;
    if (!this.typeahead.isBusy) this.#checkpoint = undefined;
  }

  rollBack(isExact = false): void {
    const checkpoint = this.#checkpoint;
    if (!checkpoint) return;
    const { doc, mode, undoStep, sent } = checkpoint;
    this.#draft.take();
    this.#hiding = undefined;
    this.doc = this.host.state.doc;
    if (!sent.empty) this.#apply(sent.invertedDesc, doc);
    if (!this.undoStep?.sent) this.undoStep = undoStep;
    else if (!undoStep) this.undoStep.isVoid = true;
    if (isExact) checkpoint.restoreMode();
    else if (this.mode !== mode || !this.insertion)
      [this.mode, this.insertion, this.pausedInsert] = ['normal', undefined, undefined];
    checkpoint.restore();
    this.settings.interpreter?.journal.rollBack();
  }

  setMode(mode: string): void {
    this.act(() => {
      const isInsert = mode === 'insert' || mode === 'replace';
      if (
        !isInsert &&
        mode !== 'normal' &&
        !this.tables.keys.has(`mode ${mode}`) &&
        !Object.hasOwn(visualKinds, mode)
      ) {
        fail(`There is no mode "${mode}"`);
      }
      if (this.insertion && !isInsert) leaveInsert(this, this.insertion);
      if (!this.visualKind) this.anchor = this.cursor;
      else if (!visualKinds[mode]) this.leaveVisual();
      if (isInsert && !this.insertion) startInsert(this, this.cursor);
      this.mode = mode;
    });
  }

  leaveVisual(): void {
    this.setMarks({ '<': Math.min(this.anchor, this.cursor), '>': Math.max(this.anchor, this.cursor) });
    this.memory.lastVisual = { mode: this.mode, backward: this.cursor < this.anchor, goal: this.goal };
    this.mode = 'normal';
    this.memory.select = undefined;
  }

  insert(options: { count?: number; newLines?: boolean } = {}): void {
    this.act(() => {
      this.setMode('normal');
      startInsert(this, this.cursor, options);
    });
  }

  checkWritable(): void {
    if (this.host.state.readOnly) fail('E21: Cannot make changes, the editor is read-only');
    if (this.options.modifiable === false) fail("E21: Cannot make changes, 'modifiable' is off");
    if (this.memory.isInVimrc) fail('The text cannot be changed while Vim starts');
    if (this.memory.isTextLocked) fail('E565: Not allowed to change text or change window');
  }

  countAsChange(): void {
    this.editCount++;
  }

  edit(spec: ChangeSpec): void {
    this.act(() => {
      const changes = ChangeSet.of(spec, this.doc.length, '\n');
      this.allowance.checkLength(changes.newLength);
      this.adopt({ changes: changes.desc, doc: inBulk(changes, this.doc).apply(this.doc) });
    });
  }

  adopt({ changes, doc }: Outcome): void {
    this.checkWritable();
    this.editCount++;
    this.allowance.checkLength(doc.length);
    const sameStep = this.undoStep !== undefined;
    this.openUndoStep();
    if (changes.empty) return;
    const before = this.doc;
    this.#apply(changes, doc);
    const { from, to: end } = changedSpan(changes);
    const to = end + doc.length - before.length;
    // The marks have just been copied, and a copy for each further one would be a tenth of a macro's time.
    const marks = this.marks as FreshMarks;
    if (!this.keepsJumps) noteChange(marks, doc, from, sameStep);
    marks.named['['] = from;
    marks.named[']'] = to > from ? Math.max(from, this.previous(to)) : from;
    this.#follow(changes, before);
  }

  #apply(changes: ChangeDesc, doc: Text): void {
    const before = this.doc;
    this.doc = doc;
    this.changeCount++;
    this.overlay = undefined;
    this.marks = mapMarks(this.marks, changes, before, this.doc, true);
    this.#draft.add(changes);
    if (this.#hiding?.state === this.host.state) this.#hiding.hidden.follow(changes, this.doc);
  }

  /** Moves the positions that are no marks through an edit. */
  #follow(changes: ChangeDesc, before: Text): void {
    const move = (pos: number, side = -1): number => changes.mapPos(Math.min(pos, changes.length), side);
    // The ends of a visual area stay on their characters.
    this.cursor = move(this.cursor, this.visualKind ? 1 : -1);
    this.anchor = move(this.anchor, 1);
    if (this.otherCursors.length) {
      const side = this.otherAnchors.length ? 1 : -1;
      this.otherCursors = this.otherCursors.map((pos) => move(pos, side));
      this.otherAnchors = this.otherAnchors.map((pos) => move(pos, 1));
    }
    if (this.insertion) this.insertion.start = move(this.insertion.start);
    for (const watcher of this.editWatchers) watcher(changes, before);
  }

  /** The undo step that edits now join, which remembers where the cursor was before the first. */
  openUndoStep(): UndoStep {
    const { number, from, text } = this.line();
    const { lines } = this.doc;
    if (this.memory.editedLine?.number !== number || this.memory.editedLine.lines !== lines)
      this.memory.editedLine = { number, column: this.cursor - from, text, lines };
    this.undoStep ??= { line: number, column: this.cursor - from, marks: this.marks.named, sent: false };
    return this.undoStep;
  }

  closeUndoStep(): void {
    if (this.doc !== this.host.state.doc) this.flush();
    if (this.undoStep) noteClosedStep(this, this.undoStep);
    this.memory.undoTree.add(this.doc, this.undoStep);
    this.undoStep = undefined;
  }

  travel(back: boolean, count: number): void {
    travel(this, back, count);
  }

  /** Sends the edits, the selection and the marks to the view, if any has changed or there is `more` to send. */
  flush(selection = selectionOf(this), more?: { effects?: StateEffect<unknown>[]; scrollIntoView: boolean }): void {
    const { state } = this.host;
    const changes = this.#draft.take();
    const isMoved = changes || !selection.eq(state.selection);
    if (!more && !isMoved && this.marks === (state.field(marksField, false) ?? noMarks)) return;
    // Only what is typed in insert mode may open the autocomplete list.
    const events = this.insertion?.keys.length ? ['input.type', 'delete.backward'] : ['input', 'delete'];
    const userEvent = changes ? events[Number(changes.newLength < changes.length)] : 'select';
    const expected = this.doc;
    const spec = {
      changes: changes && changesBetween(changes, state.doc, expected),
      effects: [setMarks.of(this.marks), ...(more?.effects ?? [])],
      scrollIntoView: more?.scrollIntoView,
      ...(isMoved && { selection, userEvent }),
    };
    dispatchInBulk(this.host, state.update(spec));
    // A host's filter may have refused or altered the edit.
    this.doc = this.host.state.doc;
    if (this.doc.length !== expected.length) this.cursor = this.anchor = this.host.state.selection.main.head;
  }

  showCursor(): EditorView {
    const { doc, cursor, shown } = this;
    this.flush(undefined, shown.doc === doc && shown.cursor === cursor ? undefined : { scrollIntoView: true });
    this.shown = { doc: this.doc, cursor };
    return this.host;
  }

  /** Follows a transaction of the view. `isOwn` says that it comes during one of our jobs. */
  observe(tr: Transaction, isOwn: boolean): void {
    noteTransaction(this, tr);
    // What others have done meanwhile is never taken back.
    if (!isOwn && (tr.docChanged || tr.selection)) this.#checkpoint = undefined;
    if (this.#checkpoint) this.#checkpoint.sent = this.#checkpoint.sent.composeDesc(tr.changes);
    if (tr.effects.some((effect) => effect.is(setMarks))) return;
    if (tr.docChanged) {
      this.changeCount++;
      this.overlay = undefined;
      if (isTyping(tr) && this.insertion) noteTyping(this, this.insertion, tr);
      // Edits that were still unsent stay, after this one.
      const outline = this.#draft.take();
      const before = this.doc;
      const unsent = outline && changesBetween(outline, tr.startState.doc, before);
      const moved = unsent?.map(tr.changes);
      this.doc = tr.newDoc;
      this.marks = tr.state.field(marksField);
      if (moved) this.#apply(moved.desc, moved.apply(this.doc));
      this.#follow(unsent ? tr.changes.map(unsent, true) : tr.changes, before);
    }
    if (this.#isDelegating || !(tr.selection || (tr.docChanged && !this.visualKind && !isOwn))) return;
    const isPointer = tr.isUserEvent('select.pointer');
    if (isPointer && !isOwn) this.typeahead.clear();
    if (isPointer && extendByPointer(this, tr)) return;
    const mayStartVisual = this.insertion
      ? isPointer
      : !!tr.selection && !tr.isUserEvent('undo') && !tr.isUserEvent('redo');
    adoptSelection(this, tr.newSelection, mayStartVisual, !tr.docChanged && !this.host.composing);
  }

  run(command: Command, range = { from: this.cursor, to: this.cursor }): boolean {
    const done = this.act(() => {
      const selection = EditorSelection.single(range.from, range.to);
      if (isStateCommand(command)) {
        const state = this.#draft.stateOver(this.host.state, this.doc, selection);
        this.cursor = range.from;
        return command({ state, dispatch: (tr) => this.#takeIntoDraft(tr) });
      }
      this.flush(selection);
      this.#isDelegating = true;
      try {
        return command(this.host);
      } finally {
        this.#isDelegating = false;
        this.cursor = this.host.state.selection.main.from;
      }
    });
    return done ?? false;
  }

  #takeIntoDraft(tr: Transaction): void {
    if (tr.docChanged && isTyping(tr) && this.insertion) noteTyping(this, this.insertion, tr);
    if (tr.docChanged) this.edit(tr.changes);
    this.cursor = tr.newSelection.main.from;
  }

  runCommand(id: string, range?: { from: number; to: number }): boolean {
    return this.run(requireCommand(this.host.state, id).run, range);
  }

  /** Runs `work` inside the current command. It is given a function that runs keys, and says whether all went well. */
  withKeys<Result>(work: (play: Context['play']) => Result): Result {
    const outer = this.input;
    const inner = new Typeahead(this, true);
    this.allowance.enter('E192');
    this.input = inner;
    try {
      return work((keys, remap) => {
        inner.append(keys, remap);
        inner.drain(true);
        return !inner.failed;
      });
    } finally {
      inner.cancel();
      this.input = outer;
      this.allowance.leave();
    }
  }

  play(keys: readonly Key[], remap: boolean): boolean {
    return this.withKeys((play) => play(keys, remap));
  }

  runWaiting(): void {
    const outer = this.input;
    this.withKeys((play) => {
      this.input.adopt(outer);
      play([], false);
    });
  }

  passOn(key = this.pressedKey): void {
    this.keyIsUnused = key === this.pressedKey;
  }

  keys(keys: string): boolean {
    return this.act(() => this.play(parseKeys(keys), false)) ?? false;
  }

  ex(line: string): void {
    this.act(() => runLine(this, line));
  }

  option(name: string): VimOptionValue | undefined {
    const added = this.tables.options[name];
    return added?.read?.(this) ?? this.options[name] ?? added?.unset ?? added?.initial;
  }

  register(name: string): VimRegister {
    return name === '=' ? registerOf(this.memory.expressionResult) : readRegister(name);
  }

  setRegister(name: string, content: VimRegister): void {
    writeRegister(name, content);
  }
}
