import type { Hint } from '@markeys/keymap-core';
import { titleOf } from '@markeys/keymap-core';
import type { Descriptions } from '../base/dialect.ts';
import { isSame } from '../base/mappings.ts';
import { type Key, parseKeys } from '../base/notation.ts';
import type { Engine } from '../engine/engine.ts';

export { loadDescriptions } from './keys.ts';

const label = (keys: readonly Key[]): string => keys.join('').replaceAll(' ', '<Space>');

/** The built-in description of some keys, if they have one. */
export function describe(descriptions: Descriptions, keys: readonly Key[]): string | undefined {
  const rows = Object.values(descriptions).flatMap(Object.entries<string>);
  return rows.find(([all]) => all.split(' ').some((each) => isSame(parseKeys(each.replace('{char}', '')), keys)))?.[1];
}

/** After `]` or `[`, the direction is known. */
const oneWay = (title: string | undefined, [first]: readonly Key[]): string | undefined =>
  title?.replace('Next or previous', (both) => (first === ']' ? 'Next' : first === '[' ? 'Previous' : both));

/** What may follow the keys that are pending: mappings, then commands. */
export function hintsFor(vim: Engine, descriptions: Descriptions): Hint[] {
  const { typeahead, tables } = vim;
  const { waiting, wanted } = typeahead;
  const mapped = waiting.length ? vim.settings.mappings.longerThan(`${wanted}`, waiting) : [];
  const hints = mapped.map(({ from, to }) => ({
    keys: label(from.slice(waiting.length)),
    title:
      to[0] === '<Plug>'
        ? titleOf(to.slice(2, -1).join(''))
        : label(to)
            .replace(/^(<Cmd>|:)(.*)<CR>$/, ':$2')
            .replaceAll('<Space>', ' '),
  }));
  const { table, keys } = waiting.length ? { table: `${wanted}`, keys: waiting } : (vim.prefix ?? {});
  for (const command of (keys && tables.keys.get(table ?? '')?.commands.values()) || []) {
    if (!keys || command.keys.length <= keys.length || !isSame(command.keys.slice(0, keys.length), keys)) continue;
    const title = tables.definitions.find(({ titles }) => titles?.[command.name])?.titles?.[command.name];
    hints.push({
      keys: label(command.keys.slice(keys.length)),
      title: title ?? oneWay(describe(descriptions, command.keys), keys) ?? command.name,
    });
  }
  return hints.map(({ keys, title }) => ({ keys, title: vim.host.state.phrase(title) }));
}
