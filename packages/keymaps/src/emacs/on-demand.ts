// The code of the rarer commands, which is a download of its own. `catalogue.ts` has their keys and names.
import type { Commands, Emacs } from '@markeys/emacs';
import { commandsOnDemand as inAnyLanguage } from '@markeys/emacs/on-demand';
import { editsOnDemand } from '@markeys/markdown-utils';
import { commandsByName } from './by-name.ts';
import { motionCommands } from './motion.ts';
import { referenceCommands } from './references.ts';
import { tidyingCommands } from './tidying.ts';

/** Emacs's and markdown-mode's commands that are loaded on demand. */
export const commandsOnDemand: Commands = {
  ...inAnyLanguage,
  ...referenceCommands,
  ...commandsByName,
  ...tidyingCommands,
  ...motionCommands,
  ...Object.fromEntries(
    Object.entries(editsOnDemand).map(([id, edit]) => [
      id,
      (emacs: Emacs) => edit(emacs) || emacs.fail('$ does not apply here', id),
    ]),
  ),
};
