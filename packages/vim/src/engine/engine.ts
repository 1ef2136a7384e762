import {
  type ChangeSet,
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type Text,
  type TransactionSpec,
} from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { Allowance } from '../base/allowance.ts';
import type { Dialect } from '../base/dialect.ts';
import { fail } from '../base/failure.ts';
import { marksField, noMarks, setMarks, withChange } from '../base/marks.ts';
import { type Key, parseKeys } from '../base/notation.ts';
import type { VimEditor, VimMode, VimOptionValue, VimRangeKind, VimRegister } from '../base/types.ts';
import { type CommandLine, readLine } from '../commands/command-line.ts';
import { type Insertion, leaveInsert, startInsert } from '../commands/insert.ts';
import { Memory } from '../context/memory.ts';
import { visualRegion } from '../context/region.ts';
import { readRegister, writeRegister } from '../context/registers.ts';
import { evaluate } from '../ex/expression.ts';
import { runLine } from '../ex/run.ts';
import type { Reading, Tables } from './tables.ts';
import { Typeahead } from './typeahead.ts';
import { noteClosedStep, type UndoStep } from './undo.ts';

const visualKinds: Readonly<Record<string, VimRangeKind>> = {
  visual: 'char',
  'visual-line': 'line',
  'visual-block': 'block',
};

/** One editor's Vim: its mode, and the way from its commands to the view. */
export abstract class Engine extends Memory implements VimEditor {
  mode = 'normal';
  /** The fixed end of the visual area. */
  anchor = 0;
  otherCursors: number[] = [];
  /** The screen column that `j` and `k` aim for, where it is not the cursor's, and the one that an action asks to keep. */
  goal: number | undefined;
  keptGoal: number | undefined;
  insertion: Insertion | undefined;
  /** The mode to go back to after the one command of `<C-o>`, and the line's number if the cursor was at its end. */
  pausedInsert: { mode: string; input: Typeahead; lineEnd?: number } | undefined;
  commandLine: CommandLine | undefined;
  /** The keys so far of a longer command, for hints. */
  prefix: { table: string; keys: readonly Key[] } | undefined;
  readonly typeahead = new Typeahead(this, false);
  /** The innermost typeahead. */
  input = this.typeahead;
  /** Set by a command that leaves its key to the browser and the host. */
  keyIsUnused = false;
  /** The key being pressed, while the browser could still type it. */
  pressedKey: Key | undefined;
  /** The macro being recorded, and how many keys it had when the current command began. */
  recording: { register: string; keys: Key[]; lastTaken: number } | undefined;

  /** The width of the block that `.` has selected. */
  repeatedWidth: number | undefined;
  /** Typeaheads whose current command `.` must not repeat. */
  readonly unrepeatable = new Set<Typeahead>();
  readonly allowance = new Allowance();
  editCount = 0;
  undoStep: UndoStep | undefined;
  /** Follows edits for the `:global` that is running. */
  readonly editWatchers = new Set<(changes: ChangeSet, before: Text) => void>();

  /** Whether a CodeMirror command is running for us, so that what it selects is no visual area. */
  protected isDelegating = false;

  constructor(readonly host: EditorView) {
    super();
  }

  abstract get dialect(): Dialect;
  abstract get tables(): Tables;
  abstract echo(message: string): void;
  /** Shows why a command failed. */
  abstract report(failure: unknown): void;
  /** Runs `work` as one key press, or as part of the current one, and shows the result. */
  abstract act<Result>(work: () => Result): Result | undefined;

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

  get customMode(): VimMode | undefined {
    return this.tables.definitions.find(({ modes }) => modes?.[this.mode])?.modes?.[this.mode];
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
    this.lastVisual = { mode: this.mode, backward: this.cursor < this.anchor, goal: this.goal };
    this.mode = 'normal';
  }

  insert(options: { count?: number; newLines?: boolean } = {}): void {
    this.act(() => {
      this.setMode('normal');
      startInsert(this, this.cursor, options);
    });
  }

  /** Leaves the cursor where the mode allows it, and goes back to the insert that `<C-o>` paused before the command. */
  endCommand(paused: Engine['pausedInsert']): void {
    if (paused && paused === this.pausedInsert && !this.visualKind && this.input === paused.input) {
      const { to } = this.line();
      const wasAtEnd =
        (paused.lineEnd === this.line().number || this.goal === Infinity) && this.next(this.cursor) >= to;
      this.pausedInsert = undefined;
      if (!this.insertion) startInsert(this, wasAtEnd ? to : this.cursor, { mode: paused.mode, resumed: true });
    }
    this.cursor = Math.min(this.cursor, this.doc.length);
    if (!this.insertion && !(this.visualKind && !this.char())) this.cursor = this.onCharacter(this.cursor);
  }

  checkWritable(): void {
    if (this.host.state.readOnly) fail('E21: Cannot make changes, the editor is read-only');
  }

  edit(spec: ChangeSpec): void {
    this.act(() => {
      this.checkWritable();
      this.editCount++;
      const changes = this.changeSet(spec);
      this.allowance.checkLength(changes.newLength);
      const sameStep = this.undoStep !== undefined;
      this.openUndoStep();
      if (changes.empty) return;
      const before = this.doc;
      this.apply(changes);
      this.follow(changes, before);
      let [from, to] = [Infinity, 0];
      changes.iterChangedRanges((_from, _to, start, end) => {
        [from, to] = [Math.min(from, start), end];
      });
      this.marks = withChange(this.marks, this.doc, from, sameStep);
      this.setMarks({ '[': from, ']': Math.max(from, this.previous(to)) });
    });
  }

