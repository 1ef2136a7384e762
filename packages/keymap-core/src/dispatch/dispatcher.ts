import { type Extension, Prec } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { runCommand } from '../commands/registry.ts';
import { hidesRedo } from '../host/history.ts';
import { isSaveKey } from '../host/save.ts';
import { activeKeys, computeActiveKeys, strokeIn } from '../keys/active-keys.ts';
import { keymapDriver } from '../keys/driver.ts';
import { keylessText } from '../keys/keyless-text.ts';
import { makeStroke, type Stroke } from '../keys/stroke.ts';
import { followStroke, type SequenceStep, stepSequence } from '../keys/trie.ts';
import { typeText } from '../keys/typing.ts';
import { hideHints } from '../panels/dock.ts';
import { clearEcho, echo } from '../panels/echo.ts';
import { driveCompletion } from './completion-keys.ts';
import { heldInput, isHeld, queueKey } from './held-input.ts';
import { driveSnippet } from './snippet-keys.ts';

/** How long after Escape a Tab leaves the editor, in milliseconds. */
const tabEscapeTime = 2000;

class KeyDispatcher {
  #pending: SequenceStep | undefined;
  /** What the pending strokes would have typed, if they are all characters. */
  #pendingText: string | undefined;

  constructor(private readonly view: EditorView) {}

  update({ state, startState }: ViewUpdate): void {
    if (state.facet(keymapDriver) !== startState.facet(keymapDriver)) this.#pending = undefined;
  }

  keydown(event: KeyboardEvent): boolean {
    const { view } = this;
    const stroke = strokeIn(view.state, event);
    if (!stroke || isSaveKey(event)) return false;
    const driver = view.state.facet(keymapDriver);
    const busy = this.#pending || driver?.isPending?.(view);
    if (!busy && followStroke(view.state.facet(activeKeys), stroke) === null) return false;
    // Reloading and the system's own keys cannot be played back later.
    const canWait = !stroke.meta && !/^F(5|1[12])$/.test(stroke.key);
    if (canWait && isHeld(view)) {
      event.stopPropagation();
      return queueKey(view, event, stroke.name);
    }
    clearEcho(view);
    if (stroke.name === 'Escape') view.setTabFocusMode(tabEscapeTime);
    // A host's own keymap gets the shortcuts as ordinary CodeMirror bindings.
    if (!driver) return false;
    if (!this.#pending && driveCompletion(view, stroke, !!driver.sharesEscape)) return true;
    if (!busy && driveSnippet(view, stroke, !!driver.sharesEscape)) return true;
    const usesTables = this.#pending || (driver.usesTables?.(view, stroke) ?? true);
    if (usesTables && this.#follow(stroke)) return true;
    if (driver.handleKey?.(view, stroke, event)) return true;
    // Left to CodeMirror, AltGr's characters would be looked up as Ctrl-Alt chords.
    if (!stroke.text || !event.ctrlKey) return false;
    typeText(view, stroke.text);
    return true;
  }

  /** Takes text that came with no key, for a keymap that is only its tables. Returns true if it was a key of theirs. */
  text(text: string): boolean {
    const { view } = this;
    const driver = view.state.facet(keymapDriver);
    if (isHeld(view) || !driver || driver.handleKey) return false;
    if (text.length === 1) return this.#follow(makeStroke(text === '\n' ? 'Enter' : text));
    this.dropPrefix();
    return false;
  }

  dropPrefix(): void {
    if (!this.#pending) return;
    this.#pending = undefined;
    hideHints(this.view);
    clearEcho(this.view);
    if (this.#pendingText) typeText(this.view, this.#pendingText);
  }

  #follow(stroke: Stroke): boolean {
    const { view } = this;
    const previous = this.#pending;
    const step = stepSequence(view.state.facet(activeKeys), previous, stroke, ['Escape', 'Ctrl-g']);
    const typed = previous ? this.#pendingText : '';
    this.#pending = undefined;
    if (previous) hideHints(view);
    if (step.status === 'pending') {
      this.#pending = step;
      this.#pendingText = typed === undefined || stroke.text === undefined ? undefined : typed + stroke.text;
      this.#report(step, '$ …');
      return true;
    }
    if (stroke.name === 'Ctrl-y' && step.status === 'matched' && step.id === 'redo' && hidesRedo(view.state))
      return false;
    // Enter, Tab and the like fall through where their command does not apply; a chord never does.
    if (step.status === 'matched') return runCommand(view, step.id) || !!(previous || stroke.ctrl || stroke.meta);
    if (!previous) return false;
    if (typed && !view.state.facet(keymapDriver)?.handleKey) {
      typeText(view, typed);
      return this.#follow(stroke);
    }
    if (step.status === 'unbound') this.#report(step, '$ is undefined');
    return true;
  }

  /** Names the keys so far. The platform's names for them come with the hints, and the keys work should those not load. */
  #report(step: SequenceStep, message: string): void {
    const { view } = this;
    const pending = this.#pending;
    const label = view.state.facet(keymapDriver)?.formatKeys?.(step.names);
    echo(view, view.state.phrase(message, label ?? step.names.join(' ')));
    import('../panels/explain-step.ts').then(
      ({ explainStep }) => this.#pending === pending && explainStep(view, step, label ? '' : message),
      () => {},
    );
  }
}

const dispatcher = ViewPlugin.fromClass(KeyDispatcher, {
  eventHandlers: {
    keydown(event) {
      const used = this.keydown(event);
      if (used) event.stopPropagation();
      return used;
    },
  },
  eventObservers: {
    compositionstart() {
      this.dropPrefix();
    },
  },
});

/** Sees each key before any other extension does, and keeps those that the keymap uses from the host. */
export const keyDispatcher: Extension = [
  computeActiveKeys,
  Prec.highest([dispatcher, heldInput, keylessText((view, text) => !!view.plugin(dispatcher)?.text(text))]),
];
