import { fail } from '../base/failure.ts';
import type { Mappings } from '../base/mappings.ts';
import { type Key, parseKeys, writeKeys } from '../base/notation.ts';
import { writeRegister } from '../context/registers.ts';
import type { Engine } from '../engine/engine.ts';
import type { Definitions, ExCommand } from '../engine/tables.ts';
import { evaluate } from './expression.ts';
import { executeLine } from './run.ts';
import { optionName, set, setOption, writeOption } from './set.ts';

/** The value of `mapleader`, or of another such variable. */
export const leaderOf = (vim: Engine, name = 'mapleader'): string => `${vim.variables.get(name) || '\\'}`;
const readKeys = (vim: Engine, text: string): Key[] => parseKeys(text, leaderOf(vim), leaderOf(vim, 'maplocalleader'));

/** Splits the argument of `:map` and its kin into the keys and their meaning. */
function readMapping(vim: Engine, argument: string): [from: Key[], to: string] {
  const [, flags = '', from = '', to = ''] =
    /^((?:<(?:silent|buffer|nowait|special|script|unique|expr)>\s*)*)(\S*)\s*(.*)/is.exec(argument) ?? [];
  if (/<expr>/i.test(flags)) fail('<expr> mappings are not supported');
  const unknown = /<(?!lt>)[a-z][\w-]+>/i.exec(
    writeKeys(readKeys(vim, from))
      .replace(/<(?!lt>)[^<>]+>/g, '')
      .replaceAll('<lt>', '<'),
  );
  if (unknown) fail(`Unknown key: ${unknown[0]}`);
  return [readKeys(vim, from), to];
}

type Store = (vim: Engine) => Mappings;

function define(store: Store, modes: string, remap: boolean): ExCommand {
  return (vim, { argument, bang }) => {
    const [from, text] = readMapping(vim, argument);
    const chosen = bang ? 'ic' : modes;
    if (!text) {
      const found = store(vim).all.filter(
        (each) => chosen.includes(each.mode) && writeKeys(each.from).startsWith(writeKeys(from)),
      );
      vim.echo(
        found.map((each) => `${each.mode}  ${writeKeys(each.from)}  ${writeKeys(each.to)}`).join('\n') ||
          'No mapping found',
      );
      return;
    }
    // Such a mapping would take a key's own meaning away and give nothing for it.
    if (/<(Plug|SID)>|:(<C-u>)?call /i.test(text)) fail('It needs a plugin or a function');
    const to = readKeys(vim, text).filter((key) => key !== '<Nop>');
    for (const mode of chosen) store(vim).add({ mode, from, to, remap });
  };
}

function remove(store: Store, modes: string, all: boolean): ExCommand {
  return (vim, { argument, bang }) => {
    const keys = all ? undefined : readMapping(vim, argument)[0];
    if (!store(vim).remove(bang ? 'ic' : modes, keys) && !all) fail('E31: No such mapping');
  };
}

/** The four commands of one family, from their names: map, noremap, unmap and mapclear. */
function family(store: Store, modes: string, names: string): [string, ExCommand][] {
  const commands = [
    define(store, modes, true),
    define(store, modes, false),
    remove(store, modes, false),
    remove(store, modes, true),
  ];
  return names.split(' ').map((name, index) => [name, commands[index] as ExCommand]);
}

const mappings: Store = (vim) => vim.mappings;
const abbreviations: Store = (vim) => vim.abbreviations;

