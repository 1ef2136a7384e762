import type { EditorView } from '@codemirror/view';
import { describeKeys, keysByCommand } from '../commands/describe-keys.ts';
import { findCommand, listCommands, runCommand } from '../commands/registry.ts';
import { causeOf, echo } from '../panels/echo.ts';
import { openPicker, type PickerItem } from './picker.ts';

function runOrSayWhy(view: EditorView, id: string): void {
  const { state } = view;
  try {
    const title = state.phrase(findCommand(state, id)?.title ?? id);
    if (!runCommand(view, id)) echo(view, state.phrase('"$" does not apply here', title));
  } catch (failure) {
    echo(view, causeOf(failure), 'error');
  }
}

/** The command palette. */
export async function pickCommand(view: EditorView): Promise<void> {
  const { state } = view;
  const keysOf = keysByCommand(state, await describeKeys(state));
  const items = listCommands(state).map(({ id, title, category }) => ({
    title: state.phrase(title),
    detail: state.phrase(category),
    alias: id,
    keys: keysOf(id).slice(0, 2),
    choose: () => runOrSayWhy(view, id),
  }));
  openPicker(
    view,
    'Run a command',
    items.sort((a, b) => a.detail.localeCompare(b.detail)),
  );
}

/** The help dialog: every key of the active keymap, by category. */
export async function showKeys(view: EditorView): Promise<void> {
  const { state } = view;
  const rows = new Map<string, PickerItem & { keys: string[]; detail: string }>();
  for (const { keys, title, category, id } of await describeKeys(state)) {
    const choose = id ? () => runOrSayWhy(view, id) : undefined;
    const row = rows.get(category + title) ?? {
      title: state.phrase(title),
      detail: state.phrase(category),
      alias: id,
      keys: [],
      choose,
    };
    rows.set(category + title, row);
    row.keys.push(keys);
  }
  openPicker(
    view,
    'Search the keys',
    [...rows.values()].sort((a, b) => a.detail.localeCompare(b.detail)),
  );
}
