// The code of the rarer commands, which is a download of its own. `catalogue.ts` has their keys and names.
import type { Commands, Emacs } from '@markeys/emacs';
import { commandsOnDemand as inAnyLanguage } from '@markeys/emacs/on-demand';
import { editsOnDemand } from '@markeys/markdown-utils';
import { blockCommands } from './blocks.ts';
import { linkCommands } from './links.ts';
import { markupCommands } from './markup.ts';
import { motionCommands } from './motion.ts';
import { tableCommands } from './tables.ts';

/** Emacs's and markdown-mode's commands that are loaded on demand. */
export const commandsOnDemand: Commands = {
  ...inAnyLanguage,
  ...blockCommands,
  ...linkCommands,
  ...markupCommands,
  ...motionCommands,
  ...tableCommands,
  ...Object.fromEntries(
    Object.entries(editsOnDemand).map(([id, edit]) => [
      id,
      (emacs: Emacs) => edit(emacs) || emacs.fail('$ does not apply here', id),
    ]),
  ),
};
