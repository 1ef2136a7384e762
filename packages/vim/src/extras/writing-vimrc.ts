import { type Script, writeOption } from '@markeys/vimscript';
import type { Mapping, Mappings } from '../base/mappings.ts';
import { parseKeys, writeKeys } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Definitions } from '../context/definitions.ts';
import { leaderOf } from '../context/expressions.ts';
import { fileName, filesOf } from '../ex/files.ts';

/** The commands that lead from the defaults to these mappings, less those of plugins. `noun` is `map` or `abbrev`. */
function asCommands(mappings: Mappings, noun: string, leader: string, isPlugin: (script: Script) => boolean): string[] {
  const isGone = ({ mode, written }: Mapping): boolean =>
    !mappings.all.some((each) => each.mode === mode && each.written === written);
  return [
    ...mappings.initial
      .filter(isGone)
      .map(({ mode, written = '' }) => `${mode}unmap ${writeKeys(parseKeys(written, leader))}`),
    ...mappings.all
      .filter(({ written, mode, command }) => !written && mode !== 't' && !(command && isPlugin(command.script)))
      .map(({ mode, from, to, remap, command }) => {
        const flags =
          command?.flags
            .filter((flag) => flag !== 'silent')
            .map((flag) => `<${flag}> `)
            .join('') ?? '';
        const meaning = writeKeys(to).replace(/(?<=.)<Space>(?=.)/g, ' ') || '<Nop>';
        return `${mode}${remap ? '' : 'nore'}${noun} ${flags}${writeKeys(from)} ${meaning}`;
      }),
  ];
}

/** The present leaders, options, mappings, abbreviations and commands, as a vimrc that gives them again. */
export function writeVimrc(vim: Context): string {
  const { variables, userCommands } = vim.settings.script;
  const isPlugin = ({ file }: Script): boolean => vim.settings.files.has(file);
  const leaders = ['mapleader', 'maplocalleader'].filter((name) => variables.find(`g:${name}`) !== undefined);
  return [
    ...leaders.map((name) => `let ${name} = '${writeKeys(parseKeys(leaderOf(vim, name))).replaceAll("'", "''")}'`),
    ...Object.keys(vim.options).map((name) => `set ${writeOption(variables.options, name)}`),
    ...asCommands(vim.settings.mappings, 'map', leaderOf(vim), isPlugin),
    ...asCommands(vim.settings.abbreviations, 'abbrev', '', isPlugin),
    ...[...userCommands]
      .filter(([, { script }]) => !isPlugin(script))
      .map(([name, { attributes, text }]) => `command! ${attributes}${name} ${text}`),
    '',
  ].join('\n');
}

/** `:mkvimrc`. */
export const vimrcCommands: Definitions = {
  exCommands: {
    'mkv[imrc]': async (vim, call) =>
      filesOf(vim).write(fileName(call) || '.vimrc', writeVimrc(vim), { force: call.bang }),
  },
};
