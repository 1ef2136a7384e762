import { type Dictionary, dictionaryOf, fail, isTrue, toDictionary, toNumber, toText } from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import { hasFlag, isSame, type Mapping, type Mappings } from '../../base/mappings.ts';
import { type Key, keysToText, textToKeys } from '../../base/notation.ts';
import type { Context } from '../../context/context.ts';
import { readKeys } from '../../ex/settings.ts';

const flagNames = ['buffer', 'expr', 'nowait', 'script', 'silent'];

const expandModes = (written: string): string => (written.trim() || 'nvo').replace('v', 'xs').replace('!', 'ic');

/** The modes of the mappings that one command made, as Vim's lists name them. */
export function modesOf(all: readonly Mapping[], { command, mode }: Mapping): string {
  const modes = command ? all.flatMap((each) => (each.command === command ? each.mode : [])).join('') : mode;
  return modes.replace('nxso', ' ').replace('ic', '!').replace('xs', 'v');
}

/** Keys as Vim's lists show them. */
export const showKeys = (keys: readonly Key[]): string =>
  keys
    .map((key, index) =>
      key === ' ' && (!index || index === keys.length - 1)
        ? '<Space>'
        : key.replace('<A-', '<M-').replace(/(?<=<C-)[a-z]>/, (end) => end.toUpperCase()),
    )
    .join('');

/** Lists the mappings or abbreviations of some modes that start with some keys. */
export function listMappings(
  vim: Context,
  { all }: Mappings,
  modes: string,
  start: readonly Key[],
  noun: string,
): void {
  const rows = all
    .filter(
      ({ mode, from }) => modes.includes(mode) && isSame(from.slice(0, start.length), start.slice(0, from.length)),
    )
    .map((each) => {
      const marks = (hasFlag(each, 'script') ? '&' : each.remap ? ' ' : '*') + (hasFlag(each, 'buffer') ? '@' : ' ');
      return `${modesOf(all, each).padEnd(3)}${`${showKeys(each.from)} `.padEnd(12)}${marks}${showKeys(each.to) || '<Nop>'}`;
    });
  vim.echo(`\n${[...new Set(rows)].reverse().join('\n') || `No ${noun} found`}`);
}

function describe({ all }: Mappings, mapping: Mapping, isAbbreviation: boolean): Dictionary {
  const { from, command, remap } = mapping;
  return dictionaryOf({
    lhs: showKeys(from).replaceAll(' ', '<Space>'),
    lhsraw: keysToText(from),
    rhs: command?.text ?? '',
    mode: modesOf(all, mapping),
    noremap: Number(!remap || hasFlag(mapping, 'script')),
    sid: command?.script.id ?? 0,
    lnum: command?.line ?? 0,
    scriptversion: 1,
    abbr: Number(isAbbreviation),
    ...Object.fromEntries(flagNames.map((flag) => [flag, Number(hasFlag(mapping, flag))])),
  });
}

/** The functions for mappings. They leave out the ones that an editor starts with, which any plugin may replace. */
export function mappingFunctions(vim: Context): BuiltIns {
  const store = (isAbbreviation?: boolean): Mappings => vim.settings[isAbbreviation ? 'abbreviations' : 'mappings'];
  const find = (
    modes = '',
    isAbbreviation: boolean | undefined,
    fits: (mapping: Mapping) => boolean,
  ): Mapping | undefined =>
    store(isAbbreviation).active.findLast(
      (each) => each.command && expandModes(modes).includes(each.mode) && fits(each),
    );
  const meaning = (mapping?: Mapping): string => (mapping ? showKeys(mapping.to) || '<Nop>' : '');
  return {
    maparg: takes('s?sbb', (_, keys, modes, isAbbreviation = false, asDictionary) => {
      const wanted = readKeys(vim, keys);
      const found = find(modes, isAbbreviation, ({ from }) => isSame(from, wanted));
      return !asDictionary
        ? meaning(found)
        : found
          ? describe(store(isAbbreviation), found, isAbbreviation)
          : new Map();
    }),
    mapcheck: takes('s?sb', (_, keys, modes, isAbbreviation) => {
      const wanted = readKeys(vim, keys);
      return meaning(
        find(modes, isAbbreviation, ({ from }) => isSame(from.slice(0, wanted.length), wanted.slice(0, from.length))),
      );
    }),
    hasmapto: takes('s?sb', (_, keys, modes, isAbbreviation) => {
      const wanted = keysToText(readKeys(vim, keys));
      return !!find(modes, isAbbreviation, ({ to }) => keysToText(to).includes(wanted));
    }),
    maplist: takes('?b', (_, isAbbreviation = false) => {
      const byCommand = new Map(
        store(isAbbreviation).all.flatMap((each) => (each.command ? [[each.command, each] as const] : [])),
      );
      return [...byCommand.values()].map((each) => describe(store(isAbbreviation), each, isAbbreviation));
    }),
    mapset: takes('v?bd', (script, first, isAbbreviation, given) => {
      const info = given ?? toDictionary(first);
      const text = (key: string): string =>
        toText(info.get(key) ?? fail('E460: Entries missing in mapset() dict argument'));
      const owner =
        [...script.scripts.values()].find(({ id }) => id === info.get('sid')) ?? script.variables.frame.script;
      const command = {
        flags: flagNames.filter((flag) => isTrue(info.get(flag) ?? 0)),
        text: text('rhs'),
        script: owner,
        line: toNumber(info.get('lnum') ?? 0),
      };
      const to = script.within({ onError: 'all' }, { script: owner }, () =>
        readKeys(vim, command.text.replace(/^<Nop>$/i, '')),
      );
      for (const mode of expandModes(given ? toText(first) : text('mode')))
        store(isAbbreviation ?? text('abbr') === '1').add({
          mode,
          from: textToKeys(text('lhsraw')),
          to,
          remap: text('noremap') === '0',
          command,
        });
    }),
    keytrans: takes('s', (_, text) =>
      showKeys(textToKeys(text).map((key) => ({ '<': '<lt>', ' ': '<Space>' })[key] ?? key)),
    ),
  };
}
