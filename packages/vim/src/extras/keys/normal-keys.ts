import { byteLength } from '@markeys/vimscript';
import type { VimInput } from '../../base/types.ts';
import { readLine } from '../../commands/command-line.ts';
import { put, putBlock } from '../../commands/put.ts';
import type { Context } from '../../context/context.ts';
import type { Action, Definitions, Operator } from '../../context/definitions.ts';
import type { Reading } from '../../context/reading.ts';
import { linesOf, regionText, visualRegion } from '../../context/region.ts';
import { fetchRegister, keepText } from '../../context/registers.ts';
import { executeLine } from '../../ex/run.ts';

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

/** Reads ex commands until `:visual`, or Escape. */
function* exMode(vim: Context): Reading {
  vim.input.isRepeatable = false;
  vim.echo('Entering Ex mode.  Type "visual" to go to Normal mode.');
  for (
    let text = yield* readLine(vim, ':');
    !/^[\s:]*vi(s|su|sua|sual)?\s*$/.test(text);
    text = yield* readLine(vim, ':')
  )
    yield* executeLine(vim, text || '+');
}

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
    `${count(part)} of ${count(whole)}`.replace(/.*/, area ? `$& ${name}s` : `${name} $&`);
  const counts = [
    share('Word', (text) => text.match(/\S+/g)?.length ?? 0),
    share('Char', (text) => [...text].length),
    share('Byte', byteLength),
  ];
  const place = area
    ? `Selected ${linesOf(vim, visualRegion(vim)).length} of ${doc.lines} Lines`
    : `Col ${vim.cell().left + 1} of ${vim.width(vim.line().text)}; Line ${vim.line().number} of ${doc.lines}`;
  vim.echo([place, ...counts.filter((_, index) => index !== 1 || byteLength(whole) !== whole.length)].join('; '));
}

/** The remaining keys of normal mode. */
export const normalCommands: Definitions = {
  operators: { '!': filter, zy: yankRagged },
  actions: {
    zp: putRagged(true),
    zP: putRagged(false),
    Q: exMode,
    gQ: exMode,
    '<C-g>': tellPlace,
    'g<C-g>': tellCounts,
  },
  visualActions: { zp: 'p', zP: 'P', 'g<C-g>': tellCounts },
};

/** `~` with `tildeop`. */
export const tildeOverride: Definitions = {
  actions: {
    '~': (vim, { count, hasCount }) =>
      !!vim.options.tildeop && vim.input.prepend([...(hasCount ? `${count}` : ''), 'g', '~'], false),
  },
};
