import type { Emacs } from './emacs.ts';
import { stores } from './stores.ts';

const ringSize = 120;

/** Makes text the newest kill. */
export function pushKill(text: string): void {
  stores.kills = [text, ...stores.kills].slice(0, ringSize);
  stores.rectangleKills = stores.rectangleKills.filter((old) => old !== text && stores.kills.includes(old));
  stores.killPieces = [text];
  stores.yankIndex = 0;
}

/** Saves what each cursor killed or copied, on the system clipboard too. Right after a kill, it joins that one. */
export function saveKill(emacs: Emacs, texts: readonly string[], backward = false): void {
  const joins = emacs.last === 'kill';
  const previous = joins ? stores.killPieces : [];
  const isPaired = !joins || previous.length === texts.length;
  const pieces = (isPaired ? texts : [texts.join('\n')]).map((text, index) => {
    const old = (isPaired ? previous[index] : previous.join('\n')) ?? '';
    return backward ? text + old : old + text;
  });
  if (joins) stores.kills = stores.kills.slice(1);
  stores.forClipboard = pieces.join('\n');
  pushKill(stores.forClipboard);
  stores.killPieces = pieces;
}

/** Moves the yank pointer towards older kills, and gives the text there. */
export function rotateKills(by: number): string | undefined {
  const { length } = stores.kills;
  if (length) stores.yankIndex = (((stores.yankIndex + by) % length) + length) % length;
  return stores.kills[stores.yankIndex];
}

/** What each of several cursors gets of a text: what it killed, or a line if there is one for each, or else all. */
export function shareOut(text: string, cursors: number): readonly string[] {
  const { kills, killPieces } = stores;
  const fitting = [text === kills[0] ? killPieces : [], text.split('\n')].find(({ length }) => length === cursors);
  return fitting ?? Array.from({ length: cursors }, () => text);
}
