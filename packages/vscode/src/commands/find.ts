// VS Code's find box, as manners of CodeMirror's panel. A host may have a panel of its own, which then gets most of them.
import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  openSearchPanel,
  replaceAll,
  replaceNext,
  SearchQuery,
  search,
  searchPanelOpen,
  setSearchQuery,
} from '@codemirror/search';
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import { type Command, type EditorView, type KeyBinding, keymap, ViewPlugin } from '@codemirror/view';
import { clearEcho, echo } from '@markeys/keymap-core';
import type { Span } from '@markeys/text-edits';
import { selectAllOf } from './occurrences.ts';
import { rangeOf, select } from './ranges.ts';
import { wordAt } from './words.ts';

/** So many matches are counted. */
const mostCounted = 1000;

const fieldOf = (view: EditorView, name: string): HTMLInputElement | null =>
  view.dom.querySelector(`.cm-search input[name=${name}]`);

function* matchesOf(state: EditorState, from = 0): Generator<Span> {
  const query = getSearchQuery(state);
  if (!query.valid) return;
  const cursor = query.getCursor(state, from);
  for (let next = cursor.next(); !next.done; next = cursor.next())
    if (next.value.from < next.value.to) yield next.value;
}

function changeQuery(view: EditorView, change: Partial<ConstructorParameters<typeof SearchQuery>[0]>): void {
  view.dispatch({ effects: setSearchQuery.of(new SearchQuery({ ...getSearchQuery(view.state), ...change })) });
}

/** Looks for the selection, or else for the word at the cursor. */
function seed(view: EditorView): void {
  const {
    doc,
    selection: { main },
  } = view.state;
  const { from, to } = main.empty ? (wordAt(doc, main.head) ?? main) : main;
  const { regexp, literal } = getSearchQuery(view.state);
  const text = doc.sliceString(from, to);
  if (text && to <= doc.lineAt(from).to)
    changeQuery(view, {
      search: regexp ? text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : literal ? text : text.replaceAll('\\', '\\\\'),
    });
}

/** Opens the find box on the word at the cursor. */
export const find: Command = (view) => {
  const wasInText = view.hasFocus;
  openSearchPanel(view);
  if (wasInText) seed(view);
  fieldOf(view, 'search')?.select();
  return true;
};

/** The same, with the focus on the replacement if it is known what to look for. */
export const replace: Command = (view) => {
  const isKnown = !view.hasFocus || !view.state.selection.main.empty;
  find(view);
  if (isKnown) fieldOf(view, 'replace')?.select();
  return true;
};

/** Goes to the next or previous match. With no query yet, or `fromCursor`, that is the selection or the word there. */
const step =
  (go: Command, fromCursor: boolean): Command =>
  (view) => {
    if (fromCursor || !getSearchQuery(view.state).valid) {
      const {
        doc,
        selection: { main },
      } = view.state;
      seed(view);
      if (main.empty) select(view, [rangeOf(wordAt(doc, main.head) ?? main)]);
    }
    return go(view);
  };

const toggle =
  (option: 'caseSensitive' | 'wholeWord' | 'regexp'): Command =>
  (view) => {
    changeQuery(view, { [option]: !getSearchQuery(view.state)[option] });
    return true;
  };

/** VS Code's versions of two commands that every keymap has. */
export const findSteps = { findNext: step(findNext, false), findPrevious: step(findPrevious, false) };

/** The other commands of the find box. */
export const findCommands = {
  nextSelectionMatch: step(findNext, true),
  previousSelectionMatch: step(findPrevious, true),
  toggleFindCaseSensitive: toggle('caseSensitive'),
  toggleFindWholeWord: toggle('wholeWord'),
  toggleFindRegex: toggle('regexp'),
  replaceOne: (view) => searchPanelOpen(view.state) && replaceNext(view),
  replaceAll: (view) => searchPanelOpen(view.state) && replaceAll(view),
  selectAllMatches(view) {
    if (!searchPanelOpen(view.state) || !selectAllOf(view, matchesOf(view.state))) return false;
    view.focus();
    return true;
  },
} satisfies Record<string, Command>;

