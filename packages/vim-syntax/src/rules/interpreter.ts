import {
  type BuiltIn,
  bufferLines,
  complete,
  createInterpreter,
  fail,
  type Interpreter,
  type ScriptHost,
  toNumber,
  toText,
} from '@markeys/vimscript';
import { highlightCommand } from './highlight-command.ts';
import type { Rules } from './rules.ts';
import { syntaxCommand } from './syntax-command.ts';

/** What Vim does on its `Syntax` event: starts afresh with the files of a syntax, or of several joined by dots. */
function select(vim: Interpreter, name: string): void {
  complete(vim.execute('syntax clear'));
  for (const part of name.split('.'))
    for (const folder of ['syntax', 'after/syntax']) vim.source(`${folder}/${part}.vim`);
}

/** A syntax file sees a buffer whose cursor is at its start, and cannot be moved. */
const fixedCursor: Readonly<Record<string, BuiltIn>> = {
  line: (vim, place) => (place === '$' ? bufferLines(vim, 1, Infinity).length || 1 : Number(place === '.')),
  col: () => 1,
  getcurpos: () => [0, 1, 1, 0, 1],
  getpos: () => [0, 1, 1, 0],
  cursor: () => -1,
  setpos: () => -1,
  search: (vim, pattern, _flags, last = 0) =>
    bufferLines(vim, 1, toNumber(last) || Infinity).findIndex((line) => vim.match(line, toText(pattern))) + 1,
};

/** An interpreter whose `:syntax` and `:highlight` commands add to `rules`. */
export function syntaxInterpreter(rules: Rules, host: Pick<ScriptHost, 'read' | 'line'>): Interpreter {
  let selecting: string | undefined;
  const vim: Interpreter = createInterpreter({
    ...host,
    onSet(_vim, option, value) {
      // As in Vim, a syntax file that sets the option to its own name does not start the event again.
      if (value === selecting || option !== 'syntax') return;
      const outer = selecting;
      selecting = value;
      try {
        select(vim, value);
      } finally {
        selecting = outer;
      }
    },
    commands: {
      'sy[ntax]': syntaxCommand(rules),
      'hi[ghlight]': highlightCommand(rules),
      'do[autocmd]': (reader) => {
        if (!reader.next(/syntax\s/iy)) fail('Only the Syntax event can be sent');
        const name = reader.expect(/[\w.+-]+/y, 'a syntax');
        return () => select(vim, name);
      },
    },
    functions: {
      ...fixedCursor,
      hlexists: (_vim, name) => Number(rules.groups.has(toText(name).toLowerCase())),
      hlID: (_vim, name) => {
        vim.spendOn([...rules.groups.keys()]);
        return [...rules.groups.keys()].indexOf(toText(name).toLowerCase()) + 1;
      },
    },
  });
  vim.variables.set('g:syntax_on', 1);
  return vim;
}