  /** Moves the positions that are no marks through an edit. */
  follow(changes: ChangeSet, before: Text): void {
    const move = (pos: number, side = -1): number => changes.mapPos(Math.min(pos, changes.length), side);
    // The ends of a visual area stay on their characters.
    this.cursor = move(this.cursor, this.visualKind ? 1 : -1);
    this.anchor = move(this.anchor, 1);
    this.otherCursors = this.otherCursors.map((pos) => move(pos));
    if (this.insertion) this.insertion.start = move(this.insertion.start);
    for (const watcher of this.editWatchers) watcher(changes, before);
  }

  /** The undo step that edits now join, which remembers where the cursor was before the first. */
  openUndoStep(): UndoStep {
    const { number, from, text } = this.line();
    const { lines } = this.doc;
    if (this.editedLine?.number !== number || this.editedLine.lines !== lines)
      this.editedLine = { number, column: this.cursor - from, text, lines };
    this.undoStep ??= { line: number, column: this.cursor - from, sent: false };
    return this.undoStep;
  }

  closeUndoStep(): void {
    if (this.doc !== this.host.state.doc) this.flush();
    if (this.undoStep) noteClosedStep(this, this.undoStep);
    this.undoStep = undefined;
  }

  /** What CodeMirror should have selected. */
  selection(): EditorSelection {
    const { cursor, anchor, host } = this;
    if (!this.visualKind) {
      const kept =
        this.insertion?.hasSelection && this.doc === host.state.doc && host.state.selection.main.head === cursor;
      const cursors = [cursor, ...this.otherCursors].map((pos) => EditorSelection.cursor(pos));
      return kept && !this.otherCursors.length ? host.state.selection.asSingle() : EditorSelection.create(cursors);
    }
    const { parts } = visualRegion(this);
    const backward = this.visualKind === 'block' ? this.cell().left < this.cell(anchor).left : cursor < anchor;
    const ranges = parts.map(({ from, to }) => EditorSelection.range(backward ? to : from, backward ? from : to));
    return EditorSelection.create(ranges, cursor < anchor ? 0 : ranges.length - 1);
  }

  /** Sends the edits, the selection and the marks to the view, if any has changed or there is `more` to send. */
  flush(selection = this.selection(), more?: TransactionSpec): void {
    const { state } = this.host;
    const changes = this.takeUnsent();
    const isMoved = changes || !selection.eq(state.selection);
    if (!more && !isMoved && this.marks === (state.field(marksField, false) ?? noMarks)) return;
    // Only what is typed in insert mode may open the autocomplete list.
    const events = this.insertion?.keys.length ? ['input.type', 'delete.backward'] : ['input', 'delete'];
    const userEvent = changes ? events[Number(changes.newLength < changes.length)] : 'select';
    const expected = this.doc;
    this.host.dispatch(
      { changes, effects: setMarks.of(this.marks), ...(isMoved && { selection, userEvent }) },
      more ?? {},
    );
    // A host's filter may have refused or altered the edit.
    this.doc = this.host.state.doc;
    if (this.doc.length !== expected.length) this.cursor = this.anchor = this.host.state.selection.main.head;
  }

  run(command: Command, range = { from: this.cursor, to: this.cursor }): boolean {
    const done = this.act(() => {
      this.flush(EditorSelection.single(range.from, range.to));
      this.isDelegating = true;
      try {
        return command(this.host);
      } finally {
        this.isDelegating = false;
        const { main } = this.host.state.selection;
        this.cursor = main.from;
      }
    });
    return done ?? false;
  }

  /** Carries on when a promise is fulfilled, or shows why it was rejected. */
  after<Outcome>(promise: Promise<Outcome>, carryOn: (outcome: Outcome) => unknown): void {
    promise.then(
      (outcome) => this.act(() => carryOn(outcome)),
      (failure) => this.report(failure),
    );
  }

  /** Runs keys now, inside the current command. An unfinished command is dropped. Returns false if one failed. */
  play(keys: readonly Key[], remap: boolean): boolean {
    const outer = this.input;
    const inner = new Typeahead(this, true);
    this.allowance.enter();
    this.input = inner;
    try {
      inner.append(keys, remap);
      inner.drain(true);
      return !inner.failed;
    } finally {
      inner.cancel();
      this.input = outer;
      this.allowance.leave();
    }
  }

  keys(keys: string): boolean {
    return this.act(() => this.play(parseKeys(keys), false)) ?? false;
  }

  ex(line: string): void {
    this.act(() => runLine(this, line));
  }

  /** Asks for the expression of the `=` register. */
  *readExpression(): Reading {
    const text = yield* readLine(this, '=');
    if (text) this.expressionResult = `${evaluate(this, text)}`;
  }

  option(name: string): VimOptionValue | undefined {
    return this.options[name] ?? this.tables.options[name]?.initial;
  }

  register(name: string): VimRegister {
    const text = this.expressionResult;
    return name === '=' ? { text, kind: text.endsWith('\n') ? 'line' : 'char' } : readRegister(name);
  }

  setRegister(name: string, content: VimRegister): void {
    writeRegister(name, content);
  }
}
