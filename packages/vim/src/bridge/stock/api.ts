// The library's `Vim` object, acting on our engine.
import { CodeMirror, Vim as library } from '@replit/codemirror-vim';
import type { ExCommand } from '../../context/context.ts';
import { pageWide } from '../../context/page-wide.ts';
import { storeRegister } from '../../context/registers.ts';
import { builtInDefinitions } from '../../engine/built-in.ts';
import type { Engine } from '../../engine/engine.ts';
import { buildTables, sequenceId } from '../../engine/tables.ts';
import { controllerOf } from '../../view/controller.ts';
import { pendingKeys } from '../../view/presenter.ts';
import { type Adapter, fromLibraryKeys } from '../adapter.ts';
import { sharedRegisters } from '../registers.ts';
import { type Args, type Kind, keysByContext } from './built-in-names.ts';
import { type HostFunction, hostExCommand } from './calls.ts';
import { type Entry, host, publish } from './keymap.ts';
import { defineOption, getOption, resetOptions, setOption } from './options.ts';

/** Runs `work` on an editor's engine. Inside a host's function, the view has the outcome before that goes on. */
function drive<Result>(cm: Adapter, work: (vim: Engine) => Result): Result | undefined {
  const controller = controllerOf(cm.cm6);
  if (!controller.isActing) return controller.act(() => work(controller.vim));
  const result = work(controller.vim);
  controller.vim.flush();
  controller.watcher?.changed();
  return result;
}

function handleKey(cm: Adapter, written: string): true | undefined {
  const controller = controllerOf(cm.cm6);
  const { play = (keys) => controller.vim.play(keys, true) } = cm;
  if (controller.isActing) return drive(cm, () => play(fromLibraryKeys(written), true) || true) || undefined;
  const results = fromLibraryKeys(written).map((key) => controller.press(key));
  if (!pendingKeys(controller.vim).length) CodeMirror.signal(cm, 'vim-command-done');
  return results.at(-1) || undefined;
}

function addEntry(entry: Entry): void {
  host.entries.push(entry);
  publish();
}

const isExName = (keys: string): boolean => keys.length > 1 && keys[0] === ':';

function map(keys: string, toKeys: string, context: string | undefined, noremap: boolean): void {
  if (!isExName(keys)) addEntry({ keys, type: 'keyToKey', toKeys, context: context || undefined, noremap });
  else if (context) throw new Error('Mode not supported for ex mappings');
  else {
    const run: ExCommand = (vim) => (isExName(toKeys) ? vim.ex(toKeys) : vim.play(fromLibraryKeys(toKeys), false));
    host.exCommands.set(keys.slice(1), { run, isMapping: true });
    publish();
  }
}

/** Whether the library has one of Vim's own commands on these keys, in just this context. */
function isBuiltIn(keys: string, context: string | undefined): boolean {
  const isIn = (each: string): boolean => !!keysByContext[each]?.split(' ').includes(keys);
  if (context) return isIn(context);
  if (isIn('normal') || isIn('visual')) return false;
  const ours = fromLibraryKeys(keys.replace(/<(character|register)>$/, ''));
  return !!buildTables(builtInDefinitions, []).keys.get('n')?.commands.has(sequenceId(ours));
}

function unmap(keys: string, context?: string): true | undefined {
  const isThis = (entry: Entry): boolean => entry.keys === keys && entry.context === context;
  const index = host.entries.findLastIndex(isThis);
  if (isExName(keys)) {
    if (context) throw new Error('Mode not supported for ex mappings');
    if (!host.exCommands.get(keys.slice(1))?.isMapping) return undefined;
    host.exCommands.delete(keys.slice(1));
  } else if (index >= 0) host.entries.splice(index, 1);
  else if (isBuiltIn(keys, context) && !host.unmapped.some(isThis)) host.unmapped.push({ keys, context, type: 'idle' });
  else return undefined;
  publish();
  return true;
}

function mapclear(context?: string): void {
  const kept = (entry: Entry): Entry[] =>
    (entry.context ? [entry.context] : ['normal', 'visual']).flatMap((each) =>
      each === context ? [] : { ...entry, context: each },
    );
  host.entries = context ? host.entries.flatMap(kept) : [];
  publish();
}

function defineEx(name: string, prefix: string | undefined, run: HostFunction): void {
  const short = prefix || name;
  if (!name.startsWith(short))
    throw new Error(`(Vim.defineEx) "${prefix}" is not a prefix of "${name}", command not registered`);
  const written = short === name ? name : `${short}[${name.slice(short.length)}]`;
  host.exCommands.delete(written);
  host.exCommands.set(written, { run: hostExCommand(run) });
  publish();
}

const define =
  (kind: Kind) =>
  (name: string, run: HostFunction): void => {
    host[kind].set(name, run);
    publish();
  };

/** Calls a function, and makes what it has changed hold. */
const publishing =
  <Inputs extends unknown[], Result>(change: (...inputs: Inputs) => Result) =>
  (...inputs: Inputs): Result => {
    const result = change(...inputs);
    publish();
    return result;
  };

const ours = {
  map: (keys: string, toKeys: string, context?: string) => map(keys, toKeys, context, false),
  noremap: (keys: string, toKeys: string, context?: string) => map(keys, toKeys, context, true),
  unmap,
  mapclear,
  defineEx,
  defineMotion: define('motion'),
  defineOperator: define('operator'),
  defineAction: define('action'),
  mapCommand: (keys: string, type: string, name: string, args?: Args, extra?: Args) =>
    addEntry({ keys, type, [type]: name, [`${type}Args`]: args, ...extra }),
  _mapCommand: addEntry,
  defineOption: publishing((name: string, initial: unknown, type?: string, aliases?: string[], callback?: never) =>
    defineOption(name, initial, type || undefined, aliases ?? undefined, callback),
  ),
  setOption: publishing(setOption),
  getOption,
  langmap(langmap: string, remapsChords?: boolean): void {
    pageWide.options = { ...pageWide.options, langmap };
    pageWide.langmapsChords = remapsChords !== false;
  },
  handleKey,
  multiSelectHandleKey: handleKey,
  findKey: (cm: Adapter, key: string) =>
    controllerOf(cm.cm6).isJustText(key) ? undefined : (): unknown => handleKey(cm, key),
  handleEx(cm: Adapter, line: string): void {
    drive(cm, (vim) => {
      if (vim.visualKind) vim.setMode('normal');
      storeRegister(':', { text: line, kind: 'char' });
      vim.ex(line);
      if (vim.mode === 'normal') vim.cursor = vim.onCharacter(vim.cursor);
    });
  },
  exitInsertMode(cm: Adapter, keepsCursor?: boolean): void {
    drive(cm, (vim) => {
      const { cursor, insertion } = vim;
      if (insertion) vim.setMode('normal');
      if (keepsCursor) vim.cursor = cursor;
    });
  },
  exitVisualMode(cm: Adapter): void {
    drive(cm, (vim) => {
      if (vim.visualKind) vim.setMode('normal');
      if (!vim.insertion) vim.cursor = vim.onCharacter(vim.cursor);
    });
  },
  getRegisterController: sharedRegisters,
  resetVimGlobalState_(): void {
    library.resetVimGlobalState_();
    sharedRegisters();
    resetOptions();
  },
};

/** The calls of `@replit/codemirror-vim`. What they define holds for every editor of the page that has Markeys's Vim. */
export const Vim: typeof library = { ...library, ...(ours as unknown as Partial<typeof library>) };