const assign: ExCommand = (vim, { argument }) => {
  const [, target = '', operator, source = ''] =
    /^(@.|[&\w:#]+)\s*([-+*]|\.\.?)?=(.*)/s.exec(argument) ?? fail(`E475: Invalid argument: ${argument}`);
  const name = target.replace(/^g:/, '');
  if (/^[\s]*[[{]/.test(source)) fail('Lists and dictionaries are not supported');
  const value = evaluate(vim, operator ? `${target} ${operator} (${source})` : source);
  if (name[0] === '@')
    writeRegister(name.slice(1), { text: `${value}`, kind: `${value}`.endsWith('\n') ? 'line' : 'char' });
  else if (name[0] === '&')
    setOption(vim, optionName(vim, name.replace(/^&(.:)?/, '')) ?? fail(`E355: Unknown option: ${name}`), value);
  else vim.variables.set(name, value);
  if (name === 'mapleader') vim.mappings.setLeader(leaderOf(vim));
  if (name === '@/')
    vim.lastSearch = value ? { pattern: `${value}`, direction: 1, offset: '', isTyped: true } : undefined;
};

const defineCommand: ExCommand = (vim, { argument, bang }) => {
  const [, attributes = '', name = '', text = ''] = /^((?:-\S+\s+)*)(\S*)\s*(.*)/s.exec(argument) ?? [];
  if (!text) return vim.echo([...vim.userCommands].map(([each, { text }]) => `${each}  ${text}`).join('\n'));
  if (!/^[A-Z][A-Za-z\d]*$/.test(name)) fail('E183: User defined commands must start with an uppercase letter');
  if (vim.userCommands.has(name) && !bang) fail(`E174: Command already exists: add ! to replace it: ${name}`);
  if (/^:?call /.test(text)) fail('It needs a plugin or a function');
  return vim.userCommands.set(name, { attributes, text });
};

/** The present leaders, options, mappings, abbreviations and commands, as a vimrc that gives them again. */
export function writeVimrc(vim: Engine): string {
  const leaders = ['mapleader', 'maplocalleader'].filter((name) => vim.variables.has(name));
  return [
    ...leaders.map((name) => `let ${name} = '${writeKeys(parseKeys(leaderOf(vim, name))).replaceAll("'", "''")}'`),
    ...Object.keys(vim.options).map((name) => `set ${writeOption(vim, name)}`),
    ...vim.mappings.asCommands('map', leaderOf(vim)),
    ...vim.abbreviations.asCommands('abbrev', ''),
    ...[...vim.userCommands].map(([name, { attributes, text }]) => `command! ${attributes}${name} ${text}`),
    '',
  ].join('\n');
}

/** The ex commands that change settings and no text, which are the ones that a vimrc may use. */
export const settingCommands: Definitions = {
  exCommands: {
    ...Object.fromEntries([
      ...family(mappings, 'nxo', 'map no[remap] unm[ap] mapc[lear]'),
      ...family(mappings, 'n', 'nm[ap] nn[oremap] nun[map] nmapc[lear]'),
      ...family(mappings, 'x', 'vm[ap] vn[oremap] vu[nmap] vmapc[lear]'),
      ...family(mappings, 'x', 'xm[ap] xn[oremap] xu[nmap] xmapc[lear]'),
      ...family(mappings, 'o', 'om[ap] ono[remap] ou[nmap] omapc[lear]'),
      ...family(mappings, 'i', 'im[ap] ino[remap] iu[nmap] imapc[lear]'),
      ...family(mappings, 'c', 'cm[ap] cno[remap] cu[nmap] cmapc[lear]'),
      ...family(abbreviations, 'i', 'ia[bbrev] inorea[bbrev] iuna[bbrev] iabc[lear]'),
      ...family(abbreviations, 'i', 'ab[breviate] norea[bbrev] una[bbreviate] abc[lear]'),
    ]),
    'se[t]': set,
    'setl[ocal]': set,
    'setg[lobal]': set,
    let: assign,
    'unl[et]': (vim, { argument }) => vim.variables.delete(argument.trim().replace(/^g:/, '')),
    'com[mand]': { run: defineCommand, wholeLine: true },
    'delc[ommand]': (vim, { argument }) =>
      vim.userCommands.delete(argument.trim()) || fail(`E184: No such user-defined command: ${argument}`),
    'exe[cute]': (vim, { argument }) =>
      executeLine(vim, `${evaluate(vim, argument, [], ' ')}`, { branches: [], check: vim.scriptCheck }),
    'ec[ho]': (vim, { argument }) => vim.echo(`${evaluate(vim, argument, [], ' ')}`),
    'noh[lsearch]': (vim) => {
      vim.highlightsSearch = false;
    },
  },
};
