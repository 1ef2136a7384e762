// The code of the rarer commands, which is a download of its own.
import type { Commands } from '@markeys/emacs';
import { commandsOnDemand as inAnyLanguage } from '@markeys/emacs/on-demand';

/** Emacs's and markdown-mode's commands that are loaded on demand. */
export const commandsOnDemand: Commands = { ...inAnyLanguage };
