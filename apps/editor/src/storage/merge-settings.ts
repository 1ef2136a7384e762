// Joins what two tabs made of one setting. `base` is what this tab last saw stored.
import type { Bindings } from 'markeys';
import { diff3Merge } from 'node-diff3';

/** Both tabs' changes to a text. Where they changed the same lines, theirs come first and then ours. */
export function mergeTexts(base: string, theirs: string, ours: string): string {
  if (theirs === base) return ours;
  return diff3Merge(theirs.split('\n'), base.split('\n'), ours.split('\n'))
    .flatMap(({ ok = [], conflict }) => (conflict ? [...conflict.a, ...conflict.b] : ok))
    .join('\n');
}

/** Their bindings, with each key that we have bound, unbound or reset. */
export function mergeBindings(base: Bindings, theirs: Bindings, ours: Bindings): Bindings {
  const keymaps = Object.keys({ ...theirs, ...ours }) as (keyof Bindings)[];
  const tables = keymaps.map((keymap) => {
    const [before = {}, their = {}, our = {}] = [base[keymap], theirs[keymap], ours[keymap]];
    const kept = Object.entries(their ?? {}).filter(([keys]) => our?.[keys] === before?.[keys]);
    const changed = Object.entries(our ?? {}).filter(([keys, id]) => id !== before?.[keys]);
    return [keymap, Object.fromEntries([...kept, ...changed])];
  });
  return Object.fromEntries(tables);
}
