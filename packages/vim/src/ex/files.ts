import { canSave, saveDocument } from '@markeys/keymap-core';
import { fail } from '@markeys/vimscript';
import type { VimExCall, VimFileSystem } from '../base/types.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { after } from '../context/later.ts';
import { rangeOf } from './lines.ts';
import { listSkipped } from './vimrc.ts';

/** The host's files. Fails if it has none. */
export const filesOf = (vim: Context): VimFileSystem =>
  vim.settings.extensions.find(({ files }) => files)?.files ?? fail('This editor has no file system');

/** The file that a command names. */
export function fileName({ argument }: VimExCall): string {
  if (/^(!|>>)/.test(argument))
    fail(argument[0] === '!' ? 'There is no shell' : 'Appending to a file is not supported');
  return argument.trim().replace(/\\ /g, ' ');
}

/** Resolves to false if the text was not saved. */
async function writeText(vim: Context, call: VimExCall): Promise<boolean> {
  const name = fileName(call);
  const { from, to } = rangeOf(vim, call, '', true);
  const isPart = to - from < vim.doc.length;
  if (!name && isPart) fail('E140: Give a file name to write part of the text');
  if (!name)
    return (
      (!canSave(vim.state) && vim.settings.extensions.some(({ otherSave }) => otherSave?.(vim))) ||
      saveDocument(vim.view)
    );
  await filesOf(vim).write(name, vim.slice(from, to) + (isPart ? '\n' : ''), { force: call.bang });
  vim.echo(`"${name}" written`);
  return true;
}

/** The same, between the autocommands for it. */
function write(vim: Context, call: VimExCall): Promise<unknown> {
  const { events } = vim.settings;
  events?.fire('BufWritePre');
  const written = writeText(vim, call);
  return events?.has('BufWritePost') ? after(vim, written, () => events.fire('BufWritePost')) : written;
}

const quit: ExCommand = async (vim, { bang }) => {
  const onQuit = vim.settings.extensions.find((each) => each.onQuit)?.onQuit;
  await onQuit?.(vim.view, { force: bang });
};

/** It goes by the names, since a host may have commands of its own for them. */
const writeAndQuit: ExCommand = async (vim, call) => {
  const run = (name: string): unknown =>
    vim.settings.exCommands.find((entry) => entry.name === name)?.run(vim, { ...call, name });
  return (await run('write')) !== false && after(vim, Promise.resolve(), () => run('quit'));
};

/** The ex commands that reach the host. */
export const fileCommands: Definitions = {
  exCommands: {
    'w[rite]': write,
    'wa[ll]': write,
    'up[date]': write,
    'q[uit]': quit,
    'qa[ll]': quit,
    'clo[se]': { run: quit, givesWay: true },
    'bd[elete]': { run: quit, givesWay: true },
    'bw[ipeout]': { run: quit, givesWay: true },
    wq: writeAndQuit,
    'wqa[ll]': writeAndQuit,
    'x[it]': writeAndQuit,
    'exi[t]': writeAndQuit,
    'quita[ll]': quit,
    'xa[ll]': writeAndQuit,
    'mes[sages]': (vim, { argument }) => {
      if (argument) vim.memory.messages = [];
      else vim.echo([...listSkipped('vimrc', vim.memory.skippedLines), ...vim.memory.messages].join('\n'));
    },
    '!': () => fail('There is no shell'),
  },
  actions: { ZZ: '<Cmd>x<CR>', ZQ: '<Cmd>q!<CR>' },
};
