import { fail, toText } from '@markeys/vimscript';
import type { BuiltIns } from '@markeys/vimscript/built-ins';
import { takes } from '@markeys/vimscript/built-ins';
import { addToHistory } from '../../commands/command-line.ts';
import type { Context, ExCommand } from '../../context/context.ts';
import type { Definitions } from '../../context/definitions.ts';

/** The histories by their names, each with its prompt. */
export const historyKinds = { cmd: ':', search: '/', expr: '=', input: '@', debug: '>' };

const kindsNamed = (written: string): [name: string, kind: string][] =>
  Object.entries(historyKinds).filter(
    ([name, kind]) => written.replace('?', '/') === kind || name.startsWith(written.toLowerCase()),
  );

const listHistory: ExCommand = (vim, { argument }) => {
  const [, name = '', first, comma, last] = /^([a-z]*|[:/?=@>])\s*(-?\d+)?\s*(,)?\s*(-?\d+)?\s*$/i.exec(argument) ?? [
    '',
    '!',
  ];
  const kinds = name === 'all' ? Object.entries(historyKinds) : kindsNamed(name || 'cmd');
  if (!kinds.length) fail(`E488: Trailing characters: ${argument}`);
  for (const [title, kind] of kinds) {
    const entries = vim.memory.histories.get(kind) ?? [];
    const bound = (written: string): number =>
      written[0] === '-' ? (entries[-written - 1]?.number ?? 0) : Number(written);
    const [low, high] = [bound(first ?? '0'), bound((comma ? last : first) ?? '-1')];
    const rows = entries.flatMap(({ number, text }, index) =>
      number >= low && number <= high ? `${index ? ' ' : '>'}${`${number}`.padStart(6)}  ${text}` : [],
    );
    vim.echo([`      #  ${title} history`, ...rows.reverse()].join('\n'));
  }
};

/** `:history`. */
export const historyCommands: Definitions = { exCommands: { 'his[tory]': listHistory } };

/** What has been typed, for Vim script. An entry goes by its number, or by a negative one from the latest. */
export function historyFunctions(vim: Context): BuiltIns {
  const { histories } = vim.memory;
  const kindOf = (name: string): string => (name ? (kindsNamed(name)[0]?.[1] ?? '') : (vim.commandLine?.label ?? ':'));
  const entries = (name: string): NonNullable<ReturnType<typeof histories.get>> =>
    (kindOf(name) && histories.get(kindOf(name))) || [];
  const indexOf = (name: string, wanted: number): number =>
    wanted < 0 ? -wanted - 1 : entries(name).findIndex(({ number }) => number === wanted);
  return {
    histget: takes('s?n', (_, name, number = -1) => entries(name)[indexOf(name, number)]?.text ?? ''),
    histnr: takes('s', (_, name) => entries(name)[0]?.number ?? -1),
    histadd: takes('ss', (_, name, text) => {
      if (kindOf(name)) addToHistory(vim, kindOf(name), text);
      return !!(kindOf(name) && text);
    }),
    histdel: takes('s?v', (script, name, which = '') => {
      const old = entries(name);
      const kept = old.filter(({ text }, index) =>
        typeof which === 'number' ? index !== indexOf(name, which) : !script.match(text, toText(which), 0, false),
      );
      if (old.length) histories.set(kindOf(name), kept);
      return kept.length < old.length;
    }),
  };
}
