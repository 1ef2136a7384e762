import { foldCommands } from '../commands/folds.ts';
import { formatCommands } from '../commands/format.ts';
import { insertCommands } from '../commands/insert.ts';
import { jumpCommands } from '../commands/jumps.ts';
import { labelCommands } from '../commands/labels.ts';
import { basicMotions } from '../commands/motions.ts';
import { numberCommands } from '../commands/numbers.ts';
import { operatorCommands } from '../commands/operators.ts';
import { pairCommands } from '../commands/pairs.ts';
import { proseCommands } from '../commands/prose.ts';
import { putCommands } from '../commands/put.ts';
import { repeatCommands } from '../commands/repeat.ts';
import { screenMotions } from '../commands/screen-motions.ts';
import { scrollCommands } from '../commands/scrolling.ts';
import { searchCommands } from '../commands/search.ts';
import { surroundCommands } from '../commands/surround.ts';
import { visualCommands } from '../commands/visual.ts';
import { wordCommands } from '../commands/words.ts';
import type { Definitions } from '../context/definitions.ts';
import { fileCommands } from '../ex/files.ts';
import { lineCommands } from '../ex/lines.ts';
import { commandLineCommands } from '../ex/prompt.ts';
import { settingCommands } from '../ex/settings.ts';
import { patternCommands } from '../ex/substitute.ts';
import { syntaxCommands } from '../ex/syntax.ts';

/** Every built-in command. */
export const builtInDefinitions: readonly Definitions[] = [
  surroundCommands,
  basicMotions,
  wordCommands,
  proseCommands,
  pairCommands,
  searchCommands,
  jumpCommands,
  labelCommands,
  operatorCommands,
  formatCommands,
  foldCommands,
  putCommands,
  numberCommands,
  insertCommands,
  visualCommands,
  repeatCommands,
  screenMotions,
  scrollCommands,
  commandLineCommands,
  lineCommands,
  patternCommands,
  fileCommands,
  settingCommands,
  syntaxCommands,
];
