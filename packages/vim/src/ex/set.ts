import { fail } from '../base/failure.ts';
import { defaultOptions, shortNames } from '../base/options.ts';
import type { VimOptionValue } from '../base/types.ts';
import type { Engine } from '../engine/engine.ts';
import type { ExCommand } from '../engine/tables.ts';

const largestNumber = 9999;

/** An option's full name, if there is such an option. */
export function optionName(vim: Engine, name: string): string | undefined {
  const names = Object.keys(defaultOptions);
  const added = Object.entries(vim.tables.options).find(([full, { short }]) => name === full || name === short);
  return added?.[0] ?? (names.includes(name) ? name : names[shortNames.split(' ').indexOf(name)]);
}

/** Gives an option a value, which is read as the option's type. */
export function setOption(vim: Engine, name: string, given: VimOptionValue): void {
  const type = typeof vim.option(name);
  const value = type === 'string' ? `${given}` : type === 'boolean' ? !!Number(given) : Number(given);
  const least = name === 'tabstop' ? 1 : name in defaultOptions ? 0 : -Infinity;
  const most = name in defaultOptions && name !== 'timeoutlen' ? largestNumber : Infinity;
  if (typeof value === 'number' && !(/^-?\d+$/.test(`${given}`) && value >= least && value <= most)) {
    fail(`E474: Invalid argument: ${name}=${given}`);
  }
  vim.tables.options[name]?.onChange?.(vim, value);
  vim.options[name] = value;
}

/** An option as `:set` writes it. */
export function writeOption(vim: Engine, name: string): string {
  const value = vim.option(name);
  return typeof value === 'boolean'
    ? value
      ? name
      : `no${name}`
    : `${name}=${`${value}`.replace(/[ \\|"]/g, '\\$&')}`;
}

function combine(old: VimOptionValue, operator: string, text: string): VimOptionValue {
  const number = Number(text);
  if (typeof old === 'number') return operator === '+' ? old + number : operator === '-' ? old - number : old * number;
  const items = `${old}`.split(',').filter((item) => item && item !== text);
  return (operator === '+' ? [...items, text] : operator === '-' ? items : [text, ...items]).join(',');
}

/** Applies one argument of `:set`. Returns what it shows, if anything. */
function applySetting(vim: Engine, setting: string): string | undefined {
  const [, word = '', suffix, operator, text] = /^(\w*)(?:([!?&])(?:vim?)?|([-+^]?)[=:](.*))?$/s.exec(setting) ?? [];
  const prefix = optionName(vim, word) ? '' : (/^(no|inv)/.exec(word)?.[0] ?? '');
  const name = optionName(vim, word.slice(prefix.length)) ?? fail(`E518: Unknown option: ${word || setting}`);
  const old = vim.option(name) as VimOptionValue;
  const isFlag = typeof old === 'boolean';
  if (isFlag ? text !== undefined : prefix || suffix === '!') fail(`E474: Invalid argument: ${setting}`);
  if (suffix === '&')
    setOption(vim, name, vim.tables.options[name]?.initial ?? Object.getPrototypeOf(vim.options)[name]);
  else if (text !== undefined)
    setOption(vim, name, operator ? combine(old, operator, text) : text.replace(/\\(.)/g, '$1'));
  else if (isFlag && suffix !== '?') setOption(vim, name, suffix || prefix === 'inv' ? !old : !prefix);
  else return writeOption(vim, name);
  return undefined;
}

/** `:set`. Unlike Vim, it carries on after an argument that it cannot use, since many of Vim's options are not here. */
export const set: ExCommand = (vim, { argument }) => {
  const settings = argument.replace(/(^|\s)".*/, '').match(/(?:\\.|\S)+/g) ?? [];
  const faults: string[] = [];
  const shown = settings.flatMap((setting) => {
    try {
      return applySetting(vim, setting) ?? [];
    } catch (failure) {
      faults.push((failure as Error).message);
      return [];
    }
  });
  if (faults.length) fail(faults.join('; '));
  if (!settings.length) shown.push(...Object.keys(vim.options).map((name) => writeOption(vim, name)));
  if (shown.length) vim.echo(shown.join('  '));
};
