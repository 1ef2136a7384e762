import { type EditorState, type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView, type Panel, showPanel } from '@codemirror/view';
import { element, readStroke } from '@markeys/keymap-core';
import type { Search } from '@markeys/patterns';
import type { Span } from '@markeys/text-edits';
import type { Commands, Emacs } from '../context/emacs.ts';
import { searchHighlights } from './highlighting.ts';
import { compile, matchesIn, readRegexp, regionOrRest } from './matching.ts';

interface Occurrences {
  readonly title: string;
  readonly spans: readonly Span[];
  /** The index of the one that was last gone to. */
  readonly current: number;
}

const rowsShown = 200;
const setOccurrences = StateEffect.define<Occurrences | null>();

const occurrences: StateField<Occurrences | null> = StateField.define<Occurrences | null>({
  create: () => null,
  update(value, { changes, effects }) {
    const effect = effects.findLast((each) => each.is(setOccurrences));
    if (effect) return effect.value;
    if (!value || changes.empty) return value;
    const spans = value.spans.map(({ from, to }) => ({ from: changes.mapPos(from), to: changes.mapPos(to) }));
    return { ...value, spans };
  },
  provide: (field) => showPanel.from(field, (value) => value && createPanel),
});

function visit(target: Pick<EditorView, 'state' | 'dispatch'>, current: number): void {
  const list = target.state.field(occurrences) as Occurrences;
  const { from } = list.spans[current] as Span;
  const effects = setOccurrences.of({ ...list, current });
  target.dispatch({ selection: { anchor: from }, effects, scrollIntoView: true, userEvent: 'select' });
}

function rowFor({ doc }: EditorState, { from, to }: Span, index: number, isCurrent: boolean): HTMLElement {
  const line = doc.lineAt(from);
  const end = Math.min(to, line.to, from + 200);
  return element(
    'button',
    { type: 'button', value: `${index}`, 'aria-current': `${isCurrent}` },
    element('span', {}, `${`${line.number}`.padStart(`${doc.lines}`.length)}: `),
    doc.sliceString(Math.max(line.from, from - 60), from),
    element('span', { class: 'cm-searchMatch' }, doc.sliceString(from, end)),
    doc.sliceString(end, Math.min(line.to, end + 200)),
  );
}

function createPanel(view: EditorView): Panel {
  const dom = element('div', { class: 'cm-emacsOccur', role: 'group' });
  const draw = (): void => {
    const { title, spans, current } = view.state.field(occurrences) as Occurrences;
    const first = Math.max(0, current - rowsShown / 2);
    const rows = spans.slice(first, first + rowsShown);
    dom.setAttribute('aria-label', title);
    dom.replaceChildren(
      element('div', {}, title),
      ...rows.map((span, index) => rowFor(view.state, span, first + index, first + index === current)),
    );
    view.requestMeasure({
      read: () => dom.querySelector<HTMLElement>('[aria-current=true]')?.offsetTop,
      write(top) {
        if (top !== undefined) dom.scrollTop = top - 60;
      },
    });
  };
  dom.addEventListener('click', ({ target }) => {
    const row = (target as HTMLElement).closest('button');
    if (!row) return;
    view.focus();
    visit(view, Number(row.value));
  });
  dom.addEventListener('keydown', (event) => {
    const name = readStroke(event)?.name ?? '';
    const row = event.target as HTMLElement;
    if (/^((Ctrl-)?n|ArrowDown)$/.test(name)) (row.nextSibling as HTMLElement | null)?.focus();
    else if (/^((Ctrl-)?p|ArrowUp)$/.test(name)) (row.previousSibling as HTMLElement | null)?.focus();
    else if (/^(q|Escape|Ctrl-g)$/.test(name)) {
      view.focus();
      view.dispatch({ effects: setOccurrences.of(null) });
    } else return;
    event.preventDefault();
  });
  draw();
  return {
    dom,
    update({ state, startState }) {
      if (state.field(occurrences) !== startState.field(occurrences, false)) draw();
    },
  };
}

const occurPanel: Extension = [
  // This puts it above the echo area.
  Prec.highest(occurrences),
  searchHighlights,
  EditorView.baseTheme({
    '.cm-emacsOccur': {
      font: '13px/1.7 monospace',
      padding: '1px 8px',
      maxHeight: '12em',
      overflowY: 'auto',
      position: 'relative',
      '& button': {
        all: 'unset',
        display: 'block',
        width: '100%',
        whiteSpace: 'pre',
        overflow: 'hidden',
        cursor: 'pointer',
      },
      '& button:focus-visible': { outline: '1px solid', outlineOffset: '-1px' },
      '& button[aria-current=true]': { background: '#7f9cf540' },
    },
  }),
];

/** Lists places under the editor, for `M-g n` and the mouse to go to. With none, it only shows the title. */
export function showOccurrences(emacs: Emacs, title: string, spans: readonly Span[]): void {
  emacs.install('occur', occurPanel);
  emacs.dispatch({ effects: setOccurrences.of(spans.length ? { title, spans, current: -1 } : null) });
  if (spans.length) emacs.say('M-g n and M-g p go to them, C-x o to the list, and C-x 1 closes it');
  else emacs.say('$', title);
}

/** Lists a pattern's matches in the region, or else in the buffer. */
export function listMatches(emacs: Emacs, source: string, pattern: Search): void {
  const matches = matchesIn(emacs, emacs.marks.active ? emacs.region() : emacs.bounds, pattern);
  const title = matches.length === 1 ? '$1 match for "$2"' : '$1 matches for "$2"';
  showOccurrences(emacs, emacs.state.phrase(title, matches.length, source), matches);
}

const listOf = (emacs: Emacs): Occurrences =>
  emacs.state.field(occurrences, false) ?? emacs.fail('There is no list of matches');

function moveInList(emacs: Emacs, by: number): void {
  const { spans, current } = listOf(emacs);
  if (!spans[current + by]) emacs.fail(by > 0 ? 'No more matches' : 'No earlier matches');
  visit(emacs, current + by);
}

/** Listing and counting matches. */
export const occurCommands: Commands = {
  *occur(emacs) {
    const source = yield* readRegexp(emacs, 'List lines matching regexp: ');
    listMatches(emacs, source, compile(emacs, source));
  },
  *'how-many'(emacs) {
    const pattern = compile(emacs, yield* readRegexp(emacs, 'How many matches for regexp: '));
    const { length } = matchesIn(emacs, regionOrRest(emacs), pattern);
    emacs.say(length === 1 ? '$ occurrence' : '$ occurrences', length);
  },
  'next-error': (emacs) => moveInList(emacs, emacs.count),
  'previous-error': (emacs) => moveInList(emacs, -emacs.count),
  'other-window'(emacs) {
    const row = listOf(emacs).current < 0 ? 'button' : '[aria-current=true]';
    emacs.withView((view) => view.dom.querySelector<HTMLElement>(`.cm-emacsOccur ${row}`)?.focus());
  },
  'delete-other-windows': (emacs) => emacs.dispatch({ effects: setOccurrences.of(null) }),
};
