import { checkNesting } from './errors.ts';
import { closed, lockedPlaces, type Place } from './locks.ts';
import { type Container, isContainer, type Value } from './values.ts';

/** Makes a list one that can never be changed. */
export function fixed(list: Value[]): Value[] {
  closed.set(list, 'fixed');
  return list;
}

/** What a container has at a place. */
export const valueAt = (container: Container, place: Place): Value | undefined =>
  container instanceof Map ? container.get(place as string) : container[place as number];

/** Locks or unlocks a place, and `depth` levels of the value in it. */
export function setLock(container: Container, place: Place, isLocked: boolean, depth: number, level = 0): void {
  const places = lockedPlaces.get(container) ?? new Set();
  lockedPlaces.set(container, places);
  places[isLocked ? 'add' : 'delete'](place);
  lockValue(valueAt(container, place), isLocked, depth, level);
}

/** Locks or unlocks `depth` levels of a value. */
export function lockValue(value: Value | undefined, isLocked: boolean, depth: number, level = 0): void {
  checkNesting(level, 'E743');
  if (!depth || !isContainer(value) || closed.get(value) === 'fixed') return;
  if (isLocked) closed.set(value, 'locked');
  else closed.delete(value);
  if (depth > 1) for (const key of value.keys()) setLock(value, key, isLocked, depth - 1, level + 1);
}

/** What `islocked()` tells. */
export function isLocked(container: Container, place: Place): boolean {
  const value = valueAt(container, place);
  return !!lockedPlaces.get(container)?.has(place) || (isContainer(value) && closed.get(value) === 'locked');
}

/** Takes items out of a container. The locks on a list's later items move with them. */
export function removeItems(container: Container, place: Place, count = 1): void {
  const places = lockedPlaces.get(container);
  if (container instanceof Map) {
    container.delete(place as string);
    places?.delete(place);
    return;
  }
  const first = place as number;
  container.splice(first, count);
  const moved = (index: number): number[] => (index < first ? [index] : index < first + count ? [] : [index - count]);
  if (places) lockedPlaces.set(container, new Set(([...places] as number[]).flatMap(moved)));
}
