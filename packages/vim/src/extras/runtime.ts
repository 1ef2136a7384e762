import { holdKeys } from '@markeys/keymap-core';
import { fail, findPaths, type Interpreter } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { withCode } from '../ex/syntax.ts';
import { autocommandsOf } from './state/autocommands.ts';

/** The kinds of file, `plugin` and `indent`, that `:filetype … off` has turned off. */
const turnedOff = new WeakMap<Interpreter, Set<string>>();

/** Runs every file that the patterns match, and then those under `after/`. */
function sourceAll({ settings }: Context, ...patterns: string[]): void {
  const paths = [...settings.files.keys()];
  for (const folder of ['', 'after/']) {
    for (const pattern of patterns) for (const path of findPaths(folder + pattern, paths)) settings.script.source(path);
  }
}

/** Colours the text by the syntax file of a `filetype` that has been set, where there is one. */
function showSyntax(vim: Context): void {
  const { options, settings } = vim;
  const [buffer] = settings.script.variables.locate('b:');
  const hasFile = settings.files.has(`syntax/${options.filetype}.vim`);
  if (hasFile) buffer?.set('current_syntax', options.filetype);
  if (!Object.hasOwn(options, 'filetype') || options.syntax === options.filetype) return;
  const [name, { syntax: before }] = [options.filetype, options];
  const result = withCode(vim, (code, caller) => {
    if (!hasFile && !code.hasRuntime(vim.host.state) && !before) return undefined;
    vim.options.syntax = name;
    return code.setSyntax(caller, hasFile || code.hasRuntime(vim.host.state) ? name : 'ON');
  });
  // A type needs no syntax file. An indent file may ask for groups, so keys wait.
  if (result instanceof Promise) result.catch(() => {}).then(holdKeys(vim.host));
}

/** Runs the files and autocommands for the `filetype`, after undoing those of the one before. */
export function applyFiletype(vim: Context): void {
  const { script } = vim.settings;
  const { filetype } = vim.options;
  const [buffer] = script.variables.locate('b:');
  for (const kind of ['ftplugin', 'indent']) {
    const undo = buffer?.get(`undo_${kind}`);
    if (turnedOff.get(script)?.has(kind.replace('ft', ''))) continue;
    if (typeof undo === 'string') script.finish(script.execute(`silent! ${undo}`));
    for (const name of [`undo_${kind}`, `did_${kind}`]) if (buffer) script.journal.note(buffer).delete(name);
    for (const name of filetype.match(/[\w-]+/g) ?? [])
      sourceAll(
        vim,
        `${kind}/${name}.vim`,
        ...(kind === 'indent' ? [] : [`${kind}/${name}_*.vim`, `${kind}/${name}/*.vim`]),
      );
  }
  if (filetype) vim.settings.events?.fire('FileType', filetype);
  showSyntax(vim);
}

/** Runs the plugins, and then what Vim runs for a file that it has read. */
export function start(vim: Context): void {
  const { settings } = vim;
  sourceAll(vim, 'ftdetect/*.vim');
  if (settings.script.variables.find('&loadplugins')) sourceAll(vim, 'plugin/**/*.vim');
  const { filetype } = vim.options;
  settings.events?.fire('BufReadPre');
  applyFiletype(vim);
  settings.events?.fire('BufReadPost');
  if (vim.options.filetype !== filetype) applyFiletype(vim);
  for (const event of ['BufWinEnter', 'BufEnter', 'VimEnter']) settings.events?.fire(event);
}

/** The commands about file types and packages. */
export const runtimeCommands: Definitions = {
  exCommands: {
    'filet[ype]': (vim, { argument }) => {
      const { script } = vim.settings;
      const off = turnedOff.get(script) ?? new Set();
      const words = argument.match(/\S+/g) ?? ([] as string[]);
      const [kinds, last] = [words.slice(0, -1), words.at(-1)];
      turnedOff.set(script, off);
      if (!last)
        vim.echo(
          `filetype detection:ON  plugin:${off.has('plugin') ? 'OFF' : 'ON'}  indent:${off.has('indent') ? 'OFF' : 'ON'}`,
        );
      else if (!/^(on|off|detect)$/.test(last) || kinds.some((kind) => !/^(plugin|indent)$/.test(kind)))
        fail(`E475: Invalid argument: ${argument}`);
      for (const kind of kinds) off[last === 'off' ? 'add' : 'delete'](kind);
    },
    'setf[iletype]': (vim, { argument }) => {
      // While a file is being read, the type that the host has given it stands.
      const isKnown = vim.options.filetype && autocommandsOf(vim).running.length;
      if (!isKnown) vim.settings.script.variables.set('&filetype', argument.replace(/^FALLBACK\s+/, '').trim());
    },
    'pa[ckadd]': (vim, { argument }) =>
      vim.settings.files.has(`plugin/${argument.trim()}.vim`) || fail('Plugins are not downloaded: add their files'),
    'scr[iptnames]': (vim) =>
      vim.echo(
        [...vim.settings.script.scripts.values()].map(({ id, file }) => `${`${id}`.padStart(3)}: ${file}`).join('\n'),
      ),
  },
};
