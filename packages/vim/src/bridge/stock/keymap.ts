// What a host has defined and mapped, and the mappings and commands that this makes for every editor.
import { fail } from '@markeys/vimscript';
import { CodeMirror } from '@replit/codemirror-vim';
import type { Mapping } from '../../base/mappings.ts';
import { hostMark, isText, type Key, parseKeys } from '../../base/notation.ts';
import type { ExCommand } from '../../context/context.ts';
import type { Action, Motion, Operator } from '../../context/definitions.ts';
import { pageWide } from '../../context/page-wide.ts';
import { controllerOf } from '../../view/controller.ts';
import { fromLibraryKeys } from '../adapter.ts';
import { type Args, builtInKeys, isEditAction, isNormalAction, type Kind, nearestKeys } from './built-in-names.ts';
import { callHost, type HostFunction, hostAction, hostMotion, hostOperator } from './calls.ts';
import { getOption, optionsForSet } from './options.ts';

/** An entry of the library's keymap. Beside `type`, `motion` has a name and `motionArgs` its arguments, and so on. */
export interface Entry extends Args {
  readonly keys: string;
  readonly type: string;
  readonly context?: string;
}

/** Everything that the host has given. Call `publish` after a change. */
export const host = {
  /** The latest last. */
  entries: [] as Entry[],
  /** Vim's own keys that it has unmapped. */
  unmapped: [] as Entry[],
  motion: new Map<string, HostFunction>(),
  operator: new Map<string, HostFunction>(),
  action: new Map<string, HostFunction>(),
  /** By name, with the part that may be left out in brackets. */
  exCommands: new Map<string, { run: ExCommand; isMapping?: boolean }>(),
};

const modesOfContext: Readonly<Record<string, string>> = {
  normal: 'n',
  visual: 'x',
  operatorPending: 'o',
  insert: 'i',
};
const takesChar = /<(?:character|register)>$/;

interface HostTables {
  readonly motions: Record<string, Motion>;
  readonly operators: Record<string, Operator>;
  readonly actions: Record<string, Action>;
  readonly visualActions: Record<string, Action>;
  readonly insertActions: Record<string, Action>;
}

/** The key that stands for each command that was ever mapped. It stays, since `.` may repeat it after a `mapclear`. */
const commandKeys = new Map<string, { key: Key; kind: Kind; name: string; args: Args; entry: Entry }>();

function keyFor(kind: Kind, entry: Entry): Key[] {
  const [name, args] = [`${entry[kind]}`, (entry[`${kind}Args`] ?? {}) as Args];
  const builtIn = host[kind].has(name) ? undefined : nearestKeys(kind, name, args);
  if (builtIn) return [...(entry.context === 'insert' && kind !== 'motion' ? ['<C-o>'] : []), ...parseKeys(builtIn)];
  const id = [kind, name, entry.keys, entry.context].join(' ');
  const key = commandKeys.get(id)?.key ?? `${hostMark}${commandKeys.size}>${entry.keys.replace(takesChar, '')}`;
  commandKeys.set(id, { key, kind, name, args, entry });
  return [key];
}

const unboundKey = `${hostMark}none>`;

/** The keys that an entry stands for. */
function meaningOf(entry: Entry): Key[] {
  const { type, context, toKeys, exArgs, searchArgs } = entry;
  if (type === 'keyToKey') return fromLibraryKeys(`${toKeys}`);
  if (type === 'keyToEx') return ['<Cmd>', ...`${(exArgs as Args).input}`, '<CR>'];
  if (type === 'ex' || type === 'search') return [type === 'ex' ? ':' : (searchArgs as Args)?.forward ? '/' : '?'];
  const [operator = [], motion = [], action = []] = (['operator', 'motion', 'action'] as const).map((kind) =>
    entry[kind] ? keyFor(kind, entry) : [],
  );
  return [...(context === 'insert' && motion.length ? ['<C-o>'] : []), ...operator, ...motion, ...action];
}

function mappingsOf(entry: Entry, unbinds: boolean): Mapping[] {
  const { keys, type, context, noremap } = entry;
  const modes = context ? (modesOfContext[context] ?? '') : type === 'action' ? 'nx' : 'nxo';
  const from = fromLibraryKeys(keys.replace(takesChar, ''));
  const to = unbinds ? [unboundKey] : meaningOf(entry);
  const timeout = Number(getOption('insertModeEscKeysTimeout'));
  return [...modes].map((mode) => ({ mode, from, to, remap: noremap === false, unbinds, timeout }));
}

function addCommand(into: HostTables, kind: Kind, keys: string, name: string, args: Args, isEdit: boolean): void {
  const run: HostFunction = host[kind].get(name) ?? (() => fail(`No ${kind} "${name}" has been defined`));
  if (kind === 'motion') into.motions[keys] = hostMotion(run, args);
  else if (kind === 'operator') into.operators[keys] = hostOperator(run, args);
  else {
    const action = hostAction(run, args, isEdit);
    into.actions[keys] = action;
    if (keys.startsWith(hostMark)) into.insertActions[keys.replace('{char}', '')] = action;
    if (keys.startsWith(hostMark) || !isNormalAction(name)) into.visualActions[keys] = action;
  }
}

const ownHistory = /* @__PURE__ */ (() => ({ ...CodeMirror.commands }))();

/** `u` or `<C-r>`, where a host has put a command of its own in `CodeMirror.commands`. */
function historyAction(name: 'undo' | 'redo'): Action {
  return (vim, { count }) => {
    const command = CodeMirror.commands[name];
    if (command === ownHistory[name]) return false;
    for (let left = Math.min(count, 10_000); left > 0; left--) callHost(vim, command, () => []);
    return true;
  };
}

/** A character that means nothing is not typed either. */
const unbound: Action = (vim) => (!isText(controllerOf(vim.host).vim.pressedKey ?? '<') ? vim.passOn() : undefined);

/** Makes what the host has given hold in every editor. */
export function publish(): void {
  pageWide.mappings = [
    ...host.unmapped.flatMap((entry) => mappingsOf(entry, true)),
    ...host.entries.flatMap((entry) => mappingsOf(entry, false)),
  ];
  const into: HostTables = {
    motions: {},
    operators: {},
    actions: { u: historyAction('undo'), '<C-r>': historyAction('redo'), [unboundKey]: unbound },
    visualActions: { [unboundKey]: unbound },
    insertActions: { [unboundKey]: unbound },
  };
  for (const { key, kind, name, args, entry } of commandKeys.values())
    addCommand(into, kind, takesChar.test(entry.keys) ? `${key}{char}` : key, name, args, !!entry.isEdit);
  const textObjects: HostTables['motions'] = {};
  for (const kind of ['motion', 'operator', 'action'] as const) {
    for (const name of host[kind].keys()) {
      const target = name === 'textObjectManipulation' ? { ...into, motions: textObjects } : into;
      for (const [keys, args] of builtInKeys(kind, name))
        addCommand(target, kind, keys, name, args, isEditAction(name));
    }
  }
  const exCommands = [...host.exCommands].reverse().map(([name, { run }]) => [name, { run, wholeLine: true }]);
  pageWide.definitions = { ...into, textObjects, exCommands: Object.fromEntries(exCommands), options: optionsForSet() };
}
