import type { CommandGroup } from '../context/emacs.ts';
import { argumentCommands } from './arguments.ts';
import { groupsOnDemand } from './catalogue.ts';
import { commentCommands } from './comments.ts';
import { dabbrevCommands } from './dabbrev.ts';
import { helpCommands } from './help.ts';
import { killCommands } from './killing.ts';
import { caseCommands } from './letter-case.ts';
import { macroCommands } from './macros.ts';
import { motionCommands } from './motion.ts';
import { rectangleMarkCommands } from './rectangle-mark.ts';
import { rectangleCommands } from './rectangles.ts';
import { regionCommands } from './region.ts';
import { scrollCommands } from './scrolling.ts';
import { transposeCommands } from './transpose.ts';
import { undoCommands } from './undo.ts';
import { whitespaceCommands } from './whitespace.ts';
import { yankCommands } from './yanking.ts';

/** The commands and keys that Emacs has in any language. */
export const coreGroups: readonly CommandGroup[] = [
  motionCommands,
  scrollCommands,
  argumentCommands,
  regionCommands,
  killCommands,
  yankCommands,
  transposeCommands,
  caseCommands,
  whitespaceCommands,
  undoCommands,
  dabbrevCommands,
  commentCommands,
  rectangleCommands,
  rectangleMarkCommands,
  macroCommands,
  helpCommands,
  ...groupsOnDemand,
];
