import { fail, type OptionStore, toText } from '@markeys/vimscript';
import { defaultOptions, shortNames } from '../base/options.ts';
import type { VimOptionValue } from '../base/types.ts';
import type { Context } from '../context/context.ts';

const validValues: Readonly<Record<string, RegExp>> = {
  nrformats: /^((alpha|octal|hex|bin|unsigned|blank)(,|$))*$/,
  whichwrap: /^[bshl<>~[\],]*$/,
};
const largestNumber = 9999;
const builtInNames = Object.keys(defaultOptions);

/** The full name of one of Vim's own options. */
export const builtInOption = (written: string): string | undefined =>
  builtInNames.includes(written) ? written : builtInNames[shortNames.split(' ').indexOf(written)];

function nameOf({ settings }: Context, written: string): string | undefined {
  const added = Object.entries(settings.addedOptions).find(
    ([full, { short }]) => written === full || written === short,
  );
  return added?.[0] ?? builtInOption(written);
}

/** A value as one of the type that an option's `present` one has. Fails if it is out of range. */
export function optionValue(name: string, given: VimOptionValue, present: unknown): VimOptionValue {
  const type = typeof present;
  const value = type === 'string' ? `${given}` : type === 'boolean' ? !!Number(given) : Number(given);
  const least = name === 'tabstop' ? 1 : name in defaultOptions && name !== 'softtabstop' ? 0 : -Infinity;
  const most = name in defaultOptions && name !== 'timeoutlen' ? largestNumber : Infinity;
  if (typeof value === 'number' && value < least) fail(`E487: Argument must be positive: ${name}=${given}`);
  if (validValues[name]?.test(`${value}`) === false) fail(`E474: Invalid argument: ${name}=${given}`);
  if (typeof value === 'number' && !(/^-?\d+$/.test(`${given}`) && value <= most)) {
    fail(`E474: Invalid argument: ${name}=${given}`);
  }
  return value;
}

function setOption(vim: Context, name: string, given: VimOptionValue): void {
  const value = optionValue(name, given, vim.option(name));
  const added = vim.settings.addedOptions[name];
  added?.onChange?.(vim, value);
  if (!added?.read) vim.options[name] = value;
  if (name === 'filetype' && !vim.memory.isInVimrc) vim.settings.extras?.applyFiletype(vim);
}

/** An editor's options, as Vim script sees them. */
export function optionStore(vim: Context): OptionStore {
  const { settings } = vim;
  const others = (name: string): OptionStore | undefined =>
    name in defaultOptions || name in settings.addedOptions ? undefined : settings.extras?.options(vim);
  return {
    nameOf: (written) => nameOf(vim, written) ?? others(written)?.nameOf(written),
    get: (name) => others(name)?.get(name) ?? vim.option(name),
    set(name, value) {
      const store = others(name);
      // A vimrc may be written for another Vim, which does no harm in an option that has no effect here.
      if (typeof value !== 'object' && !(store && vim.memory.isInVimrc)) settings.extras?.checkOption(name, `${value}`);
      if (store) store.set(name, value);
      else setOption(vim, name, typeof value === 'object' ? toText(value) : value);
    },
    // Scripts are written for Vim's own values, which are not all those that an editor starts with.
    initial: (name) =>
      settings.addedOptions[name]?.initial ??
      settings.extras?.options(vim).initial(name) ??
      Object.getPrototypeOf(vim.options)[name],
    // What a vimrc sets is meant for this text.
    isLocal: (name) => !vim.memory.isInVimrc && !!settings.extras?.options(vim).isLocal?.(name),
    changed: () => Object.keys(vim.options),
  };
}
