import { fail } from '@markeys/vimscript';
import { hasFlag, isSame, type Mappings } from '../base/mappings.ts';
import { type Key, parseKeys, withCodedCharacters, writeKeys } from '../base/notation.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { leaderOf } from '../context/expressions.ts';

/** The most keys that a mapping can wait for, as in Vim. */
const longestMapping = 50;

/** Reads keys as a `:map` command does, with the leaders and the running script's `<SID>`. */
export function readKeys(vim: Context, text: string): Key[] {
  const own = text
    .replace(/<SID>/gi, `<SNR>${vim.settings.script.variables.frame.script.id}_`)
    .replace(/\x16(?=[ \t|])|\x16$/g, '');
  const plain = withCodedCharacters(own);
  return parseKeys(plain, leaderOf(vim), leaderOf(vim, 'maplocalleader'));
}

/** Splits the argument of `:map` and its kin into the flags, the keys and their meaning. */
function readMapping(argument: string): [flags: string[], from: string, to: string] {
  const [, flags = '', from = '', to = ''] =
    /^((?:<(?:silent|buffer|nowait|special|script|unique|expr)>\s*)*)((?:\x16.|\S)*)\s*(.*)/is.exec(argument) ?? [];
  return [flags.toLowerCase().match(/\w+/g) ?? [], from, to];
}

type Store = (vim: Context) => Mappings;

/** Fails unless keys can be an abbreviation: all of a word, none of a word but its end, or no end of one. */
function checkAbbreviation(vim: Context, from: readonly Key[]): void {
  const kinds = from.map((key) => vim.classOf(key) > 1);
  if (from.some((key) => /^( |<Tab>)$/.test(key)) || (kinds.at(-1) && new Set(kinds.slice(0, -1)).size > 1))
    fail('E474: Invalid argument');
}

function define(store: Store, modes: string, remap: boolean): ExCommand {
  return (vim, { argument, bang }) => {
    const [flags, written, text] = readMapping(argument);
    const [from, chosen, isMapping] = [readKeys(vim, written), bang ? 'ic' : modes, store === mappings];
    const noun = isMapping ? 'mapping' : 'abbreviation';
    if (!text) return vim.settings.extras?.listMappings(vim, store(vim), chosen, from, noun);
    if (from.length > longestMapping) fail('E474: Invalid argument');
    if (!isMapping) checkAbbreviation(vim, from);
    const { script } = vim.settings;
    const unknown = /^<lt>[a-z][\w-]+>$/i.test(writeKeys(from));
    // The keys of a mouse, a keypad or a terminal never arrive.
    if (unknown)
      return /mouse|scroll|drag|release|^<(\w-)*[kx][A-Z\d]/i.test(written) || fail(`Unknown key: ${written}`);
    const isLocal = flags.includes('buffer');
    const old =
      flags.includes('unique') &&
      store(vim).all.find(
        (each) =>
          each.command &&
          chosen.includes(each.mode) &&
          isSame(each.from, from) &&
          (isLocal || !hasFlag(each, 'buffer')),
      );
    if (old)
      fail(
        `E${(isLocal && !hasFlag(old, 'buffer') ? 224 : 226) + Number(isMapping)}: A ${noun} already exists for ${written}`,
      );
    const line = script.stack.findLast(({ file }) => file)?.statement?.line.numbers[0] ?? 0;
    const command = {
      flags: flags.filter((flag) => !/unique|special/.test(flag)),
      text,
      script: script.variables.frame.script,
      line,
    };
    const to = /^<Nop>$/i.test(text) ? [] : readKeys(vim, text);
    store(vim).setLeader(leaderOf(vim));
    for (const mode of chosen) store(vim).add({ mode, from, to, remap, command });
    return undefined;
  };
}

function remove(store: Store, modes: string, all: boolean): ExCommand {
  return (vim, { argument, bang }) => {
    const [flags, written, rest] = readMapping(argument);
    if (all === !!written) fail('E474: Invalid argument');
    const keys = readKeys(vim, rest ? `${written} ${rest}` : written);
    store(vim).setLeader(leaderOf(vim));
    if (store !== mappings) while (/^( |<Tab>)$/.test(keys.at(-1) ?? '')) keys.pop();
    const removes = (side: 'from' | 'to'): boolean =>
      store(vim).remove(bang ? 'ic' : modes, flags.includes('buffer'), (each) => all || isSame(each[side], keys));
    if (removes('from') || all) return;
    if (store === mappings) fail('E31: No such mapping');
    if (!removes('to')) fail('E24: No such abbreviation');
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

/** The ex commands for mappings and abbreviations. */
export const settingCommands: Definitions = {
  exCommands: {
    ...Object.fromEntries([
      ...family(mappings, 'nxso', 'map no[remap] unm[ap] mapc[lear]'),
      ...family(mappings, 'n', 'nm[ap] nn[oremap] nun[map] nmapc[lear]'),
      ...family(mappings, 'xs', 'vm[ap] vn[oremap] vu[nmap] vmapc[lear]'),
      ...family(mappings, 'x', 'xm[ap] xn[oremap] xu[nmap] xmapc[lear]'),
      ...family(mappings, 's', 'smap snor[emap] sunm[ap] smapc[lear]'),
      ...family(mappings, 'l', 'lm[ap] ln[oremap] lu[nmap] lmapc[lear]'),
      ...family(mappings, 't', 'tma[p] tno[remap] tunma[p] tmapc[lear]'),
      ...family(mappings, 'o', 'om[ap] ono[remap] ou[nmap] omapc[lear]'),
      ...family(mappings, 'i', 'im[ap] ino[remap] iu[nmap] imapc[lear]'),
      ...family(mappings, 'c', 'cm[ap] cno[remap] cu[nmap] cmapc[lear]'),
      ...family(abbreviations, 'i', 'ia[bbrev] inorea[bbrev] iuna[bbrev] iabc[lear]'),
      ...family(abbreviations, 'c', 'ca[bbrev] cnorea[bbrev] cuna[bbrev] cabc[lear]'),
      ...family(abbreviations, 'ic', 'ab[breviate] norea[bbrev] una[bbreviate] abc[lear]'),
    ]),
    'noh[lsearch]': (vim) => {
      vim.memory.highlightsSearch = false;
    },
  },
};
