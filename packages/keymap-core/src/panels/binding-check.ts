import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { listSequences } from '../commands/describe-keys.ts';
import { findCommand, listCommands, unknownCommand } from '../commands/registry.ts';
import { activeKeys } from '../keys/active-keys.ts';
import { echo } from './echo.ts';

function check(view: EditorView): void {
  const { state } = view;
  const stray = listSequences(state.facet(activeKeys)).find(({ id }) => !findCommand(state, id));
  if (stray) echo(view, unknownCommand(stray.id, listCommands(state)).message, 'error');
}

const plugin: ViewPlugin<object> = ViewPlugin.define((view) => {
  // The keymap may be gone by then.
  const checkSoon = (): void => queueMicrotask(() => view.plugin(plugin) && check(view));
  checkSoon();
  return {
    update: ({ state, startState }: ViewUpdate) =>
      state.facet(activeKeys) !== startState.facet(activeKeys) && checkSoon(),
  };
});

/** Tells of the first key that names no command. A keymap's own ids cannot be checked before it has loaded. */
export const bindingCheck: Extension = plugin;
