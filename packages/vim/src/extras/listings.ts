import { fail } from '@markeys/vimscript';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { isRegister } from '../context/registers.ts';
import { printLines, visibly } from '../ex/lines.ts';
import { lineAndColumn } from './functions/positions.ts';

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

/** `:z`. Its mark says where in the lines shown the given one is. */
const printWindow: ExCommand = (vim, { last, addresses, argument }) => {
  const [, flag = '', marks = '', digits] =
    /^(#?)([-+]+|[.^=]?)(\d*)\s*$/.exec(argument) ?? fail('E144: Non-numeric argument to :z');
  const size = Math.min(Number(digits || 22), 2 * vim.doc.lines);
  const half = (size + (marks === '=' ? 3 : 1)) >> 1;
  const start =
    marks[0] === '-'
      ? last - size * marks.length + 1
      : last + size * Math.max(0, marks.length - 1) + Number(!!marks || !addresses);
  const [first, end] = /[.=]/.test(marks)
    ? [last - half + 1, last + half - 1]
    : marks === '^'
      ? [last - 2 * size, last - size]
      : [start, start + size - 1];
  for (const line of vim.lines({ from: vim.lineNumbered(first).from, to: vim.lineNumbered(end).from })) {
    const rule = marks === '=' && line.number === last;
    if (rule) vim.echo('-'.repeat(79));
    printLines(vim, [line], flag);
    if (rule) vim.echo('-'.repeat(79));
  }
  vim.cursor = vim.lineNumbered(marks === '=' ? last : end).from;
};

/** The commands that show what Vim remembers. */
export const listingCommands: Definitions = {
  exCommands: {
    'reg[isters]': listRegisters,
    'di[splay]': listRegisters,
    marks: listMarks,
    'ju[mps]': listPlaces('jumps', ' jump line  col file/text', 2),
    changes: listPlaces('changes', 'change line  col text', 3),
    z: printWindow,
    've[rsion]': (vim) => vim.echo('Markeys, following Vim 9.0'),
  },
};
