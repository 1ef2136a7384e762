import { fail } from '@markeys/vimscript';
import { widthOf } from '../base/columns.ts';
import type { ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { printing, rangeOf, readTail } from '../ex/lines.ts';
import { sort } from './sort.ts';

const align: ExCommand = (vim, call) => {
  const width = Number(readTail(call, /^(\d*)\s*$/)[0]) || (call.name === 'left' ? 0 : vim.options.textwidth || 80);
  vim.rewriteLines(rangeOf(vim, call), ({ text }) => {
    const room = width - vim.width(text.trim());
    if (call.name === 'left') return vim.blanks(width) + text.trimStart();
    return text.trim() ? vim.blanks(Math.max(0, call.name === 'right' ? room : room >> 1)) + text.trimStart() : text;
  });
  vim.cursor = vim.firstNonBlank();
};

/** The rarer ex commands that work on lines. */
export const rareLineCommands: Definitions = {
  exCommands: {
    'delm[arks]': (vim, { argument, bang }) => {
      if (bang === !!argument) fail(bang ? 'E474: Invalid argument' : 'E471: Argument required');
      const wrong = argument.replace(/([a-z])-([a-z])|(\d)-(\d)/gi, (range) =>
        range.charAt(0) <= range.charAt(2) && range.charAt(0) < 'a' === range.charAt(2) < 'a' ? '' : range,
      );
      if (/[^a-z\d"^.[\]<> ]/i.test(wrong)) fail(`E475: Invalid argument: ${argument}`);
      const doomed = new RegExp(`[${bang ? 'a-z' : argument.replace(/[[\]\\^]/g, '\\$&')}]`);
      vim.marks = {
        ...vim.marks,
        named: Object.fromEntries(Object.entries(vim.marks.named).filter(([name]) => !doomed.test(name))),
      };
    },
    '=': printing((vim, call) => readTail(call, /^\s*$/) && vim.echo(`${call.addresses ? call.last : vim.doc.lines}`)),
    'sor[t]': sort,
    'le[ft]': align,
    'ce[nter]': align,
    'ri[ght]': align,
    'ret[ab]': (vim, call) => {
      if (/^-\d/.test(call.argument)) fail('E487: Argument must be positive');
      const tabstop = /^\d{0,4}\s*$/.test(call.argument)
        ? Number(call.argument) || vim.options.tabstop
        : fail(`E475: Invalid argument: ${call.argument}`);
      const { left } = vim.cell();
      const old = vim.options.tabstop;
      vim.settings.script.variables.set('&tabstop', tabstop);
      vim.rewriteLines(rangeOf(vim, call, '', true), ({ text }) =>
        text.replace(call.bang ? /[ \t]{2,}|\t/g : / *\t[ \t]*/g, (run, index) =>
          vim.blanks(widthOf(text.slice(0, index + run.length), old), widthOf(text.slice(0, index), old)),
        ),
      );
      vim.cursor = vim.atColumn(vim.line(), left);
    },
  },
};
