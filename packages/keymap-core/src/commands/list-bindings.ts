// Only hosts call these. A file that the entry exports and a lazy part uses would be in the first download.
import type { EditorState } from '@codemirror/state';
import { activeKeys, strokeIn } from '../keys/active-keys.ts';
import { keysLabel } from '../keys/labels.ts';
import { listSequences } from './describe-keys.ts';

/** A key sequence that runs a command. */
export interface Binding {
  /** As `bindings` takes it: `Ctrl-c b`. */
  readonly keys: string;
  /** As the keymap's users write it: `C-c b`, `⌘B`. */
  readonly label: string;
  readonly id: string;
}

/** The keys that run commands in the active keymap, with a person's own bindings applied. */
export function listBindings(state: EditorState): Binding[] {
  const sequences = listSequences(state.facet(activeKeys));
  return sequences.map(({ names, id }) => ({ keys: names.join(' '), label: keysLabel(state, names), id }));
}

/** The name of a key press as `bindings` takes it, for a dialog that records keys. A lone modifier has none. */
export function keyName(state: EditorState, event: KeyboardEvent): string | undefined {
  const stroke = strokeIn(state, event);
  const node = state.facet(activeKeys);
  return stroke && (stroke.names.find((name) => node.has(name)) ?? stroke.name);
}
