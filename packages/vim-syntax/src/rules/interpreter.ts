import {
  type CommandParser,
  complete,
  createInterpreter,
  fail,
  type Interpreter,
  type ScriptHost,
} from '@markeys/vimscript';
import {
  type BuiltIns,
  bufferLines,
  builtInFunctions,
  inertOptions,
  library,
  takes,
} from '@markeys/vimscript/built-ins';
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
const fixedCursor: BuiltIns = {
  line: (vim, [place]) => (place === '$' ? bufferLines(vim, 1, Infinity).length || 1 : Number(place === '.')),
  col: () => 1,
  getcurpos: () => [0, 1, 1, 0, 1],
  getpos: () => [0, 1, 1, 0],
  cursor: () => -1,
  setpos: () => -1,
  search: takes(
    's?snnv',
    (vim, pattern, _flags, last) =>
      bufferLines(vim, 1, last || Infinity).findIndex((line) => vim.match(line, pattern)) + 1,
  ),
};

/** No event ever fires here, and nothing is installed. */
const ignored: CommandParser = (reader) => {
  reader.take(/.*/sy);
  return () => {};
};

/** An interpreter whose `:syntax` and `:highlight` commands add to `rules`. */
export function syntaxInterpreter(rules: Rules, host: Pick<ScriptHost, 'read' | 'line'>): Interpreter {
  let selecting: string | undefined;
  const groupNumber = (name: string): number => [...rules.groups.keys()].indexOf(name.toLowerCase()) + 1;
  const functions: BuiltIns = {
    ...builtInFunctions,
    ...fixedCursor,
    hlexists: takes('s', (_, name) => rules.groups.has(name.toLowerCase())),
    hlID: takes('s', (vim, name) => {
      vim.spend(rules.groups.size / 200);
      return groupNumber(name);
    }),
  };
  const vim: Interpreter = createInterpreter({
    ...host,
    options: inertOptions(new Map(), true),
    library: () => library,
    builtIn: (name) => (Object.hasOwn(functions, name) ? functions[name] : undefined),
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
      'aug[roup]': ignored,
      'au[tocmd]': ignored,
      'pa[ckadd]': ignored,
      'do[autocmd]': (reader) => {
        if (!reader.next(/syntax\s/iy)) fail('Only the Syntax event can be sent');
        const name = reader.expect(/[\w.+-]+/y, 'a syntax');
        return () => select(vim, name);
      },
    },
  });
  vim.variables.set('g:syntax_on', 1);
  return vim;
}
