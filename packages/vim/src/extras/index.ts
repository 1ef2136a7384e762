// The part of Vim that few people need, which a page loads on first use.

import type { BuiltIn } from '@markeys/vimscript';
import { type BuiltIns, builtInFunctions, checkOption, library } from '@markeys/vimscript/built-ins';
import type { Context } from '../context/context.ts';
import { rare } from '../context/editing.ts';
import { pageWide } from '../context/page-wide.ts';
import { autocommandCommands, autocommandFunctions } from './autocommand-commands.ts';
import { keyFunctions } from './functions/keys.ts';
import { listMappings, mappingFunctions } from './functions/mappings.ts';
import { positionFunctions } from './functions/positions.ts';
import { registerFunctions } from './functions/registers.ts';
import { searchFunctions } from './functions/searching.ts';
import { surroundingFunctions, variable } from './functions/surroundings.ts';
import { syntaxFunctions } from './functions/syntax.ts';
import { textFunctions } from './functions/text.ts';
import { idleCommands } from './idle-commands.ts';
import { indentCommands } from './indenting.ts';
import { editing, editingFunctions, keyDefinitions } from './keys/index.ts';
import { jumpByLabel } from './labels.ts';
import { rareLineCommands } from './line-commands.ts';
import { listingCommands } from './listings.ts';
import { otherOptions } from './other-options.ts';
import { readingCommands } from './reading-files.ts';
import { applyFiletype, runtimeCommands, start } from './runtime.ts';
import { scriptCommands } from './script-commands.ts';
import { historyCommands, historyFunctions } from './state/history.ts';
import { vimrcCommands } from './writing-vimrc.ts';

const definitions = [
  autocommandCommands,
  runtimeCommands,
  scriptCommands,
  rareLineCommands,
  readingCommands,
  listingCommands,
  historyCommands,
  indentCommands,
  vimrcCommands,
  ...keyDefinitions,
  idleCommands,
];
const functionsFor: readonly ((vim: Context) => BuiltIns)[] = [
  autocommandFunctions,
  historyFunctions,
  keyFunctions,
  mappingFunctions,
  positionFunctions,
  registerFunctions,
  searchFunctions,
  surroundingFunctions,
  syntaxFunctions,
  textFunctions,
  editingFunctions,
];

const functions = new WeakMap<Context, Map<string, BuiltIn>>();

function functionsOf(vim: Context): ReadonlyMap<string, BuiltIn> {
  if (!functions.has(vim))
    functions.set(vim, new Map([builtInFunctions, ...functionsFor.map((make) => make(vim))].flatMap(Object.entries)));
  return functions.get(vim) as Map<string, BuiltIn>;
}

/** Makes it known to every editor of the page. */
export function provideExtras(): void {
  rare.editing = editing;
  pageWide.extras ??= {
    definitions,
    library,
    functions: functionsOf,
    variable,
    options: otherOptions,
    checkOption,
    listMappings,
    start,
    applyFiletype,
    jumpByLabel,
  };
}
