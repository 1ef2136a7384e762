import { type Extension, Facet } from '@codemirror/state';
import type { Mappings } from '../base/mappings.ts';
import { hostMark, type Key, parseKeys } from '../base/notation.ts';
import type { VimExtension } from '../base/types.ts';
import type { AddedOption, ExEntry } from '../context/context.ts';
import type { Action, Definitions, Motion, Operator, Table } from '../context/definitions.ts';

/** The tables, by mode, that each kind of command goes into. */
const modesOfKind = {
  motions: 'nxo',
  textObjects: 'xo',
  operators: 'nxo',
  visualOperators: 'x',
  actions: 'n',
  visualActions: 'x',
};
type CommandKind = keyof typeof modesOfKind;

/** A command in a key table. */
export interface Command {
  readonly kind: CommandKind;
  /** As written, without `{char}`. */
  readonly name: string;
  readonly keys: readonly Key[];
  readonly takesChar: boolean;
  /** The key that, after an operator, stands for it once more. */
  readonly lastKey: Key | undefined;
  readonly run: Motion | Operator | Action | string;
}

/** One mode's commands by `sequenceId`, and the sequences that start longer ones. */
export interface KeyTable {
  readonly commands: Map<string, Command>;
  readonly prefixes: Set<string>;
}

/** Everything that one editor's keys and ex line can do. Lists have what wins first. */
export interface Tables {
  readonly definitions: readonly Definitions[];
  readonly keys: ReadonlyMap<string, KeyTable>;
  readonly insertActions: ReadonlyMap<Key, readonly Action[]>;
  readonly modes: ReadonlyMap<string, NonNullable<Definitions['modes']>[string]>;
  readonly patterns: NonNullable<Definitions['patterns']>;
  readonly ex: readonly ExEntry[];
  readonly lineHooks: readonly NonNullable<Definitions['onCommandLine']>[];
  readonly options: Table<AddedOption>;
}

/** Names a key sequence in a `KeyTable`. */
export const sequenceId = (keys: readonly Key[]): string => (keys.length === 1 ? (keys[0] as Key) : keys.join('\n'));

/** Whether keys start with a `<Plug>` or `<SID>` name that nothing has defined. */
export function lacksPlugin(tables: Tables, mappings: Mappings, mode: string, keys: readonly Key[]): boolean {
  if (keys[0] !== '<Plug>' && keys[0] !== '<SNR>') return false;
  const commands = tables.keys.get(mode)?.commands;
  return !mappings.longest(mode, keys) && keys.every((_, end) => !commands?.has(sequenceId(keys.slice(0, end + 1))));
}

type Runner = (...inputs: unknown[]) => unknown;

const keysOf = (name: string): Key[] => (name.startsWith(hostMark) ? [name] : parseKeys(name));

function bind(table: KeyTable, kind: CommandKind, written: string, run: Command['run']): void {
  const name = written.replace(/\{char\}$/, '');
  const keys = keysOf(name);
  const id = sequenceId(keys);
  for (let length = 1; length < keys.length; length++) {
    const prefix = sequenceId(keys.slice(0, length));
    table.prefixes.add(prefix);
    // An operator waits for another key anyway, so `d` and `ds` can both be there.
    if (table.commands.get(prefix)?.kind !== 'operators') table.commands.delete(prefix);
  }
  if (kind !== 'operators') table.prefixes.delete(id);
  const earlier = table.commands.get(id);
  const fallback = earlier?.run;
  const chained = (...inputs: unknown[]): unknown => {
    const result = (run as Runner)(...inputs);
    return result === false ? (fallback as Runner)(...inputs) : result;
  };
  const canChain = typeof run === 'function' && typeof fallback === 'function' && earlier?.kind === kind;
  table.commands.set(id, {
    kind,
    name,
    keys,
    takesChar: name !== written,
    lastKey: parseKeys(name).at(-1),
    run: canChain ? chained : run,
  });
}

/** Layers definitions into tables. The host's, of which the first wins, go over the built-in ones. */
export function buildTables(builtIn: readonly Definitions[], added: readonly Definitions[]): Tables {
  const definitions = [...added, ...builtIn];
  const keys = new Map<string, KeyTable>();
  const tableOf = (mode: string): KeyTable =>
    keys.get(mode) ?? (keys.set(mode, { commands: new Map(), prefixes: new Set() }).get(mode) as KeyTable);
  const insertActions = new Map<Key, Action[]>();
  const options: Record<string, AddedOption> = {};
  for (const each of [...definitions].reverse()) {
    for (const [kind, modes] of Object.entries(modesOfKind) as [CommandKind, string][]) {
      for (const [written, run] of Object.entries(each[kind] ?? {})) {
        for (const mode of modes) bind(tableOf(mode), kind, written, run);
      }
    }
    for (const [name, { actions }] of Object.entries(each.modes ?? {})) {
      const table = tableOf(`mode ${name}`);
      for (const [written, run] of Object.entries(actions)) bind(table, 'actions', written, run);
    }
    for (const [written, run] of Object.entries(each.insertActions ?? {})) {
      const key = keysOf(written).join('');
      insertActions.set(key, [run, ...(insertActions.get(key) ?? [])]);
    }
    Object.assign(options, each.options);
  }
  const ex = definitions.flatMap((each) =>
    Object.entries(each.exCommands ?? {}).map(([written, entry]) => ({
      name: written.replace(/[[\]]/g, ''),
      shortest: written.replace(/\[.*/, ''),
      added: added.includes(each),
      ...(typeof entry === 'function' ? { run: entry } : entry),
    })),
  );
  const patterns = definitions.flatMap((each) => each.patterns ?? []);
  const modes = new Map(definitions.flatMap((each) => Object.entries(each.modes ?? {})).reverse());
  const lineHooks = definitions.flatMap((each) => each.onCommandLine ?? []);
  return { definitions, keys, insertActions, modes, patterns, ex, lineHooks, options };
}

/** The extensions that the host has given an editor. */
export const addedDefinitions = Facet.define<Definitions>();

/** Adds commands, modes, options or a file system to the Vim keymap of the editors that have this extension. */
export function vimExtension(extension: VimExtension): Extension {
  const tables = [...Object.keys(modesOfKind), 'insertActions'].map((kind) => extension[kind as CommandKind] ?? {});
  for (const keys of tables.flatMap(Object.keys)) {
    if (/^(\{char\})?$|^[1-9"]/.test(keys)) {
      throw new RangeError(`"${keys}" cannot be a Vim command's keys: it is empty, or starts a count or a register.`);
    }
  }
  for (const name of Object.keys(extension.exCommands ?? {})) {
    if (!/^[a-z][a-z\d]*(\[[a-z]+\])?$/i.test(name)) {
      throw new RangeError(`"${name}" cannot name an ex command. Use letters and digits, as in "sy[ntax]".`);
    }
  }
  return addedDefinitions.of(extension);
}
