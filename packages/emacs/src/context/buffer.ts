import { isolateHistory } from '@codemirror/commands';
import {
  ChangeSet,
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type SelectionRange,
  type StateCommand,
  type Text,
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { echo, Hidden } from '@markeys/keymap-core';
import { changesBetween, type Draft, editRanges, inBulk, type Span } from '@markeys/text-edits';
import { type Marks, marks, setMarks } from '../state/marks.ts';
import { Job } from './job.ts';

/** Why a command could not go on. It is shown in the echo area, and ends a keyboard macro. */
export class Refusal extends Error {}

/** A refusal of runaway work. Unlike any other, it takes back all that the key has done. */
export class Overrun extends Refusal {}

const markRingSize = 16;

/** An editor as Emacs's commands see it: a point, a mark, and edits, all on the running job's draft. */
export class Buffer {
  /** Whether the running command's key had Shift added, so that a motion selects. */
  shifted = false;

  /** For panels and settings only, since its state lags behind the draft. Everything else goes through `withView`. */
  readonly view: EditorView;
  readonly job: Job;
  /** With `state`, this makes the buffer a target for CodeMirror's state commands. */
  readonly dispatch: Job['dispatch'];

  #hidden: { state: EditorState; value: Hidden } | undefined;

  constructor(view: EditorView) {
    this.view = view;
    this.job = new Job(view);
    this.dispatch = this.job.dispatch;
  }

  get state(): EditorState {
    return this.job.state;
  }

  get doc(): Text {
    return this.state.doc;
  }

  get point(): number {
    return this.state.selection.main.head;
  }

  get marks(): Marks {
    return this.state.field(marks);
  }

  /** The text that commands may see and change: all of it, unless the buffer is narrowed. */
  get bounds(): Span {
    return this.marks.narrowed ?? { from: 0, to: this.doc.length };
  }

  /** The nearest position within the bounds. */
  clamp(pos: number): number {
    const { from, to } = this.bounds;
    return Math.max(from, Math.min(pos, to));
  }

  /** The draft's closed folds, hidden lines and atomic ranges. */
  get hidden(): Hidden {
    if (this.#hidden?.state !== this.state) {
      const value = new Hidden(this.state === this.view.state ? this.view : this.job.standIn());
      this.#hidden = { state: this.state, value };
    }
    return this.#hidden.value;
  }

  /** Shows a message; `$` in it stands for `insert`. */
  say(message: string, ...insert: unknown[]): void {
    echo(this.view, this.state.phrase(message, ...insert));
  }

  /** Ends the command with a message. */
  fail(message: string, ...insert: unknown[]): never {
    throw new Refusal(this.state.phrase(message, ...insert));
  }

  /** Ends the command with a message, at one of the `limits`. */
  overrun(message: string, ...insert: unknown[]): never {
    throw new Overrun(this.state.phrase(message, ...insert));
  }

  /** Fails if the text may not be changed. */
  requireWritable(): void {
    if (this.state.readOnly) this.fail('Buffer is read-only');
  }

  /** Brings the view up to date for what needs it: layout, or a command that is not ours. */
  withView<Result>(use: (view: EditorView) => Result): Result {
    return this.job.withView(use);
  }

  /** The mark, which need not be active. */
  mark(): number {
    return this.clamp(this.marks.mark ?? this.fail('The mark is not set now, so there is no region'));
  }

  /** The text between point and mark. */
  region(): Span {
    return { from: Math.min(this.mark(), this.point), to: Math.max(this.mark(), this.point) };
  }

  /** Sets point and changes the marks; the selection shows the region if that leaves it active. */
  place(head: number, changed: Partial<Marks> = {}): void {
    const { mark = head, active } = { ...this.marks, ...changed };
    const selection = { anchor: this.clamp(active ? mark : head), head: this.clamp(head) };
    this.dispatch({ selection, effects: setMarks.of(changed), scrollIntoView: true, userEvent: 'select' });
  }

  /** Sets the mark, saving the old one on the ring. */
  pushMark(mark = this.point, active: Marks['active'] = this.marks.active, head = this.point): void {
    const { mark: old, ring } = this.marks;
    this.place(head, { mark, active, ring: old === undefined ? ring : [old, ...ring].slice(0, markRingSize) });
  }

  /** Remembers where a long jump starts, unless that would spoil the region. */
  markJump(from = this.point): void {
    if (this.marks.active || this.shifted) return;
    this.pushMark(from);
    this.say('Mark set');
  }

  /** Ends the region, and leaves the mark where it is. */
  deactivate(): void {
    if (this.marks.active || this.state.selection.ranges.some((range) => !range.empty))
      this.moveTo((pos) => pos, false);
  }

  /** Moves each cursor, and an active region grows with it. It may open a fold, but enters nothing else that is hidden. */
  moveTo(find: (pos: number, index: number) => number | SelectionRange, keepRegion = true): void {
    const { ranges, mainIndex } = this.state.selection;
    const was = this.marks.active;
    const active = !keepRegion ? undefined : this.shifted ? (was ?? 'passing') : was === 'passing' ? undefined : was;
    const moved = ranges.map(({ anchor, head }, index) => {
      const found = find(head, index);
      // A range knows its side, where text changes direction.
      if (typeof found !== 'number')
        return active ? EditorSelection.range(anchor, found.head, undefined, found.bidiLevel ?? undefined) : found;
      const { hidden } = this;
      const aim = this.clamp(found);
      const pos = hidden.coverAt(aim) ? hidden.visible(aim, aim - head) : hidden.outsideAtoms(aim, aim - head);
      return EditorSelection.range(active ? anchor : pos, pos);
    });
    const selection = EditorSelection.create(moved, mainIndex);
    const effects = active || was ? setMarks.of(active ? { active, mark: selection.main.anchor } : { active }) : [];
    this.dispatch({ selection, effects, scrollIntoView: true, userEvent: 'select' });
  }

  /** Runs an editing command, which ends the region. It fails with `refusal` if it does not apply. */
  run(command: StateCommand, refusal = 'This does not apply here', keepRegion = false): void {
    this.requireWritable();
    const applied = command({
      state: this.state,
      dispatch: ({ changes, newSelection, startState, newDoc }) => {
        changes.desc.iterChangedRanges((from, to) => {
          if (this.clamp(from) !== from || this.clamp(to) !== to) this.fail('That reaches outside the narrowed text');
        });
        const cursors = newSelection.ranges.map(({ head }) => EditorSelection.cursor(head));
        const selection = keepRegion ? newSelection : EditorSelection.create(cursors, newSelection.mainIndex);
        this.dispatch({
          changes: changesBetween(changes, startState.doc, newDoc),
          selection,
          annotations: isolateHistory.of('full'),
          scrollIntoView: true,
          userEvent: 'input',
        });
      },
    });
    if (!applied) this.fail(refusal);
  }

  /** Makes changes that were found for all cursors together. Each cursor ends after what is inserted at it. */
  change(spec: ChangeSpec): void {
    // Our text has plain line feeds, whatever the editor's separator is.
    const changes = inBulk(ChangeSet.of(spec, this.doc.length), this.doc);
    this.run(({ state, dispatch }) => {
      const cursors = state.selection.ranges.map(({ head }) => EditorSelection.cursor(changes.mapPos(head, 1)));
      dispatch(
        state.update({ changes, selection: EditorSelection.create(cursors, state.selection.mainIndex), filter: false }),
      );
      return true;
    });
  }

  /** Edits at each cursor. If `step` throws, nothing changes. */
  edit(step: (draft: Draft, point: number) => unknown, refusal?: string, keepRegion?: boolean): void {
    const atCursor = (draft: Draft): boolean => step(draft, draft.range.head) !== false;
    // `run` makes the user event. With one here, narrowing's filter would drop a stray edit before `run` can say why.
    this.run((target) => editRanges(target, atCursor, ''), refusal, keepRegion);
  }

  /** Edits once, at the main cursor. */
  editOnce(step: (draft: Draft, point: number) => unknown, refusal?: string, keepRegion?: boolean): void {
    if (this.state.selection.ranges.length > 1) this.dispatch({ selection: this.state.selection.asSingle() });
    this.edit(step, refusal, keepRegion);
  }
}
