import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { findCommand } from '../commands/registry.ts';
import { keysLabel } from '../keys/active-keys.ts';
import type { KeyTrie } from '../keys/trie.ts';
import { dockOf, fitDock } from './dock.ts';
import { element } from './element.ts';

/** A key that may follow a prefix, and what it does. */
export interface Hint {
  readonly keys: string;
  readonly title: string;
  /** Set where the hints are choices, one a line: true for the one that Enter takes. */
  readonly chosen?: boolean;
}

/** The pause on a prefix before its hints show, in milliseconds. */
const hintDelay = 600;

/** The hints for a node of the key trie. */
export function hintsBelow(state: EditorState, node: KeyTrie): Hint[] {
  return [...node].flatMap(([name, next]) => {
    if (next === null) return [];
    const title = next instanceof Map ? '+prefix' : (findCommand(state, next)?.title ?? next);
    return { keys: keysLabel(state, [name]), title: state.phrase(title) };
  });
}

/** Shows hints at once. */
export function showHints(view: EditorView, hints: readonly Hint[]): void {
  const dock = dockOf(view);
  clearTimeout(dock.hintTimer);
  if (!hints.length && !dock.hints.firstChild) return;
  const rows = hints.map(({ keys, title, chosen }) =>
    element('div', chosen === undefined ? {} : { 'aria-current': `${chosen}` }, element('kbd', {}, keys), title),
  );
  dock.hints.replaceChildren(...rows);
  fitDock(view);
}

/** Shows hints after a short pause, unless `hideHints` comes first. */
export function showHintsSoon(view: EditorView, hints: () => readonly Hint[]): void {
  const dock = dockOf(view);
  clearTimeout(dock.hintTimer);
  dock.hintTimer = setTimeout(() => showHints(view, hints()), hintDelay);
}

/** Hides the hints, and those that are about to show. */
export function hideHints(view: EditorView): void {
  showHints(view, []);
}
