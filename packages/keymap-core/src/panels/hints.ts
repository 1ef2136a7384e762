import { type EditorState, type Extension, Facet, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { findCommand } from '../commands/registry.ts';
import { keysLabel } from '../keys/labels.ts';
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

const isStyled = Facet.define<true>();

/** The hints' styles. An editor that lacks them gets them with its first hints. */
export const hintStyles: Extension = [
  isStyled.of(true),
  EditorView.baseTheme({
    '.cm-keyHints': {
      display: 'grid',
      gridTemplateColumns: 'repeat(auto-fill, minmax(34ch, 1fr))',
      lineHeight: '1.4',
      maxHeight: '45vh',
      overflow: 'hidden',
      '& div': { whiteSpace: 'nowrap', overflow: 'hidden', textOverflow: 'ellipsis' },
      '& [aria-current]': { gridColumn: '1 / -1' },
      '& [aria-current=true]': { background: '#7f9cf540' },
      '& kbd': { font: 'inherit', fontWeight: 'bold', marginRight: '1ch' },
    },
  }),
];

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
  if (!view.state.facet(isStyled).length) view.dispatch({ effects: StateEffect.appendConfig.of(hintStyles) });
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
