import {
  byteLength,
  dictionaryOf,
  type Interpreter,
  indexOfByte,
  toDisplay,
  toText,
  type Value,
} from '@markeys/vimscript';
import { answering, type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import { keysToText, textToKeys } from '../../base/notation.ts';
import { readLine } from '../../commands/command-line.ts';
import type { Context } from '../../context/context.ts';
import { modeOf } from '../state/mode.ts';

function feedkeys(vim: Context, text: string, flags = ''): void {
  const how = { remap: !flags.includes('n'), asTyped: flags.includes('t'), isFirst: flags.includes('i') };
  vim.input.feedKeys(textToKeys(text), how);
  if (!flags.includes('x')) return;
  const { insertion } = vim;
  vim.runWaiting();
  if (vim.insertion && !insertion && !flags.includes('!')) vim.play(['<Esc>'], false);
}

/** With `wait` 0 it only takes a key that is there, and with 1 it only looks. */
function nextKey({ input }: Context, wait?: number): string {
  if (wait !== undefined && !input.waiting.length) return '';
  return keysToText([wait === 1 ? (input.waiting[0] as string) : input.pull()]);
}

function ask(vim: Context, script: Interpreter, prompt: string, initial = ''): string {
  const lines = prompt.split('\n');
  const label = lines.pop() ?? '';
  if (lines.length) script.print(lines.join('\n'));
  try {
    return script.finish(readLine(vim, label, { initial }));
  } catch (failure) {
    // Escape is an empty answer.
    if (script.isOrdinary(failure) && !failure.message) return '';
    throw failure;
  }
}

function confirm(vim: Context, script: Interpreter, question: string, choices = '&Ok', preferred = 1): number {
  const names = choices.split('\n');
  const letters = names.map((name) => (/&(.)/.exec(name)?.[1] ?? name.charAt(0)).toLowerCase());
  script.print(
    `${question}\n${names.map((name, index) => name.replace(/&(.)/, index + 1 === preferred ? '[$1]' : '($1)')).join(', ')}: `,
  );
  for (;;) {
    const key = vim.input.pull();
    if (key === '<CR>' || key === '<Esc>' || key === '<C-c>') return key === '<CR>' ? preferred : 0;
    if (letters.includes(key.toLowerCase())) return letters.indexOf(key.toLowerCase()) + 1;
  }
}

/** The functions that give and take keys, and those for the command line. */
export function keyFunctions(vim: Context): BuiltIns {
  const input = takes('s?sv', (script, prompt, initial) => ask(vim, script, prompt, initial));
  const moveCaret = (column: number): boolean => {
    const line = vim.commandLine;
    if (line) line.caret = indexOfByte(line.text, column - 1);
    return !line;
  };
  return {
    mode: takes('?v', (_, isFull) => modeOf(vim).slice(0, isFull ? undefined : 1)),
    feedkeys: takes('s?s', (_, text, flags) => feedkeys(vim, text, flags)),
    getcharstr: takes('?n', (_, wait) => nextKey(vim, wait)),
    getchar: takes('?n', (_, wait) =>
      ((text) => (text[0] === '\x80' && text[1] ? text : (text.codePointAt(0) ?? 0)))(nextKey(vim, wait)),
    ),
    input,
    inputdialog: input,
    inputlist: takes(
      'l',
      (script, lines) =>
        Number.parseInt(ask(vim, script, `${lines.map(toDisplay).join('\n')}\nType number and <Enter>: `), 10) || 0,
    ),
    confirm: takes('s?sns', (script, question, choices, preferred) =>
      confirm(vim, script, question, choices, preferred),
    ),
    ...answering('inputsave inputrestore getcharmod wildmenumode', () => 0),
    getcmdline: takes('', () => vim.commandLine?.text ?? ''),
    getcmdtype: takes('', () => vim.commandLine?.label.replace(/^(?![:/?=]$).*/s, '@') ?? ''),
    getcmdpos: takes('', () =>
      vim.commandLine ? byteLength(vim.commandLine.text.slice(0, vim.commandLine.caret)) + 1 : 0,
    ),
    setcmdpos: takes('n', (_, column) => moveCaret(column)),
    setcmdline: takes('s?n', (_, text, column = Infinity) => {
      if (vim.commandLine) vim.commandLine.text = text;
      return moveCaret(column);
    }),
    getcharsearch: takes('', () => {
      const { command = 'f', char = '' } = vim.memory.lastFind ?? {};
      return dictionaryOf({ char, forward: Number(command >= 'a'), until: Number(/t/i.test(command)) });
    }),
    setcharsearch: takes('d', (_, search) => {
      const { command = 'f', char = '' } = vim.memory.lastFind ?? {};
      const holds = (key: string, otherwise: boolean): Value | boolean => search.get(key) ?? otherwise;
      const letter = holds('until', /t/i.test(command)) ? 't' : 'f';
      const found = {
        command: holds('forward', command >= 'a') ? letter : letter.toUpperCase(),
        char: toText(search.get('char') ?? char),
      };
      vim.memory.lastFind = found.char ? found : undefined;
    }),
  };
}
