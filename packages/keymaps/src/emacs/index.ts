import { codeFolding } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { type EditorView, ViewPlugin } from '@codemirror/view';
import {
  activeKeys,
  clearEcho,
  closeGuard,
  dockOf,
  echo,
  hideHints,
  interceptText,
  makeStroke,
} from '@markeys/keymap-core';
import type { EmacsDriver } from '../../../emacs/src/base/additions.ts';
import { emacsLabel, emacsTable } from '../../../emacs/src/base/notation.ts';
import { rectangleDisplay } from '../../../emacs/src/commands/rectangles.ts';
import { libraryCursor } from '../../../emacs/src/library.ts';
import { emacsRegistry, findUnknownCommand } from '../../../emacs/src/loop/registry.ts';
import { endSession, sessionOf } from '../../../emacs/src/loop/session.ts';
import { searchHighlights } from '../../../emacs/src/state/highlights.ts';
import { marks } from '../../../emacs/src/state/marks.ts';
import type { KeymapFactory } from '../api/types.ts';
import { keymapBase } from '../shortcuts/keymap-base.ts';
import { commandGroups, equivalents } from './groups.ts';

function abandonKeys(view: EditorView): void {
  if (!sessionOf(view).pending) return;
  sessionOf(view).abort();
  hideHints(view);
  clearEcho(view);
}

const session = ViewPlugin.define(
  (view) => {
    const checkBindings = (): void =>
      queueMicrotask(() => {
        const failure = view.state.field(marks, false) && findUnknownCommand(view.state);
        if (failure) echo(view, failure.message, 'error');
      });
    checkBindings();
    return {
      update({ state, startState }) {
        if (state.facet(activeKeys) !== startState.facet(activeKeys)) checkBindings();
      },
      destroy: () => endSession(view),
    };
  },
  {
    eventObservers: {
      mousedown: (_, view) => abandonKeys(view),
      blur({ relatedTarget }, view) {
        // The focus went to another control, as after `ESC TAB`, and not to the minibuffer or another window.
        if (relatedTarget && !dockOf(view).dom.contains(relatedTarget as Node)) queueMicrotask(() => abandonKeys(view));
      },
      compositionend({ data }, view) {
        const { pending, recording } = sessionOf(view);
        if (!pending) recording?.push(...[...data].map((char) => makeStroke(char)));
      },
    },
  },
);

const composedKeys = interceptText({
  intercepts: (view) => sessionOf(view).pending,
  take(view, text) {
    for (const char of text) sessionOf(view).press(makeStroke(char), false);
  },
});

/** The Emacs keymap, with markdown-mode. */
export const emacsKeymap: KeymapFactory = async (onSave) => {
  const overrides = ['formatting', 'structural'] as const;
  const driver: EmacsDriver = {
    name: 'emacs',
    keys: emacsTable(Object.assign({}, ...commandGroups.map((group) => group.keys))),
    equivalents,
    optionIsMeta: true,
    keepsEchoArea: true,
    formatKeys: emacsLabel,
    isPending: (view) => sessionOf(view).pending,
    // The session reads the same tables itself, so that arguments and macros apply to every key.
    usesTables: () => false,
    handleKey: (view, stroke) => sessionOf(view).press(stroke),
    feed: (view, stroke) => sessionOf(view).press(stroke, false),
  };
  const extension = [
    keymapBase(driver, onSave, overrides),
    libraryCursor(),
    emacsRegistry,
    session,
    composedKeys,
    marks,
    searchHighlights,
    rectangleDisplay,
    codeFolding(),
    closeGuard,
  ];
  return { extension, precedence: Prec.high, overrides };
};
