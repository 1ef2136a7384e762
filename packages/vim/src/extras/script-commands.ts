import { fail } from '@markeys/vimscript';
import { readLine } from '../commands/command-line.ts';
import { insertLines } from '../commands/put.ts';
import type { Context, ExCall, ExCommand } from '../context/context.ts';
import type { Definitions, Operator } from '../context/definitions.ts';
import type { Reading } from '../context/reading.ts';
import { emptyErrors, isRegister } from '../context/registers.ts';
import { callOption } from './state/function-options.ts';

/** `g@`. */
const callOperator: Operator = (vim, { kind, from, to, start, motion, isVisual, origin }, _input) => {
  const { '<': first = from, '>': last = to } = vim.marks.named;
  const end = isVisual ? last : Math.max(origin, motion?.to ?? to);
  const isLastLine = vim.line(end).to === vim.line(to).to;
  vim.setMarks({
    '[': kind === 'line' ? start : kind === 'block' && isVisual ? Math.min(first, from) : from,
    ']': kind === 'line' ? (isLastLine ? end : to) : vim.previous(to),
  });
  vim.countAsChange();
  callOption(vim, 'operatorfunc', [kind]);
};

/** `:@`. */
const executeRegister: ExCommand = (vim, { argument, last }) => {
  const { memory, settings } = vim;
  const written = argument.trim() || '@';
  const name = written === '@' ? memory.lastMacro || fail('E748: No previously used register') : written;
  if (!isRegister(name) || /[%#]/.test(name)) fail(`E354: Invalid register name: '${name}'`);
  const text = vim.register(name).text || fail(emptyErrors[name]);
  if (/^\s*\\/.test(text)) fail('E10: \\ should be followed by /, ? or &');
  memory.lastMacro = name;
  vim.toLineNumber(last);
  return settings.script.execute(text.replace(/\r$/, ''));
};

/** Reads lines up to one that is a dot, or up to Escape. */
function* askForLines(vim: Context): Reading<string[]> {
  const lines: string[] = [];
  try {
    for (let text = yield* readLine(vim, ''); text !== '.'; text = yield* readLine(vim, '')) lines.push(text);
  } catch (failure) {
    if (!vim.settings.script.isOrdinary(failure)) throw failure;
  }
  return lines;
}

/** `:append`, `:insert` and `:change`, whose lines follow in the script, after a `|` or from the keyboard. */
function* enterLines(vim: Context, { name, first, last, argument, document }: ExCall): Reading {
  vim.checkWritable();
  const lines =
    document ?? (argument[0] === '|' ? argument.slice(1).replace(/\n\.$/, '').split('\n') : yield* askForLines(vim));
  const { from } = vim.lineNumbered(first);
  const { to } = vim.lineNumbered(last);
  if (!vim.doc.length || (name === 'change' && lines.length)) vim.replace(from, to, lines.join('\n'));
  else if (name === 'change') vim.ex(`${first},${last}delete _`);
  else if (lines.length) insertLines(vim, name === 'append' ? last : last - 1, `${lines.join('\n')}\n`);
  const top = name === 'change' || to === 0 ? first : name === 'append' ? last + 1 : last;
  vim.cursor = vim.firstNonBlank(vim.lineNumbered(top + lines.length - 1));
}

/** Runs a command in the one buffer, window or tab page that there is. */
const inEach = {
  wholeLine: true,
  run: ((vim, { argument }) => vim.settings.script.execute(argument)) as ExCommand,
} as const;

/** The commands that scripts use more than people do. */
export const scriptCommands: Definitions = {
  operators: { 'g@': callOperator },
  exCommands: {
    '@': executeRegister,
    'a[ppend]': { run: enterLines, wholeLine: true },
    'i[nsert]': { run: enterLines, wholeLine: true },
    'c[hange]': { run: enterLines, wholeLine: true },
    'star[tinsert]': (vim, { bang }) => {
      if (!vim.input.keys.length) vim.play([bang ? 'A' : 'i'], false);
      else if (!vim.insertion && !vim.pausedInsert) vim.memory.comingInsert = [bang ? 'A' : 'i'];
    },
    'stopi[nsert]': (vim) => {
      vim.pausedInsert = vim.memory.comingInsert = undefined;
      if (vim.insertion) vim.input.prepend(['<Esc>'], false);
    },
    'go[to]': (vim, { argument, addresses, last }) => vim.keys(`${Number(argument) || (addresses ? last : 1)}go`),
    'startr[eplace]': ({ memory }, { bang }) => {
      memory.comingInsert = bang ? ['A', '<Insert>'] : ['R'];
    },
    'cle[arjumps]': (vim) => {
      vim.marks = { ...vim.marks, jumps: [] };
    },
    'bufd[o]': inEach,
    'wind[o]': inEach,
    'tabd[o]': inEach,
  },
};
