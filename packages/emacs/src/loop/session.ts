import { isolateHistory } from '@codemirror/commands';
import { Compartment, type EditorState, type Extension, Facet } from '@codemirror/state';
import { type EditorView, logException } from '@codemirror/view';
import type { EditorCommand, Stroke } from '@markeys/keymap-core';
import {
  causeOf,
  echo,
  findCommand,
  holdKeys,
  isReplaced,
  isStateCommand,
  runCommand,
  typeText,
} from '@markeys/keymap-core';
import { emacsLabel } from '../base/notation.ts';
import { Buffer, Overrun, Refusal } from '../context/buffer.ts';
import { EditLog } from '../context/edit-log.ts';
import type { Argument, Commands, Dialect, Emacs, EmacsCommand, MinorMode, Reading } from '../context/emacs.ts';
import { Allowance, limits } from '../context/limits.ts';
import { shareLastKill, stores } from '../context/stores.ts';
import { readSequence } from '../reading/read-keys.ts';
import { word } from '../text/units.ts';

/** The editor's dialect. */
export const activeDialect = Facet.define<Dialect>();

/** Holds what commands add to the editor when they are first used. */
export const installed = new Compartment();

const installedNames = new WeakMap<Extension, string>();

/** Each dialect's commands that are loaded on demand, once they are there. */
export const loadedCommands = new WeakMap<Dialect, Commands>();

/** The keys that make one undo step at most. */
const longestRun = 21;

/** A registry entry that needs the session, for its argument or its keys. */
export interface SessionCommand extends EditorCommand {
  readonly inSession?: EmacsCommand;
}

/** One editor's command loop: the keys read so far, the prefix argument, and the command before. */
export class Session extends Buffer implements Emacs {
  argument: Argument | undefined;
  nextArgument: Argument | undefined;
  last = '';
  current = '';
  key: Stroke | undefined;
  repeatable: { id: string; argument?: Argument; key?: Stroke } | undefined;
  recording: Stroke[] | undefined;
  recordedBefore = 0;
  unread: Stroke[] = [];
  fillColumn = 80;
  word = word;
  readonly modes = new Map<string, MinorMode>();
  readonly edits = new EditLog();
  #offered: Readonly<Record<string, string>> | undefined;
  /** The command before, even if the browser has typed its key since. */
  #previous = '';
  /** Set while a command waits for its code. It lets the keys go that are held meanwhile. */
  #waiting: (() => void) | undefined;
  /** The key being read, if it is a real one that the browser can still be left to handle. */
  #liveKey: Stroke | undefined;
  #macro: Iterator<readonly Stroke[]> | undefined;
  /** What the running job has left of its limits, and the stores as it found them. */
  #running: { allowance?: Allowance; readonly stores: typeof stores } | undefined;
  #isLoading = false;
  #used = true;
  #reading: Reading | undefined;
  #stepping = false;
  #after: EditorState | undefined;

  get dialect(): Dialect {
    return this.state.facet(activeDialect)[0] as Dialect;
  }

  get count(): number {
    const count = this.argument?.value ?? 1;
    const most = limits.count + this.doc.length;
    return Math.abs(count) > most ? this.overrun('The argument is over the limit of $', most) : count;
  }

  get playing(): boolean {
    return !!this.#macro;
  }

  play(rounds: Iterator<readonly Stroke[]>): void {
    this.#macro = rounds;
  }

  /** Whether the next key belongs to something that has begun. */
  get pending(): boolean {
    return !this.#stepping && (this.#reading !== undefined || this.nextArgument !== undefined);
  }

  repeated(text: string): string {
    const { count } = this;
    if (count < 0) this.fail('Negative repetition argument $', count);
    if (text.length * count > limits.insertion) this.overrun('That would insert over $ characters', limits.insertion);
    return text.repeat(count);
  }

