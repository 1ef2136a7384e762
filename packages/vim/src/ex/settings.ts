import { fail, writeOption } from '@markeys/vimscript';
import type { Mappings } from '../base/mappings.ts';
import { type Key, parseKeys, writeKeys } from '../base/notation.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { leaderOf } from '../context/expressions.ts';

const readKeys = (vim: Context, text: string): Key[] => parseKeys(text, leaderOf(vim), leaderOf(vim, 'maplocalleader'));

/** Splits the argument of `:map` and its kin into the keys and their meaning. */
function readMapping(vim: Context, argument: string): [from: Key[], to: string, isExpression: boolean] {
  const [, flags = '', from = '', to = ''] =
    /^((?:<(?:silent|buffer|nowait|special|script|unique|expr)>\s*)*)(\S*)\s*(.*)/is.exec(argument) ?? [];
  const unknown = /<(?!lt>)[a-z][\w-]+>/i.exec(
    writeKeys(readKeys(vim, from))
      .replace(/<(?!lt>)[^<>]+>/g, '')
      .replaceAll('<lt>', '<'),
  );
  if (unknown) fail(`Unknown key: ${unknown[0]}`);
  return [readKeys(vim, from), to, /<expr>/i.test(flags)];
}

type Store = (vim: Context) => Mappings;

function define(store: Store, modes: string, remap: boolean): ExCommand {
  return (vim, { argument, bang }) => {
    const [from, text, isExpression] = readMapping(vim, argument);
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
    const fault = isExpression
      ? '<expr> mappings are not supported'
      : /<(Plug|SID)>/i.test(text) && 'It needs a plugin';
    const to = readKeys(vim, fault ? `<Cmd>echoerr '${fault.replace('<', '<lt>')}'<CR>` : text).filter(
      (key) => key !== '<Nop>',
    );
    // Of a mapping that cannot run, a single key or typed text keeps its own meaning. Other keys must not run one by one.
    const applies = (mode: string): boolean => !fault || (from.length > 1 && /[nx]/.test(mode));
    for (const mode of [...chosen].filter(applies)) store(vim).add({ mode, from, to, remap });
    if (fault) fail(fault);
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

const mappings: Store = (vim) => vim.settings.mappings;
const abbreviations: Store = (vim) => vim.settings.abbreviations;

/** The present leaders, options, mappings, abbreviations and commands, as a vimrc that gives them again. */
export function writeVimrc(vim: Context): string {
  const { variables, userCommands } = vim.settings.script;
  const leaders = ['mapleader', 'maplocalleader'].filter((name) => variables.find(`g:${name}`) !== undefined);
  return [
    ...leaders.map((name) => `let ${name} = '${writeKeys(parseKeys(leaderOf(vim, name))).replaceAll("'", "''")}'`),
    ...Object.keys(vim.options).map((name) => `set ${writeOption(variables.options, name)}`),
    ...vim.settings.mappings.asCommands('map', leaderOf(vim)),
    ...vim.settings.abbreviations.asCommands('abbrev', ''),
    ...[...userCommands].map(([name, { attributes, text }]) => `command! ${attributes}${name} ${text}`),
    '',
  ].join('\n');
}

/** The ex commands for mappings and abbreviations. */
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
    'noh[lsearch]': (vim) => {
      vim.memory.highlightsSearch = false;
    },
  },
};
