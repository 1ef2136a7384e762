import { saveDocument, savedText } from '@markeys/keymap-core';
import { fail } from '../base/failure.ts';
import type { VimExCall, VimFileSystem } from '../base/types.ts';
import { insertLines } from '../commands/put.ts';
import type { Engine } from '../engine/engine.ts';
import type { Definitions, ExCommand } from '../engine/tables.ts';
import { rangeOf } from './lines.ts';
import { writeVimrc } from './settings.ts';
import { listSkipped, runScript } from './vimrc.ts';

const filesOf = (vim: Engine): VimFileSystem =>
  vim.tables.definitions.find(({ files }) => files)?.files ?? fail('This editor has no file system');

function fileName({ argument }: VimExCall): string {
  if (/^(!|>>)/.test(argument))
    fail(argument[0] === '!' ? 'There is no shell' : 'Appending to a file is not supported');
  return argument.trim().replace(/\\ /g, ' ');
}

/** Reads the file that a command names and hands its text to `use`, whose failure rejects. */
async function withFile(vim: Engine, call: VimExCall, use: (text: string, name: string) => unknown): Promise<unknown> {
  const name = fileName(call) || fail('E32: No file name');
  const text = (await filesOf(vim).read(name)) ?? fail(`E484: Can't open file ${name}`);
  // `act` shows a failure and gives undefined; false then keeps the rest of the line from running.
  const outcome = vim.act(() => [use(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), name)]);
  return outcome ? outcome[0] : false;
}

/** Resolves to false if the text was not saved. */
async function write(vim: Engine, call: VimExCall): Promise<boolean> {
  const name = fileName(call);
  const { from, to } = rangeOf(vim, call, '', true);
  const isPart = to - from < vim.doc.length;
  if (!name) return isPart ? fail('E140: Give a file name to write part of the text') : saveDocument(vim.view);
  await filesOf(vim).write(name, vim.slice(from, to) + (isPart ? '\n' : ''), { force: call.bang });
  vim.echo(`"${name}" written`);
  return true;
}

const quit: ExCommand = async (vim, { bang }) => {
  const onQuit = vim.tables.definitions.find((each) => each.onQuit)?.onQuit;
  await onQuit?.(vim.view, { force: bang });
};

const writeAndQuit: ExCommand = async (vim, call) => (await write(vim, call)) && quit(vim, call);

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

function source(vim: Engine, text: string, name: string): unknown {
  for (const { onSource } of vim.tables.definitions) {
    const result = onSource?.(vim, text, name);
    if (result) return result;
  }
  const skipped = runScript(vim, text, false);
  return skipped.length && fail(listSkipped(name, skipped));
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
    wq: writeAndQuit,
    'wqa[ll]': writeAndQuit,
    'x[it]': writeAndQuit,
    'xa[ll]': writeAndQuit,
    'e[dit]': edit,
    'r[ead]': (vim, call) =>
      withFile(vim, call, (text) => {
        vim.cursor = vim.firstNonBlank(vim.line(insertLines(vim, call.last, text.endsWith('\n') ? text : `${text}\n`)));
      }),
    'so[urce]': (vim, call) => {
      // In a vimrc, the lack of a file system is a skipped line, so it has to show at once.
      filesOf(vim);
      if (++vim.sourcedFiles > maxSourced) fail('E169: Command too recursive');
      return withFile(vim, call, (text, name) => source(vim, text, name));
    },
    'mkv[imrc]': async (vim, call) =>
      filesOf(vim).write(fileName(call) || '.vimrc', writeVimrc(vim), { force: call.bang }),
    'mes[sages]': (vim) => vim.echo(listSkipped('vimrc', vim.skippedLines)),
    '!': () => fail('There is no shell'),
  },
  actions: { ZZ: '<Cmd>x<CR>', ZQ: '<Cmd>q!<CR>' },
};
