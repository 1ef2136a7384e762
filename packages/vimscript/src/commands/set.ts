import { checkSize, fail, LimitError } from '../base/errors.ts';
import { toNumber } from '../base/values.ts';
import type { Interpreter } from '../run/interpreter.ts';
import type { OptionStore, OptionValue } from '../run/options.ts';

/** An option as `:set` writes it. */
export function writeOption(options: OptionStore, name: string): string {
  const value = options.get(name) ?? '';
  if (typeof value === 'boolean') return value ? name : `no${name}`;
  return `${name}=${`${value}`.replace(/[ \\|"]/g, '\\$&')}`;
}

function combine(old: OptionValue, operator: string, text: string): OptionValue {
  const number = toNumber(text);
  if (typeof old === 'number') return operator === '+' ? old + number : operator === '-' ? old - number : old * number;
  checkSize(`${old}`.length + text.length);
  const rest = `,${old},`.replace(`,${text},`, ',').slice(1, -1);
  return (operator === '-' ? [rest] : operator === '+' ? [rest, text] : [text, rest]).filter(Boolean).join(',');
}

/** Applies one argument of `:set`. Returns what it shows, if anything. */
function applySetting(vim: Interpreter, setting: string): string | undefined {
  const { options } = vim.variables;
  const [, word = '', suffix = '', operator, text] =
    /^(\w*)(?:([!?&<])(?:vim?)?|([-+^]?)[=:](.*))?$/s.exec(setting) ?? [];
  const prefix = options.nameOf(word) ? '' : (/^(no|inv)/.exec(word)?.[0] ?? '');
  const written = word.slice(prefix.length);
  const name =
    options.nameOf(written) || (options.isOpen && written) || fail(`E518: Unknown option: ${word || setting}`);
  const old = options.get(name) ?? (text === undefined ? false : '');
  const isFlag = typeof old === 'boolean';
  if (isFlag ? text !== undefined : prefix || suffix === '!') fail(`E474: Invalid argument: ${setting}`);
  vim.spendOn(`${old}`, text);
  if (/[&<]/.test(suffix)) options.set(name, options.initial(name) ?? old);
  else if (text !== undefined) {
    options.set(name, operator ? combine(old, operator, text) : text);
    vim.host.onSet?.(vim, name, `${options.get(name)}`);
  } else if (isFlag && suffix !== '?') options.set(name, suffix || prefix === 'inv' ? !old : !prefix);
  else return writeOption(options, name);
  return undefined;
}

/** `:set`. Unlike Vim, it carries on after an argument that it cannot use, since an editor may lack many options. */
export function setOptions(vim: Interpreter, settings: readonly string[]): void {
  const { options } = vim.variables;
  const faults: string[] = [];
  const shown = settings.flatMap((setting) => {
    try {
      return applySetting(vim, setting) ?? [];
    } catch (failure) {
      if (!vim.isFault(failure) || failure instanceof LimitError) throw failure;
      faults.push(failure.message);
      return [];
    }
  });
  if (faults.length) fail(faults.join('; '));
  if (!settings.length) shown.push(...options.changed().map((name) => writeOption(options, name)));
  if (shown.length) vim.print(shown.join('  '));
}