  press(stroke: Stroke, live = true): boolean {
    // A key only comes here during a wait from a prompt, from `execEmacs`, or when the hold has given up.
    if (this.#waiting && loadedCommands.has(this.dialect)) this.#resume();
    if (this.#waiting) {
      if (stroke.name === 'Ctrl-g') this.abort();
      else this.unread.push(stroke);
      return true;
    }
    if (!this.pending) this.recordedBefore = this.recording?.length ?? 0;
    this.recording?.push(stroke);
    this.#used = true;
    this.#liveKey = live ? stroke : undefined;
    return this.#asJob(() => {
      this.#step(stroke);
      this.#liveKey = undefined;
      const used = this.#used;
      this.#drain();
      return used;
    });
  }

  pass(): boolean {
    this.#used = !this.#liveKey;
    return !this.#used;
  }

  start(id: string): boolean {
    if (this.#stepping) {
      const nested = this.call(id);
      if (!nested.next().done) nested.return();
      return true;
    }
    this.abort();
    this.#reading = this.#perform(id);
    return this.#proceed();
  }

  offer(keys: Readonly<Record<string, string>>): void {
    this.#offered = keys;
  }

  install(name: string, extension: Extension): void {
    // The state may be older than this session, as when a host switches between documents.
    const present = installed.get(this.state) as Extension[];
    if (present.includes(extension)) return;
    const others = present.filter((each) => installedNames.get(each) !== name);
    installedNames.set(extension, name);
    this.dispatch({ effects: installed.reconfigure([...others, extension]) });
  }

  amalgamate(): void {
    const last = this.edits.steps.at(-1);
    if (this.playing || this.#previous !== this.current || !last?.selection.eq(this.state.selection)) return;
    this.edits.joins = last.after === this.doc && last.within.length + 1 < longestRun;
    if (!this.edits.joins) this.dispatch({ annotations: isolateHistory.of('full') });
  }

  *callOnDemand(id: string): Reading {
    if (!loadedCommands.has(this.dialect)) {
      const release = holdKeys(this.view);
      let cause = '';
      this.#waiting = release;
      this.#isLoading = true;
      this.#load()
        .catch((failure) => {
          cause = causeOf(failure);
        })
        .then(() => {
          this.#isLoading = false;
          this.wake();
        });
      yield;
      if (!loadedCommands.has(this.dialect)) this.fail('This could not be loaded: $', cause);
    }
    yield* this.#run(loadedCommands.get(this.dialect)?.[id] ?? this.fail('No such command: $', id));
  }

  /** Sends for the code that is loaded on demand. If that fails, the command that needs it tries again and says why. */
  prefetch(): void {
    this.#load().catch(() => {});
  }

  async #load(): Promise<void> {
    const { dialect } = this;
    if (!loadedCommands.has(dialect)) loadedCommands.set(dialect, await dialect.loadCommands());
  }

  /** Ends a wait whose load is over. A prompt would cut a composition short, so that has to be over too. */
  wake(): void {
    if (this.#waiting && !this.#isLoading && !this.view.compositionStarted) this.#resume();
  }

  #resume(): void {
    const release = this.#waiting;
    this.#waiting = undefined;
    this.#proceed();
    release?.();
  }

  /** Lets the command that has begun go on without a key. */
  #proceed(): boolean {
    return this.#asJob(() => {
      const succeeded = this.#step();
      this.#drain();
      return succeeded;
    });
  }

  *#run(command: EmacsCommand): Reading {
    const result = command(this) as Partial<Reading> | undefined;
    if (result?.next) yield* result as Reading;
  }

  carryOn(): void {
    this.#after = this.state;
  }

  abort(): void {
    const reading = this.#reading;
    if (this.#waiting) queueMicrotask(this.#waiting);
    this.#reading = this.nextArgument = this.#macro = this.#waiting = undefined;
    this.unread = [];
    if (!this.#stepping) reading?.return();
  }

  *call(name: string): Reading {
    const equivalent = this.dialect.standsFor?.(this, name);
    const id = equivalent && isReplaced(this.state, equivalent) && !isReplaced(this.state, name) ? equivalent : name;
    const command: SessionCommand = findCommand(this.state, id) ?? this.fail('No such command: $', id);
    if (command.inSession) {
      const others = [...this.modes.values()].map((mode) => mode(this, id));
      return yield* this.#run(others.find(Boolean) ?? command.inSession);
    }
    if (this.dialect.idsOnDemand?.includes(id) && !isReplaced(this.state, id)) return yield* this.callOnDemand(id);
    for (let left = Math.abs(this.count); left > 0; left--) {
      const applied = isStateCommand(command.run) ? command.run(this) : this.withView((view) => runCommand(view, id));
      if (!applied) this.fail(this.state.readOnly ? 'Buffer is read-only' : '$ does not apply here', id);
      if (left > 1 && !this.#spend()) this.overrun('Stopped after $ ms that got no further', limits.milliseconds);
    }
  }

  #asJob<Result>(work: () => Result): Result {
    if (this.#running) return work();
    this.#running = { stores: { ...stores } };
    try {
      return this.job.run(work);
    } finally {
      this.#running = undefined;
      shareLastKill();
    }
  }

  #spend(): boolean {
    if (!this.#running) return true;
    this.#running.allowance ??= new Allowance();
    return this.#running.allowance.spend(this.state);
  }

  #takeBack(): void {
    this.job.discard();
    Object.assign(stores, this.#running?.stores);
  }

  /** Runs one whole command, which takes the argument given before it. */
  *#perform(command: string | EmacsCommand): Reading {
    // A click or a host's edit between two commands ends a run of kills or yanks.
    const { doc, selection } = this.state;
    if (!this.#after?.doc.eq(doc) || !this.#after.selection.eq(selection)) this.last = '';
    const argument = this.nextArgument;
    this.argument = argument;
    this.nextArgument = undefined;
    const id = typeof command === 'string' ? command : '';
    this.current = id;
    this.edits.joins = false;
    try {
      if (typeof command === 'string') yield* this.call(command);
      else command(this);
    } finally {
      if (!this.nextArgument) this.last = this.#previous = this.current;
      if (!/^(|repeat|execute-extended-command)$/.test(id) && !this.nextArgument)
        this.repeatable = { id, argument, key: this.key };
      this.argument = undefined;
      this.shifted = false;
      this.carryOn();
    }
  }

  *#readCommand(): Reading {
    const { command, stroke, names, single, shifted } = yield* readSequence(this);
    this.key = stroke;
    this.shifted = shifted;
    const again = single && !this.playing ? this.#offered?.[stroke.name] : undefined;
    if (!this.playing) this.#offered = undefined;
    const chosen = again ?? command;
    if (chosen) yield* this.#perform(chosen);
    else if (single && stroke.text) yield* this.#perform('self-insert-command');
    else if (!single || this.nextArgument) this.fail('$ is undefined', emacsLabel(names));
    else if (this.pass()) this.recording?.pop();
  }

  /** A plain key press is left to the browser, for the sake of spelling and input methods. */
  typeKey(): void {
    const text = this.key?.text ?? '';
    this.requireWritable();
    this.amalgamate();
    if (this.argument) this.edit((draft) => draft.insert(this.repeated(text)));
    else if (this.playing) typeText(this.job.standIn(), text);
    else if (this.key !== this.#liveKey || !this.pass()) this.withView((view) => typeText(view, text));
  }

  #step(stroke?: Stroke): boolean {
    this.#stepping = true;
    try {
      if (!this.#reading) {
        this.#reading = this.#readCommand();
        this.#reading.next();
      }
      if (this.#reading.next(stroke as Stroke).done) this.#reading = undefined;
      return true;
    } catch (failure) {
      this.abort();
      if (failure instanceof Overrun) this.#takeBack();
      echo(this.view, causeOf(failure), failure instanceof Refusal ? undefined : 'error');
      if (!(failure instanceof Refusal)) logException(this.state, failure);
      return false;
    } finally {
      this.#stepping = false;
    }
  }

  #drain(): void {
    const { repeatable, playing } = this;
    while (!this.#waiting) {
      if (!this.unread.length) this.unread = [...(this.#macro?.next().value ?? [])];
      if (!this.unread.length) break;
      if (this.#spend()) this.#step(this.unread.shift());
      else {
        this.abort();
        this.#takeBack();
        this.say(
          'Keyboard macro stopped after $1 keys or $2 ms that got no further',
          limits.steps,
          limits.milliseconds,
        );
      }
    }
    // What `C-x z` repeats is the macro, and not its last command.
    if (playing) this.repeatable = repeatable;
    this.#macro = undefined;
  }
}

const sessions = new WeakMap<EditorView, Session>();

/** An editor's session. */
export function sessionOf(view: EditorView): Session {
  return sessions.get(view) ?? (sessions.set(view, new Session(view)).get(view) as Session);
}

/** Drops an editor's session, when the keymap or the document leaves it. */
export function endSession(view: EditorView): void {
  const session = sessions.get(view);
  sessions.delete(view);
  // Closing a prompt dispatches, which cannot be done in the update that ends the session.
  if (session?.pending) queueMicrotask(() => session.abort());
}
