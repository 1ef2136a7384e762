import { checkSize, fail } from '../base/errors.ts';
import { readWords } from '../base/reader.ts';
import { toNumber } from '../base/values.ts';
import type { CommandParser, CommandTable, Interpreter } from '../run/interpreter.ts';
import type { OptionStore, OptionValue } from '../run/options.ts';

/** An option as `:set` writes it. */
export function writeOption(options: OptionStore, name: string): string {
  const value = options.get(name) ?? '';
  if (typeof value === 'boolean') return value ? name : `no${name}`;
  return `${name}=${`${value}`.replace(/[ \\|"]/g, '\\$&')}`;
}

/** The options that are strings of flags or plain text, where the others are lists with commas. */
const hasNoCommas =
  /^(cpoptions|formatoptions|shortmess|guioptions|mouse|statusline|paragraphs|sections|.*(expr|pat|string))$/;

const isFlags = /^(cpoptions|formatoptions|shortmess|guioptions|mouse|whichwrap)$/;

function combine(name: string, old: OptionValue, operator: string, text: string): OptionValue {
  const number = toNumber(text);
  if (typeof old === 'number') return operator === '+' ? old + number : operator === '-' ? old - number : old * number;
  checkSize(`${old}`.length + text.length);
  if (hasNoCommas.test(name)) {
    const others = operator === '-' || name.endsWith('options') ? `${old}`.replace(text, '') : `${old}`;
    return operator === '-' ? others : operator === '+' ? others + text : text + others;
  }
  if (operator !== '-' && `,${old},`.includes(`,${text},`)) return old;
  const rest = `,${old},`.replace(`,${text},`, ',').slice(1, -1);
  return (operator === '-' ? [rest] : operator === '+' ? [rest, text] : [text, rest]).filter(Boolean).join(',');
}

/** A number in any of Vim's bases, as a decimal one. `wildchar` and `wildcharm` also take a key. */
function numberFor(vim: Interpreter, name: string, text: string): string {
  if (/^-?(0x[\da-f]+|\d+)$/i.test(text)) return `${toNumber(text)}`;
  if (!name.startsWith('wildchar')) fail(`E521: Number required after =: ${name}=${text}`);
  return `${/^\^./.test(text) ? text.charCodeAt(1) & 31 : (vim.host.editor?.keyText(text) ?? text).charCodeAt(0)}`;
}

/** Applies one argument of `:set`. Returns what it shows, if anything. */
function applySetting(vim: Interpreter, setting: string, options: OptionStore): string | undefined {
  const [, word = '', suffix = '', operator, text] =
    /^(t_..|\w*)(?:([!?&<])(?:vim?)?|([-+^]?)[=:](.*))?$/s.exec(setting) ?? [];
  const prefix = options.nameOf(word) ? '' : (/^(no|inv)/.exec(word)?.[0] ?? '');
  const written = word.slice(prefix.length);
  const name =
    options.nameOf(written) || (options.isOpen && written) || fail(`E518: Unknown option: ${word || setting}`);
  const old = options.get(name) ?? (text === undefined ? false : '');
  const isFlag = typeof old === 'boolean';
  if (!isFlag && suffix === '!') fail(`E488: Trailing characters: ${setting}`);
  if (isFlag ? text !== undefined : prefix) fail(`E474: Invalid argument: ${setting}`);
  vim.spendOn(`${old}`, text);
  if (suffix === '<') options.set(name, vim.variables.optionsIn('g').get(name) ?? old);
  else if (suffix === '&') options.set(name, options.initial(name) ?? old);
  else if (text !== undefined) {
    const given = typeof old === 'number' ? numberFor(vim, name, text) : text;
    const value = operator ? combine(name, old, operator, given) : given;
    // A flag that is given twice keeps its later place.
    options.set(name, isFlags.test(name) ? `${value}`.replace(/([^,]),?(?=.*\1)/g, '') : value);
    vim.host.onSet?.(vim, name, `${options.get(name)}`);
  } else if (isFlag && suffix !== '?') options.set(name, suffix || prefix === 'inv' ? !old : !prefix);
  else return writeOption(options, name);
  return undefined;
}

/** `:set`. Unlike Vim, it carries on after an argument that it cannot use, since an editor may lack many options. */
function setOptions(vim: Interpreter, settings: readonly string[], options: OptionStore): void {
  const faults: string[] = [];
  const shown = settings.flatMap((setting) => {
    if (setting === 'all' || setting === 'termcap') return [];
    if (setting === 'all&') return options.changed().flatMap((name) => applySetting(vim, `${name}&`, options) ?? []);
    try {
      return applySetting(vim, setting, options) ?? [];
    } catch (failure) {
      if (!vim.isOrdinary(failure)) throw failure;
      faults.push(failure.message);
      return [];
    }
  });
  if (faults.length) fail(faults.join('; '));
  if (!settings.length || `${settings}` === 'all')
    shown.push(...options.changed().map((name) => writeOption(options, name)));
  for (const text of shown) vim.print(text.startsWith('no') ? text : `  ${text}`);
}

const set =
  (scope: string): CommandParser =>
  (reader) => {
    // Blanks may stand between a name and what follows it.
    const settings = readWords(reader)
      .join('\n')
      .replace(/(?<=^\w+)\n(?=[-+^]?=|[?&!]$)/gm, '')
      .split('\n')
      .filter(Boolean);
    return (vim) => setOptions(vim, settings, vim.variables.optionsIn(scope));
  };

/** The commands that set options. */
export const setCommands: CommandTable = { 'se[t]': set(''), 'setl[ocal]': set('l'), 'setg[lobal]': set('g') };
