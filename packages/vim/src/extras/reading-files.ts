import { savedText } from '@markeys/keymap-core';
import { expandPath, fail } from '@markeys/vimscript';
import type { VimExCall } from '../base/types.ts';
import { insertLines } from '../commands/put.ts';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { after } from '../context/later.ts';
import { fileName, filesOf } from '../ex/files.ts';
import { withCode } from '../ex/syntax.ts';
import { listSkipped, skippedLinesOf } from '../ex/vimrc.ts';

/** Reads the file that a command names and hands its text to `use`, whose failure rejects. */
async function withFile(vim: Context, call: VimExCall, use: (text: string, name: string) => unknown): Promise<unknown> {
  const name = fileName(call) || fail('E32: No file name');
  const text = (await filesOf(vim).read(name)) ?? fail(`E484: Can't open file ${name}`);
  return after(vim, Promise.resolve(), () => use(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), name));
}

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

/** `:edit`, `:read` and `:source`. */
export const readingCommands: Definitions = {
  onSource(vim, text, name) {
    // A file with mappings is a vimrc, whose lines the keymap runs one by one.
    const definesSyntax = /\bsy\w* +(keyword|match|region|include)\b|^\s*(hi|highlight|ru\w*)!?\s/m.test(
      text.replaceAll('\t', ' '),
    );
    if (!definesSyntax || /^\s*([a-z]?(nore)?map|[a-z]?no|ia\w*|let (g:)?mapleader)!?\s/m.test(text)) return false;
    const result = withCode(vim as Context, (code, caller) => code.sourceFile(caller, text, name));
    return result instanceof Promise ? result : true;
  },
  exCommands: {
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
  },
};
