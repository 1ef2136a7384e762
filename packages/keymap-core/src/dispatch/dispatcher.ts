import { type Extension, Prec } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { runCommand } from '../commands/registry.ts';
import { activeKeys, computeActiveKeys, keysLabel, strokeIn } from '../keys/active-keys.ts';
import { keymapDriver } from '../keys/driver.ts';
import { queueIfHeld, typeText } from '../keys/held-keys.ts';
import type { Stroke } from '../keys/stroke.ts';
import { followStroke, type SequenceStep, stepSequence } from '../keys/trie.ts';
import { clearEcho, echo } from '../panels/echo.ts';
import { hideHints, hintsBelow, showHintsSoon } from '../panels/hints.ts';
import { driveCompletion } from './completion-keys.ts';

/** How long after Escape a Tab leaves the editor, in milliseconds. */
const tabEscapeTime = 2000;

class KeyDispatcher {
  private pending: SequenceStep | undefined;
  /** What the pending strokes would have typed, if they are all characters. */
  private pendingText: string | undefined;

  constructor(private readonly view: EditorView) {}

  update({ state, startState }: ViewUpdate): void {
    if (state.facet(keymapDriver) !== startState.facet(keymapDriver)) this.pending = undefined;
  }

  keydown(event: KeyboardEvent): boolean {
    const { view } = this;
    const stroke = strokeIn(view.state, event);
    if (!stroke) return false;
    const driver = view.state.facet(keymapDriver);
    const busy = this.pending || driver?.isPending?.(view);
    if (!busy && followStroke(view.state.facet(activeKeys), stroke) === null) return false;
    // Reload, copy and paste are the browser's to do, and cannot be played back later.
    const canWait = !stroke.meta && !/^F(5|1[12])$/.test(stroke.key);
    if (canWait && queueIfHeld(view, event)) return true;
    clearEcho(view);
    if (stroke.name === 'Escape') view.setTabFocusMode(tabEscapeTime);
    // A host's own keymap gets the shortcuts as ordinary CodeMirror bindings.
    if (!driver) return false;
    if (!this.pending && driveCompletion(view, stroke, !!driver.sharesEscape)) return true;
    const usesTables = this.pending || (driver.usesTables?.(view, stroke) ?? true);
    if (usesTables && this.follow(stroke)) return true;
    if (driver.handleKey?.(view, stroke, event)) return true;
    // Left to CodeMirror, AltGr's characters would be looked up as Ctrl-Alt chords.
    if (!stroke.text || !event.ctrlKey) return false;
    typeText(view, stroke.text);
    return true;
  }

  private follow(stroke: Stroke): boolean {
    const { view, pending: previous } = this;
    const step = stepSequence(view.state.facet(activeKeys), previous, stroke, ['Escape', 'Ctrl-g']);
    const typed = previous ? this.pendingText : '';
    this.pending = undefined;
    if (previous) hideHints(view);
    if (step.status === 'pending') {
      this.pending = step;
      this.pendingText = typed === undefined || stroke.text === undefined ? undefined : typed + stroke.text;
      echo(view, `${keysLabel(view.state, step.names)} …`);
      showHintsSoon(view, () => hintsBelow(view.state, step.node));
      return true;
    }
    // Enter, Tab and the like fall through where their command does not apply; a chord never does.
    if (step.status === 'matched') return runCommand(view, step.id) || !!(previous || stroke.ctrl || stroke.meta);
    if (!previous) return false;
    if (typed && !view.state.facet(keymapDriver)?.handleKey) {
      typeText(view, typed);
      return this.follow(stroke);
    }
    if (step.status === 'unbound') echo(view, view.state.phrase('$ is undefined', keysLabel(view.state, step.names)));
    return true;
  }
}

/** Sees each key before any other extension does, and keeps those that the keymap uses from the host. */
export const keyDispatcher: Extension = [
  computeActiveKeys,
  Prec.highest([
    ViewPlugin.fromClass(KeyDispatcher, {
      eventHandlers: {
        keydown(event) {
          const used = this.keydown(event);
          if (used) event.stopPropagation();
          return used;
        },
      },
    }),
    EditorView.inputHandler.of((view, _from, _to, text) => !view.composing && queueIfHeld(view, text)),
  ]),
];
