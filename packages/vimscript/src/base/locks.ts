import { fail } from './errors.ts';
import type { Container, Value } from './values.ts';

/** A list's index or a dictionary's key. */
export type Place = string | number;

/** The containers that may not gain or lose items. Vim's own, such as `a:000`, cannot be unlocked. */
export const closed = new WeakMap<Container, 'locked' | 'fixed'>();
/** The places that may not get another value. */
export const lockedPlaces = new WeakMap<Container, Set<Place>>();

/** `a:` or `v:`, to which a script can add nothing. */
export class FixedScope extends Map<string, Value> {}

/** Fails unless a place may get another value, or with no place, unless items may come and go. */
export function checkUnlocked(container: Container, place: Place | undefined, name: string): void {
  const state = container instanceof FixedScope ? 'fixed' : closed.get(container);
  if (state === 'fixed') fail(`E742: Cannot change value of ${name}`);
  if (place === undefined ? state : lockedPlaces.get(container)?.has(place)) fail(`E741: Value is locked: ${name}`);
}
