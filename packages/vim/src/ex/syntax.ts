import type { commandLine } from '@markeys/vim-syntax/command-line';
import { fail } from '@markeys/vimscript';
import type { Context, ExCommand } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { after } from '../context/later.ts';

type Code = typeof commandLine;
type Caller = Parameters<Code['runLine']>[0];

/** The syntax code, once it is here. */
export const syntaxCode: { loaded?: Code } = {};

/** Runs `work` with the syntax code: at once if that has been loaded, so that macros and scripts keep their order. */
export function withCode(vim: Context, work: (code: Code, caller: Caller) => unknown): unknown {
  const files = vim.settings.extensions.find((each) => each.files)?.files;
  const run = (code: Code): unknown => {
    syntaxCode.loaded = code;
    return work(code, {
      view: vim.view,
      files: vim.settings.files,
      read: files && ((path) => files.read(path)),
      show: (text) => vim.echo(text),
    });
  };
  return syntaxCode.loaded
    ? run(syntaxCode.loaded)
    : import('./syntax-chunk.ts').then(({ commandLine }) => run(commandLine));
}

const runSyntaxLine: ExCommand = (vim, { name, bang, argument }) =>
  withCode(vim, (code, caller) => code.runLine(caller, `${name}${bang ? '!' : ''} ${argument}`));

/** A dotted name and a bracket. The commands left out take an expression, keys or a pattern, which may start so too. */
const callSyntax = /^(?!(?:[sgv]|ec\w*|exe|execute|norm|normal)[.(])([a-z]\w*)(?:\.\w+)*\(/i;

/** Runs the call form of any command in the ex table, a host's or a user's too. */
function runCall(vim: Context, line: string): boolean | Promise<unknown> {
  const word = callSyntax.exec(line)?.[1];
  if (!word) return false;
  const entry = vim.settings.exCommands.find(
    ({ name, shortest }) => word.startsWith(shortest) && name.startsWith(word),
  );
  const takesBars = entry ? entry.wholeLine : !vim.settings.script.userCommands.get(word)?.attributes.includes('-bar');
  const result = withCode(vim, ({ argumentOfCall }) => {
    const argument = argumentOfCall(entry?.name ?? word, line);
    vim.ex(`${word} ${takesBars ? argument : argument.replaceAll('|', '\\|')}`);
  });
  return result instanceof Promise ? result : true;
}

/** `:syntax`, `:highlight`, the `syntax` option, and the call form. */
export const syntaxCommands: Definitions = {
  exCommands: {
    'sy[ntax]': { run: runSyntaxLine, wholeLine: true },
    'hi[ghlight]': { run: runSyntaxLine, wholeLine: true },
  },
  options: {
    syntax: {
      initial: '',
      short: 'syn',
      onChange(editor, name) {
        const vim = editor as Context;
        const before = vim.options.syntax;
        const result = withCode(vim, (code, caller) => code.setSyntax(caller, `${name}`));
        if (!(result instanceof Promise)) return;
        const refuse = (failure: Error): never => {
          vim.options.syntax = before;
          fail(failure.message);
        };
        after(vim, result.catch(refuse), () => {});
      },
    },
  },
  onCommandLine(editor, line) {
    const vim = editor as Context;
    // Highlighting is on from the start, so the commonest line of a vimrc needs no download.
    const isOn = (!syntaxCode.loaded || vim.settings.script.file) && /^sy(n|ntax)?\s+(on|enable)\s*(".*)?$/.test(line);
    return isOn || runCall(vim, line);
  },
};
