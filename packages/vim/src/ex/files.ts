import { canSave, saveDocument, savedText } from '@markeys/keymap-core';
import { expandPath, fail } from '@markeys/vimscript';
import type { VimExCall, VimFileSystem } from '../base/types.ts';
import { insertLines } from '../commands/put.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { after } from '../context/later.ts';
import { rangeOf } from './lines.ts';
import { listSkipped, skippedLinesOf } from './vimrc.ts';

/** The host's files. Fails if it has none. */
export const filesOf = (vim: Context): VimFileSystem =>
  vim.settings.extensions.find(({ files }) => files)?.files ?? fail('This editor has no file system');

/** The file that a command names. */
export function fileName({ argument }: VimExCall): string {
  if (/^(!|>>)/.test(argument))
    fail(argument[0] === '!' ? 'There is no shell' : 'Appending to a file is not supported');
  return argument.trim().replace(/\\ /g, ' ');
}

/** Reads the file that a command names and hands its text to `use`, whose failure rejects. */
async function withFile(vim: Context, call: VimExCall, use: (text: string, name: string) => unknown): Promise<unknown> {
  const name = fileName(call) || fail('E32: No file name');
  const text = (await filesOf(vim).read(name)) ?? fail(`E484: Can't open file ${name}`);
  return after(vim, Promise.resolve(), () => use(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), name));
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

const edit: ExCommand = async (vim, call) => {
  const files = filesOf(vim);
  if (files.open) return files.open(fileName(call), vim.view, { force: call.bang });
  return withFile(vim, call, (text) => {
    if (!call.bang && savedText.get(vim.host)?.eq(vim.doc) === false)
      fail('E37: No write since last change (add ! to override)');
    vim.replace(0, vim.doc.length, text);
    vim.cursor = 0;
    savedText.set(vim.host, vim.doc);
  });
};

function source(vim: Context, text: string, name: string): unknown {
  for (const { onSource } of vim.settings.extensions) {
    const result = onSource?.(vim, text, name);
    if (result) return result;
  }
  const skipped = skippedLinesOf(vim, text, name);
  return skipped.length && fail(listSkipped(name, skipped).join('\n'));
}

/** How many files may be sourced for one key press, so that a file which sources itself comes to an end. */
const maxSourced = 100;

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
    'e[dit]': edit,
    'r[ead]': (vim, call) =>
      withFile(vim, call, (text) => {
        vim.cursor = vim.firstNonBlank(vim.line(insertLines(vim, call.last, text.endsWith('\n') ? text : `${text}\n`)));
      }),
    'so[urce]': (vim, call) => {
      if (vim.settings.script.source(expandPath(call.argument.trim(), vim.settings.script.file))) return undefined;
      // The editor has no menus, which is all that these two are about.
      if (/^\$VIMRUNTIME\/(del)?menu\.vim\s*$/.test(call.argument)) return undefined;
      // In a vimrc, the lack of a file system is a skipped line, so it has to show at once.
      filesOf(vim);
      if (++vim.memory.sourcedFiles > maxSourced) fail('E169: Command too recursive');
      return withFile(vim, call, (text, name) => source(vim, text, name));
    },
    'mes[sages]': (vim, { argument }) => {
      if (argument) vim.memory.messages = [];
      else vim.echo([...listSkipped('vimrc', vim.memory.skippedLines), ...vim.memory.messages].join('\n'));
    },
    '!': () => fail('There is no shell'),
  },
  actions: { ZZ: '<Cmd>x<CR>', ZQ: '<Cmd>q!<CR>' },
};
