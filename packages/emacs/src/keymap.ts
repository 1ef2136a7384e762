import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin } from '@codemirror/view';
import {
  bindingCheck,
  clearEcho,
  dockOf,
  hideHints,
  hintStyles,
  interceptText,
  isHeld,
  type KeymapDriver,
  keylessText,
  makeStroke,
  promptStyles,
  type Stroke,
} from '@markeys/keymap-core';
import { emacsLabel, emacsTable } from './base/notation.ts';
import { libraryBridge } from './bridge.ts';
import { coreGroups } from './commands/groups.ts';
import type { Dialect, EmacsDriver } from './context/emacs.ts';
import { emacsRegistry } from './loop/registry.ts';
import { activeDialect, endSession, installed, loadedCommands, sessionOf } from './loop/session.ts';
import { highlight } from './state/highlights.ts';
import { marks } from './state/marks.ts';

function abandonKeys(view: EditorView): void {
  if (!sessionOf(view).pending) return;
  sessionOf(view).abort();
  hideHints(view);
  clearEcho(view);
}

const session = ViewPlugin.define(
  (view) => {
    if (view.hasFocus) queueMicrotask(() => view.state.field(marks, false) && sessionOf(view).prefetch());
    return {
      update({ changes, transactions }) {
        for (const tr of transactions) sessionOf(view).edits.record(tr);
        sessionOf(view).job.observe(changes);
      },
      destroy: () => endSession(view),
    };
  },
  {
    eventObservers: {
      focus: (_, view) => sessionOf(view).prefetch(),
      mousedown: (_, view) => abandonKeys(view),
      blur({ relatedTarget }, view) {
        // The focus went to another control, as after `ESC TAB`, and not to the minibuffer or another window.
        if (relatedTarget && !dockOf(view).dom.contains(relatedTarget as Node)) queueMicrotask(() => abandonKeys(view));
      },
      compositionend({ data }, view) {
        const { pending, recording } = sessionOf(view);
        // By then the held input has taken the text out of the document.
        if (pending) setTimeout(() => sessionOf(view).wake());
        if (!pending) recording?.push(...[...data].map((char) => makeStroke(char)));
      },
    },
  },
);

const composedKeys = interceptText({
  intercepts: (view) => sessionOf(view).pending && !isHeld(view),
  take(view, text) {
    for (const char of text) sessionOf(view).press(makeStroke(char), false);
  },
});

/** A phone's letters are keys too: they may be bound, go into a macro, or repeat the last command. */
const phoneKeys = keylessText((view, text) => {
  const emacs = sessionOf(view);
  const strokes = [...text].map((char) => makeStroke(char === '\n' ? 'Enter' : char));
  if (isHeld(view)) return false;
  if (strokes.length === 1) return emacs.press(strokes[0] as Stroke);
  emacs.recording?.push(...strokes);
  return false;
});

/** Emacs for a language: the driver for the key dispatcher, and the extension that it needs. */
export function createEmacs(dialect: Dialect): { driver: KeymapDriver; extension: Extension } {
  const groups = [...coreGroups, ...(dialect.groups ?? [])];
  const driver: EmacsDriver = {
    name: 'emacs',
    keys: emacsTable(Object.assign({}, ...groups.map((group) => group.keys))),
    optionIsMeta: true,
    keepsEchoArea: true,
    formatKeys: emacsLabel,
    isPending: (view) => sessionOf(view).pending,
    // The session reads the same tables itself, so that arguments and macros apply to every key.
    usesTables: () => false,
    handleKey: (view, stroke) => sessionOf(view).press(stroke),
    feed(view, stroke, commands) {
      loadedCommands.set(dialect, commands);
      sessionOf(view).press(stroke, false);
    },
  };
  const extension = [
    activeDialect.of(dialect),
    libraryBridge(),
    emacsRegistry(groups),
    session,
    bindingCheck,
    composedKeys,
    phoneKeys,
    hintStyles,
    promptStyles,
    marks,
    highlight,
    installed.of([]),
  ];
  return { driver, extension };
}
