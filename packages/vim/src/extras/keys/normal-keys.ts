import { byteLength, fail } from '@markeys/vimscript';
import type { VimInput } from '../../base/types.ts';
import { readLine } from '../../commands/command-line.ts';
import { put, putBlock } from '../../commands/put.ts';
import type { Context } from '../../context/context.ts';
import type { Action, Definitions, Operator } from '../../context/definitions.ts';
import type { Reading } from '../../context/reading.ts';
import { linesOf, regionText, visualRegion } from '../../context/region.ts';
import { fetchRegister, keepText } from '../../context/registers.ts';
import { printLines } from '../../ex/lines.ts';
import { withRestOfBlock } from '../../ex/prompt.ts';
import { executeParsed } from '../../ex/run.ts';
import { exModes } from '../state/mode.ts';

/** `zp` and `zP`: a block without blanks after its rows. */
const putRagged = (after: boolean): Action =>
  function* (vim: Context, { register, count }: VimInput): Reading {
    const content = yield* fetchRegister(vim, register);
    if (content.kind !== 'block') put(vim, content, after, count);
    else putBlock(vim, content.text, vim.cell(vim.along(vim.cursor, Number(after))).left, count, true);
  };

const yankRagged: Operator = (vim, region, { register }) => {
  const { text, kind } = regionText(vim, region);
  keepText(vim, register, { kind, text: kind === 'block' ? text.replace(/[ \t]+$/gm, '') : text }, 'yank');
};

/** `!` starts a command line for its lines, as in Vim, though there is no shell to run one. */
const filter: Operator = (vim, region) => {
  const { length } = linesOf(vim, region);
  const last = vim.line(region.to).number === vim.doc.lines ? '$' : `.+${length - 1}`;
  vim.input.prepend([...`:${region.isVisual ? "'<,'>" : length > 1 ? `.,${last}` : '.'}!`], false);
};

/** Reads ex commands until `:visual`, or Escape. An error does not end that. */
const exMode = (name: string): Action =>
  function* (vim: Context): Reading {
    const { script } = vim.settings;
    vim.input.isRepeatable = false;
    vim.echo('Entering Ex mode.  Type "visual" to go to Normal mode.');
    exModes.set(vim, name);
    try {
      while (exModes.has(vim)) {
        const text = yield* readLine(vim, ':', {
          isCommand: name === 'cv',
        });
        try {
          if (!text && vim.line().number === vim.doc.lines) fail('E501: At end-of-file');
          yield* executeParsed(vim, yield* withRestOfBlock(vim, text || '+'));
          if (/^[\s\d.$+-]*$/.test(text)) printLines(vim, [vim.line()], '');
        } catch (failure) {
          if (!script.isOrdinary(failure)) throw failure;
          script.raise(failure);
        }
      }
    } finally {
      exModes.delete(vim);
    }
  };

function tellPlace(vim: Context): void {
  const { lines } = vim.doc;
  const { number } = vim.line();
  vim.echo(`line ${number} of ${lines} --${Math.floor((100 * number) / lines)}%-- col ${vim.cell().left + 1}`);
}

function tellCounts(vim: Context): void {
  const { doc, cursor } = vim;
  const area = vim.visualKind && regionText(vim, visualRegion(vim)).text;
  const [part, whole] = [area ?? vim.slice(0, cursor) + (vim.char() || '\n'), `${doc}\n`];
  const share = (name: string, count: (text: string) => number): string =>
    `${count(vim.visualKind === 'block' && name !== 'Word' ? part.replaceAll('\n', '') : part)} of ${count(whole)}`.replace(
      /.*/,
      area ? `$& ${name}s` : `${name} $&`,
    );
  const counts = [
    share('Word', (text) => text.match(/\S+/g)?.length ?? 0),
    share('Char', (text) => [...text].length),
    share('Byte', byteLength),
  ];
  const place = area
    ? `Selected ${vim.visualKind === 'block' && vim.goal !== Infinity ? `${visualRegion(vim).right - visualRegion(vim).left} Cols; ` : ''}${linesOf(vim, visualRegion(vim)).length} of ${doc.lines} Lines`
    : `Col ${vim.cell().left + 1} of ${vim.width(vim.line().text)}; Line ${vim.line().number} of ${doc.lines}`;
  vim.echo([place, ...counts.filter((_, index) => index !== 1 || byteLength(whole) !== whole.length)].join('; '));
}

/** The remaining keys of normal mode. */
export const normalCommands: Definitions = {
  operators: { '!': filter, zy: yankRagged },
  actions: {
    zp: putRagged(true),
    zP: putRagged(false),
    Q: exMode('ce'),
    gQ: exMode('cv'),
    '<C-g>': tellPlace,
    'g<C-g>': tellCounts,
  },
  visualActions: { zp: 'p', zP: 'P', 'g<C-g>': tellCounts },
  exCommands: {
    'vi[sual]': (vim) => void exModes.delete(vim),
    'f[ile]': (vim, { argument }) => (argument ? fail('The text has no name of its own here') : tellPlace(vim)),
  },
};

/** `~` with `tildeop`. */
export const tildeOverride: Definitions = {
  actions: {
    '~': (vim, { count, hasCount }) =>
      !!vim.options.tildeop && vim.input.prepend([...(hasCount ? `${count}` : ''), 'g', '~'], false),
  },
};
