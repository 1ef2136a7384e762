import { writeClipboard } from '@markeys/keymap-core';

interface Stores {
  /** The kills, the newest first, and the one that the next yank takes. */
  kills: readonly string[];
  yankIndex: number;
  /** What each cursor added to the newest kill. */
  killPieces: readonly string[];
  rectangle: readonly string[] | undefined;
  /** The kills that were made in `rectangle-mark-mode`, and are yanked as rectangles. */
  rectangleKills: readonly string[];
  /** Text and rectangles. Positions stay with their document. */
  registers: Readonly<Record<string, string | readonly string[]>>;
  /** What goes to the system clipboard when the job ends. */
  forClipboard: string | undefined;
}

/** The text that the page's editors share. Its values are replaced and never changed, so a copy can bring it back. */
export const stores: Stores = {
  kills: [],
  yankIndex: 0,
  killPieces: [],
  rectangle: undefined,
  rectangleKills: [],
  registers: {},
  forClipboard: undefined,
};

/** Gives the system clipboard the job's last kill. */
export function shareLastKill(): void {
  if (stores.forClipboard !== undefined) writeClipboard(stores.forClipboard, 'emacs');
  stores.forClipboard = undefined;
}
