// The code of the rarer commands, which is a download of its own. `commands/catalogue.ts` has their keys and names.

import type { Commands } from '../context/emacs.ts';
import { aliasCommands } from './aliases.ts';
import { characterCommands } from './characters.ts';
import { commentLineCommands } from './comment-lines.ts';
import { describingCommands } from './describing.ts';
import { indentCommands } from './indenting.ts';
import { searchCommands } from './isearch.ts';
import { lineCommands } from './lines.ts';
import { macroRingCommands } from './macro-ring.ts';
import { narrowingCommands } from './narrowing.ts';
import { occurCommands } from './occur.ts';
import { rectangleStringCommands } from './rectangle-strings.ts';
import { registerCommands } from './registers.ts';
import { replaceCommands } from './replace.ts';
import { searchKeyCommands } from './search-keys.ts';
import { sexpCommands } from './sexps.ts';
import { regionUndoCommands } from './undo-region.ts';
import { unitCommands } from './units.ts';

export { narrowTo, narrowToUnit } from './narrowing.ts';
export { showOccurrences } from './occur.ts';

/** The commands that are loaded on demand in any language. */
export const commandsOnDemand: Commands = {
  ...aliasCommands,
  ...commentLineCommands,
  ...characterCommands,
  ...describingCommands,
  ...indentCommands,
  ...lineCommands,
  ...macroRingCommands,
  ...narrowingCommands,
  ...occurCommands,
  ...rectangleStringCommands,
  ...registerCommands,
  ...replaceCommands,
  ...sexpCommands,
  ...unitCommands,
  ...searchCommands,
  ...searchKeyCommands,
  ...regionUndoCommands,
};