function tellCount(view: EditorView): void {
  const { state } = view;
  let [count, own] = [0, 0];
  for (const { from } of matchesOf(state)) {
    if (++count > mostCounted) break;
    if (from === state.selection.main.from) own = count;
  }
  const total = count > mostCounted ? `${mostCounted}+` : count;
  echo(
    view,
    count ? state.phrase('$1 of $2', own || '?', total) : getSearchQuery(state).search && state.phrase('No results'),
  );
}

/** Selects the first match as a query is typed, from where the cursor was, and says how many there are. */
const findAsYouType = ViewPlugin.define((view) => {
  let origin = view.state.selection.main.from;
  let [isSeeking, isEdited] = [false, false];
  const seek = (): void => {
    const [match = matchesOf(view.state).next().value] = matchesOf(view.state, origin);
    isSeeking = true;
    if (match) view.dispatch({ selection: rangeOf(match), scrollIntoView: true, userEvent: 'select.search' });
    isSeeking = false;
    tellCount(view);
  };
  const onInput = ({ target }: Event): void => {
    if (!(target as Element).closest('.cm-search')) return;
    isEdited = true;
    // The panel reads its fields only when a key comes up, which is late, and never after a paste with the mouse.
    target?.dispatchEvent(new Event('change'));
  };
  view.dom.addEventListener('input', onInput);
  return {
    update({ state, startState, selectionSet, changes, transactions }) {
      origin = selectionSet && !isSeeking ? state.selection.main.from : changes.mapPos(origin);
      const [open, wasOpen] = [searchPanelOpen(state), searchPanelOpen(startState)];
      const [query, old] = [getSearchQuery(state), getSearchQuery(startState)];
      if (!open || view.hasFocus) isEdited = false;
      if (wasOpen && !open) queueMicrotask(() => clearEcho(view));
      else if (open && !query.eq(old) && query.replace === old.replace)
        queueMicrotask(isEdited ? seek : () => tellCount(view));
      else if (
        open &&
        !isSeeking &&
        transactions.some((tr) => tr.isUserEvent('select.search') || tr.isUserEvent('input.replace'))
      )
        queueMicrotask(() => tellCount(view));
    },
    destroy: () => view.dom.removeEventListener('input', onInput),
  };
});

const toField =
  (from: string, to: string): Command =>
  (view) => {
    const field = view.root.activeElement === fieldOf(view, from) && fieldOf(view, to);
    if (field) field.select();
    return !!field;
  };

const panelKeys: KeyBinding[] = [
  { key: 'Mod-f', run: find },
  { key: 'Ctrl-h', mac: 'Cmd-Alt-f', run: replace },
  { key: 'F3', run: findNext, shift: findPrevious },
  { mac: 'Cmd-g', run: findNext, shift: findPrevious },
  { key: 'Alt-c', mac: 'Cmd-Alt-c', run: findCommands.toggleFindCaseSensitive },
  { key: 'Alt-w', mac: 'Cmd-Alt-w', run: findCommands.toggleFindWholeWord },
  { key: 'Alt-r', mac: 'Cmd-Alt-r', run: findCommands.toggleFindRegex },
  { key: 'Alt-Enter', run: findCommands.selectAllMatches },
  { key: 'Mod-Shift-1', run: findCommands.replaceOne },
  { key: 'Shift-Escape', run: closeSearchPanel },
  { key: 'Tab', run: toField('search', 'replace'), shift: toField('replace', 'search') },
];

/** The find box. */
export const findBox: Extension = [
  search(),
  findAsYouType,
  Prec.high(keymap.of(panelKeys.map((binding) => ({ ...binding, scope: 'search-panel' })))),
];
