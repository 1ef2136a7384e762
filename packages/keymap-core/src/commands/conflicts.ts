import type { EditorState } from '@codemirror/state';
import { keysLabel } from '../keys/labels.ts';
import { parseKeys } from '../keys/notation.ts';
import { describeKeys } from './describe-keys.ts';

/** What binding a sequence would take away in the active keymap: the same keys, longer ones, or a shorter one. */
export async function findConflicts(state: EditorState, keys: string): Promise<{ keys: string; title: string }[]> {
  const names = parseKeys(keys);
  const label = keysLabel(state, names);
  const prefixes = names.map((_, index) => keysLabel(state, names.slice(0, index + 1)));
  // Vim writes a sequence without spaces, and lists keys that do the same side by side.
  const runsTogether = !keysLabel(state, ['a', 'a']).includes(' ');
  const collides = (other: string): boolean =>
    prefixes.includes(other) || other.startsWith(runsTogether ? label : `${label} `);
  const known = await describeKeys(state);
  return known
    .filter((entry) => (runsTogether ? entry.keys.split(' ') : [entry.keys]).some(collides))
    .map(({ keys, title }) => ({ keys, title }));
}
