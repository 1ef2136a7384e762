import { fail } from '@markeys/vimscript';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { isRegister } from '../context/registers.ts';
import { printLines, visibly } from '../ex/lines.ts';
import { lineAndColumn } from './functions/positions.ts';
import { historyKind } from './functions/surroundings.ts';

const padded = (value: number | string, width: number): string => `${value}`.padStart(width);

function describePlace(vim: Context, pos: number, lineWidth: number): string {
  const [number, column] = lineAndColumn(vim, pos);
  return `${padded(number, lineWidth)} ${padded(column - 1, 4)} ${visibly(vim.line(pos).text.trimStart().slice(0, 60))}`;
}

const listRegisters: ExCommand = (vim, { argument }) => {
  const names = [...'"0123456789abcdefghijklmnopqrstuvwxyz-+.:/='].filter(
    (name) => isRegister(name) && (!argument.trim() || argument.includes(name)),
  );
  const rows = names.flatMap((name) => {
    const { text, kind } = vim.register(name);
    return text ? `  ${kind[0]}  "${name}   ${visibly(text.slice(0, 100))}` : [];
  });
  vim.echo(['Type Name Content', ...rows].join('\n'));
};

const listMarks: ExCommand = (vim, { argument }) => {
  const order = (name: string): number => `'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"[]^.<>`.indexOf(name);
  const rows = Object.entries(vim.marks.named)
    .filter(([name]) => !argument || argument.includes(name))
    .sort(([a], [b]) => order(a) - order(b))
    .map(([name, pos]) => ` ${name} ${describePlace(vim, pos, 6)}`);
  vim.echo(
    rows.length || !argument
      ? ['mark line  col file/text', ...rows].join('\n')
      : fail(`E283: No marks matching "${argument}"`),
  );
};

function listPlaces(list: 'jumps' | 'changes', title: string, width: number): ExCommand {
  return (vim) => {
    const entries = vim.marks[list];
    const place = vim.memory.listPlaces[list];
    const current = place?.version === vim.marks.versions[list] ? place.index : entries.length;
    const rows = entries.map(
      (pos, index) =>
        `${index === current ? '>' : ' '} ${padded(Math.abs(index - current), width)} ${describePlace(vim, pos, 5)}`,
    );
    vim.echo([title, ...rows, ...(current === entries.length ? ['>'] : [])].join('\n'));
  };
}

/** The commands that show what Vim remembers. */
export const listingCommands: Definitions = {
  exCommands: {
    'reg[isters]': listRegisters,
    'di[splay]': listRegisters,
    marks: listMarks,
    'ju[mps]': listPlaces('jumps', ' jump line  col file/text', 2),
    changes: listPlaces('changes', 'change line  col text', 3),
    'his[tory]': (vim, { argument }) => {
      const entries = [...(vim.memory.histories.get(historyKind(argument.trim())) ?? [])].reverse();
      vim.echo(entries.map((text, index) => `${padded(index + 1, 7)}  ${text}`).join('\n'));
    },
    z: (vim, { last, argument }) => {
      const to = vim.lineNumbered(last + (Number.parseInt(argument.replace(/^\D+/, ''), 10) || 22) - 1);
      printLines(vim, vim.lines({ from: vim.doc.line(last).from, to: to.from }), argument);
      vim.cursor = to.from;
    },
    'as[cii]': (vim) => vim.keys('ga'),
    've[rsion]': (vim) => vim.echo('Markeys, following Vim 9.0'),
  },
};
