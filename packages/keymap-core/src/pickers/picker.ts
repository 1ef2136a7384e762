import { Facet, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { strokeIn } from '../keys/active-keys.ts';
import { element } from '../panels/element.ts';
import { fuzzyFilter } from './fuzzy.ts';

/** A row of a picker. */
export interface PickerItem {
  readonly title: string;
  readonly detail?: string;
  readonly keys?: readonly string[];
  /** Further text that a search may match. */
  readonly alias?: string;
  readonly indent?: number;
  readonly choose?: () => void;
}

/** The most rows that are drawn; a search reaches the rest. */
const rowLimit = 500;
const steps: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  'Ctrl-n': 1,
  'Ctrl-p': -1,
  PageDown: 10,
  PageUp: -10,
};

const theme = EditorView.baseTheme({
  '.cm-picker': {
    boxSizing: 'border-box',
    width: 'min(640px, 94vw)',
    margin: '10vh auto auto',
    padding: '0',
    border: '1px solid #8886',
    borderRadius: '10px',
    boxShadow: '0 16px 48px #0005',
    font: '14px/1.5 system-ui, sans-serif',
    '&::backdrop': { background: '#0003' },
    '& input': {
      all: 'unset',
      boxSizing: 'border-box',
      width: '100%',
      padding: '12px 16px',
      borderBottom: '1px solid #8884',
    },
    '& ul': { margin: '0', padding: '6px', maxHeight: '60vh', overflowY: 'auto' },
    '& li': {
      display: 'flex',
      flexWrap: 'wrap',
      gap: '2px 8px',
      alignItems: 'baseline',
      padding: '5px 10px',
      borderRadius: '6px',
      cursor: 'pointer',
    },
    '& small': { flex: '1', opacity: '0.75' },
    '& kbd': { font: '12px monospace', padding: '1px 6px', border: '1px solid #8886', borderRadius: '4px' },
    '& p': { margin: '0', padding: '0 16px 12px', '&:empty': { padding: '0' } },
  },
  '&light .cm-picker': { background: '#fff', color: '#1c1e24', '& [aria-selected=true]': { background: '#e3e9fb' } },
  '&dark .cm-picker': { background: '#22252d', color: '#e6e8ee', '& [aria-selected=true]': { background: '#36405c' } },
});

const hasTheme = Facet.define<true, boolean>({ combine: (inputs) => inputs.length > 0 });
let pickerCount = 0;

function row({ title, detail = '', keys = [], indent = 0 }: PickerItem, id: string): HTMLElement {
  const badges = keys.map((label) => element('kbd', {}, label));
  const made = element(
    'li',
    { id, role: 'option' },
    element('span', {}, title),
    element('small', {}, detail),
    ...badges,
  );
  made.style.marginLeft = `${indent}em`;
  return made;
}

/** Opens a modal list that typing narrows. Enter or a click chooses, and Escape gives the focus back. */
export function openPicker(view: EditorView, label: string, items: readonly PickerItem[], initial = 0): void {
  if (!view.state.facet(hasTheme)) view.dispatch({ effects: StateEffect.appendConfig.of([theme, hasTheme.of(true)]) });
  const id = `cm-picker-${++pickerCount}`;
  const name = { 'aria-label': view.state.phrase(label) };
  const list = element('ul', { ...name, id, role: 'listbox', tabindex: '0' });
  const note = element('p', { role: 'status' });
  const input = element('input', {
    ...name,
    // Enter must not submit a form round the editor.
    form: '',
    role: 'combobox',
    'aria-expanded': 'true',
    'aria-controls': id,
    spellcheck: 'false',
  });
  const dialog = element('dialog', { ...name, class: 'cm-picker' }, input, list, note);
  let shown: PickerItem[] = [];
  let current = 0;

  const highlight = (index: number): void => {
    list.children[current]?.removeAttribute('aria-selected');
    current = Math.max(0, Math.min(index, shown.length - 1));
    list.children[current]?.setAttribute('aria-selected', 'true');
    list.children[current]?.scrollIntoView({ block: 'nearest' });
    if (shown.length) input.setAttribute('aria-activedescendant', `${id}-${current}`);
    else input.removeAttribute('aria-activedescendant');
  };
  const search = (start = 0): void => {
    const found = fuzzyFilter(items, input.value, (item) => [
      item.title,
      item.alias ?? '',
      ...(item.keys ?? []),
      item.detail ?? '',
    ]);
    const first = Math.max(0, Math.min(start - rowLimit / 2, found.length - rowLimit));
    shown = found.slice(first, first + rowLimit);
    list.replaceChildren(...shown.map((item, index) => row(item, `${id}-${index}`)));
    list.hidden = !shown.length;
    const more =
      found.length > shown.length
        ? view.state.phrase('$ more: type to narrow the list', found.length - shown.length)
        : '';
    note.textContent = shown.length ? more : view.state.phrase('Nothing matches');
    highlight(start - first);
  };
  const close = (chosen?: PickerItem): void => {
    dialog.close();
    dialog.remove();
    view.focus();
    chosen?.choose?.();
  };

  input.placeholder = name['aria-label'];
  input.addEventListener('input', () => search());
  dialog.addEventListener('cancel', () => close());
  dialog.addEventListener('click', ({ target }) => {
    const index = [...list.children].findIndex((child) => child.contains(target as Node));
    if (index >= 0 || target === dialog) close(shown[index]);
  });
  dialog.addEventListener('keydown', (event) => {
    event.stopPropagation();
    const key = strokeIn(view.state, event)?.name ?? '';
    if (Object.hasOwn(steps, key)) highlight(current + (steps[key] as number));
    else if (key === 'Enter' && shown.length) close(shown[current]);
    else if (key === 'Escape' || key === 'Ctrl-g') close();
    else return;
    event.preventDefault();
  });
  view.dom.append(dialog);
  dialog.showModal();
  search(initial);
}
