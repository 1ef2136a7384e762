import { defaultOptions, type Options } from '../../base/options.ts';
import type { VimOptionValue } from '../../base/types.ts';
import type { AddedOption } from '../../context/context.ts';
import { pageWide } from '../../context/page-wide.ts';
import { builtInOption, optionValue } from '../../ex/options.ts';
import { controllerOf } from '../../view/controller.ts';
import { adapterOf, type LibraryEditor } from '../adapter.ts';

// `Vim.defineOption`, `setOption` and `getOption`, for a host's options and for Vim's own.

type Scope = { readonly scope?: 'local' | 'global' | string };

interface HostOption {
  readonly type: string;
  readonly initial: unknown;
  /** Keeps the value itself: it is called with one to set it, and with undefined to give it. */
  readonly callback?: (value: unknown, cm?: LibraryEditor) => unknown;
  value?: unknown;
}

/** By name and alias. The first are the library's own that Vim lacks here. */
const hostOptions = new Map<string, HostOption>([
  ['insertModeEscKeysTimeout', { type: 'number', initial: 200, value: 200 }],
  ['pcre', { type: 'boolean', initial: false, value: false }],
  ['filetype', { type: 'string', initial: '', value: '' }],
]);

const unknownOption = (name: string): Error => new Error(`Unknown option: ${name}`);

function setBuiltIn(
  written: string,
  given: unknown,
  cm: LibraryEditor | undefined,
  { scope }: Scope,
): Error | undefined {
  const name = builtInOption(written);
  if (!name) return unknownOption(written);
  try {
    const value = optionValue(name, (given ?? true) as VimOptionValue, (defaultOptions as Options)[name]);
    if (scope !== 'local') pageWide.options = { ...pageWide.options, [name]: value };
    const vim = cm && controllerOf(cm.cm6).vim;
    if (vim && scope !== 'global') vim.act(() => Object.assign(vim.options, { [name]: value }));
    return undefined;
  } catch {
    return new Error(`Invalid argument: ${written}=${given}`);
  }
}

/** Sets an option for the page, and for `cm` too. As in the library, a fault is returned and not thrown. */
export function setOption(name: string, given: unknown, cm?: LibraryEditor, { scope }: Scope = {}): Error | undefined {
  const option = hostOptions.get(name);
  if (!option) return setBuiltIn(name, given, cm, { scope });
  const isFlag = option.type === 'boolean';
  if (isFlag && given && given !== true) return new Error(`Invalid argument: ${name}=${given}`);
  const value = isFlag ? given !== false : given;
  const local = scope === 'global' ? undefined : cm;
  if (option.callback) {
    if (scope !== 'local') option.callback(value, undefined);
    if (local) option.callback(value, local);
  } else {
    if (scope !== 'local') option.value = value;
    if (local) Object.assign(local.state.vim.options, { [name]: { value } });
  }
  return undefined;
}

/** An option's value in `cm`, or else in the page. */
export function getOption(name: string, cm?: LibraryEditor, { scope }: Scope = {}): unknown {
  const option = hostOptions.get(name);
  const local = scope === 'global' ? undefined : cm;
  if (!option) {
    const full = builtInOption(name);
    if (!full) return unknownOption(name);
    const vim = local && controllerOf(local.cm6).vim;
    if (vim && Object.hasOwn(vim.options, full)) return vim.options[full];
    return scope === 'local'
      ? undefined
      : (pageWide.options[full] ?? (vim?.options ?? (defaultOptions as Options))[full]);
  }
  const own = local && (option.callback ? option.callback(undefined, local) : local.state.vim.options[name]?.value);
  return own !== undefined || scope === 'local' ? own : option.callback ? option.callback(undefined) : option.value;
}

/** Adds an option. */
export function defineOption(
  name: string,
  initial: unknown,
  type = 'string',
  aliases: readonly string[] = [],
  callback?: HostOption['callback'],
): void {
  if (initial === undefined && !callback) throw new Error('defaultValue is required unless callback is provided');
  const option = { type, initial, callback };
  for (const each of [name, ...aliases]) hostOptions.set(each, option);
  if (initial) setOption(name, initial);
}

/** Gives each of the host's options its first value again. */
export function resetOptions(): void {
  for (const option of hostOptions.values()) option.value = option.initial;
}

/** The host's options, as `:set` knows them. */
export function optionsForSet(): Record<string, AddedOption> {
  const entries = [...hostOptions].map(([name, { type }]): [string, AddedOption] => {
    const asType = (value: unknown): VimOptionValue =>
      type === 'boolean' ? !!value : type === 'number' ? Number(value ?? 0) : `${value ?? ''}`;
    return [
      name,
      {
        initial: asType(hostOptions.get(name)?.initial),
        read: (vim) => asType(getOption(name, adapterOf(vim.host))),
        onChange: (vim, value) => setOption(name, value, adapterOf(vim.view)),
      },
    ];
  });
  return Object.fromEntries(entries);
}
