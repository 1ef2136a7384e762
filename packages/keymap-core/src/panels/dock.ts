import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, type Panel, showPanel, ViewPlugin } from '@codemirror/view';
import { keymapDriver } from '../keys/driver.ts';
import { element } from './element.ts';

/** The panel under the editor. Its parts are changed directly, so that a message costs no transaction. */
export interface Dock {
  readonly dom: HTMLElement;
  readonly hints: HTMLElement;
  /** For a modal keymap's mode and pending keys. */
  readonly status: HTMLElement;
  readonly prompt: HTMLElement;
  readonly echo: HTMLElement;
  hintTimer?: ReturnType<typeof setTimeout>;
}

const docks = new WeakMap<EditorView, Dock>();

/** An editor's dock. Call `fitDock` after filling or emptying a part. */
export function dockOf(view: EditorView): Dock {
  let dock = docks.get(view);
  if (!dock) {
    const hints = element('div', { class: 'cm-keyHints' });
    const status = element('div', { class: 'cm-keymapStatus' });
    const prompt = element('div', { class: 'cm-keymapPrompt' });
    const echo = element('div', { class: 'cm-echoArea', role: 'status' });
    const line = element('div', { class: 'cm-keymapLine' }, status, prompt, echo);
    dock = { dom: element('div', { class: 'cm-keymapDock' }, hints, line), hints, status, prompt, echo };
    docks.set(view, dock);
  }
  return dock;
}

const setDockOpen = StateEffect.define<boolean>();

const dockOpen = StateField.define<boolean>({
  create: () => false,
  update(open, { effects, state, startState, reconfigured }) {
    const switched = reconfigured && state.facet(keymapDriver) !== startState.facet(keymapDriver);
    return effects.find((effect) => effect.is(setDockOpen))?.value ?? (open && !switched);
  },
});

/** Shows the dock while it has something in it. Not to be called during an update. */
export function fitDock(view: EditorView): void {
  if (view.state.facet(keymapDriver)?.keepsEchoArea) return;
  const open = dockOf(view).dom.textContent !== '';
  if (view.state.field(dockOpen, false) === !open) view.dispatch({ effects: setDockOpen.of(open) });
}

/** Hides the hints, and those that are about to show. */
export function hideHints(view: EditorView): void {
  const { hints, hintTimer } = dockOf(view);
  clearTimeout(hintTimer);
  if (!hints.firstChild) return;
  hints.replaceChildren();
  fitDock(view);
}

function emptyDock(view: EditorView): void {
  const { hints, prompt, echo, hintTimer } = dockOf(view);
  clearTimeout(hintTimer);
  for (const part of [hints, prompt, echo]) part.replaceChildren();
}

const dockPanel = (view: EditorView): Panel => ({ dom: dockOf(view).dom });

/** The dock and its styles. */
export const dock: Extension = [
  dockOpen,
  showPanel.compute([dockOpen, keymapDriver], (state) =>
    state.field(dockOpen) || state.facet(keymapDriver)?.keepsEchoArea ? dockPanel : null,
  ),
  ViewPlugin.define((view) => ({
    update({ state, startState }) {
      if (state.facet(keymapDriver) !== startState.facet(keymapDriver)) emptyDock(view);
    },
    destroy: () => emptyDock(view),
  })),
  EditorView.baseTheme({
    '.cm-keymapDock': { font: '13px/1.7 monospace', padding: '1px 8px' },
    '.cm-keymapDock div:empty:not(.cm-echoArea)': { display: 'none' },
    '.cm-keymapLine': { display: 'flex', gap: '1ch', minHeight: '1.7em' },
    '.cm-echoArea': { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', maxHeight: '14em', overflow: 'hidden' },
    '&light .cm-echoError': { color: '#b3261e' },
    '&dark .cm-echoError': { color: '#ffb4ab' },
  }),
];
