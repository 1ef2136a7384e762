import { writeClipboard } from '@markeys/keymap-core';
import type { Emacs } from '../context/emacs.ts';

const ringSize = 120;

/** The kills of every editor on the page, the newest first, and the one that the next yank takes. */
export const killRing = { entries: [] as string[], yankIndex: 0 };

/** Makes text the newest kill. */
export function pushKill(text: string): void {
  killRing.entries = [text, ...killRing.entries].slice(0, ringSize);
  killRing.yankIndex = 0;
}

/** Saves killed or copied text, on the system clipboard too. Right after a kill, it joins that one. */
export function saveKill(emacs: Emacs, text: string, backward = false): void {
  const previous = emacs.last === 'kill' ? (killRing.entries.shift() ?? '') : '';
  const joined = backward ? text + previous : previous + text;
  pushKill(joined);
  writeClipboard(joined);
}

/** Moves the yank pointer towards older kills, and gives the text there. */
export function rotateKills(by: number): string | undefined {
  const { length } = killRing.entries;
  if (length) killRing.yankIndex = (((killRing.yankIndex + by) % length) + length) % length;
  return killRing.entries[killRing.yankIndex];
}
