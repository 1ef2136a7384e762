import type { GroupFinder } from '@markeys/vim-syntax/command-line';
import type { Interpreter, Value } from '@markeys/vimscript';
import { type BuiltIns, lineNumber, takes } from '@markeys/vimscript/built-ins';
import type { RuntimeFiles } from '../../base/plugins.ts';
import type { Context } from '../../context/context.ts';
import { syntaxCode } from '../../ex/syntax.ts';
import { lineAndColumn, positionAt } from './positions.ts';

/** The functions that tell a place's syntax group: by the plugins' file for the `filetype`, or else by the language. */
export function syntaxFunctions(vim: Context): BuiltIns {
  const names = [''];
  const idOf = (name: string): number => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1);
  let kept: { key: unknown; files: RuntimeFiles; finder: GroupFinder | undefined } | undefined;
  vim.editWatchers.add((changes, before) => {
    let first = before.length;
    if (kept?.finder) changes.iterChangedRanges((from) => (first = Math.min(first, from)));
    kept?.finder?.follow(before, vim.doc, before.lineAt(first).number);
  });

  const finder = (): GroupFinder | undefined => {
    const { loaded } = syntaxCode;
    const { files } = vim.settings;
    const { filetype } = vim.options;
    const key = files.has(`syntax/${filetype}.vim`) ? filetype : loaded?.shownSyntax(vim.host.state);
    if (loaded && (kept?.key !== key || kept?.files !== files)) {
      const syntax = typeof key === 'string' ? loaded.syntaxFrom(key, (path) => files.get(path)) : key;
      kept = { key, files, finder: syntax && new loaded.GroupFinder(syntax) };
    }
    return kept?.finder;
  };
  const groupsAt = (script: Interpreter, line: Value, column: number): ReturnType<GroupFinder['at']> => {
    const number = lineNumber(script, line);
    const pos = positionAt(vim, number, column);
    const [realNumber, realColumn] = lineAndColumn(vim, pos);
    const isThere = number === realNumber && column >= 1 && (pos < vim.line(pos).to || column === realColumn);
    return isThere ? finder()?.at(vim.doc, pos, () => vim.allowance.advance()) : undefined;
  };

  return {
    synID: takes('vnb', (script, line, column, showsThrough) => {
      const groups = vim.char(positionAt(vim, lineNumber(script, line), column))
        ? groupsAt(script, line, column)
        : undefined;
      return idOf((showsThrough ? groups?.shown : groups?.stack.at(-1)) ?? '');
    }),
    synstack: takes('vn', (script, line, column) => groupsAt(script, line, column)?.stack.map(idOf) ?? []),
    synIDattr: takes('ns?s', (_, id, what) => (what === 'name' ? (names[id] ?? '') : '')),
    synIDtrans: takes('n', (_, id) => idOf(finder()?.linked(names[id] ?? '') ?? names[id] ?? '')),
    hlID: takes('s', (_, name) => idOf(name)),
  };
}
