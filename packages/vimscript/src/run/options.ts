import { defaultKeywordOption } from '@markeys/patterns';
import { runtimeRoot } from '../base/paths.ts';
import { toNumber } from '../base/values.ts';

/** The value of an option, whose type is the option's. */
export type OptionValue = string | number | boolean;

/** Where `:set` and `&name` find options. */
export interface OptionStore {
  /** Whether setting an option that it does not have makes one. */
  readonly isOpen?: boolean;
  /** The full name of an option that it has. */
  nameOf(written: string): string | undefined;
  get(name: string): OptionValue | undefined;
  /** Reads the value as the option's type. Throws to refuse it. */
  set(name: string, value: OptionValue): void;
  /** The value that `:set name&` gives. */
  initial(name: string): OptionValue | undefined;
  /** The names of the options that have been set. */
  changed(): string[];
}

/** The options that scripts can read before they set them: name, short name and value. */
const knownOptions: readonly [string, string, OptionValue][] = [
  ['ambiwidth', 'ambw', 'single'],
  ['background', 'bg', 'light'],
  ['buftype', 'bt', ''],
  ['columns', 'co', 80],
  ['compatible', 'cp', false],
  ['conceallevel', 'cole', 0],
  ['cpoptions', 'cpo', 'aABceFs'],
  ['diff', 'diff', false],
  ['encoding', 'enc', 'utf-8'],
  ['expandtab', 'et', false],
  ['fileencoding', 'fenc', ''],
  ['fileformat', 'ff', 'unix'],
  ['filetype', 'ft', ''],
  ['foldenable', 'fen', true],
  ['foldmethod', 'fdm', 'manual'],
  ['foldtext', 'fdt', 'foldtext()'],
  ['helplang', 'hlg', ''],
  ['ignorecase', 'ic', false],
  ['isident', 'isi', defaultKeywordOption],
  ['iskeyword', 'isk', defaultKeywordOption],
  ['isprint', 'isp', '@,161-255'],
  ['lisp', 'lisp', false],
  ['magic', 'magic', true],
  ['runtimepath', 'rtp', runtimeRoot],
  ['shell', 'sh', 'sh'],
  ['shiftwidth', 'sw', 8],
  ['spell', 'spell', false],
  ['syntax', 'syn', ''],
  ['t_Co', 't_Co', 256],
  ['tabstop', 'ts', 8],
  ['termguicolors', 'tgc', false],
  ['textwidth', 'tw', 0],
  ['vartabstop', 'vts', ''],
];

/** Options that only remember their values, for scripts that run with no editor. */
export function inertOptions(): OptionStore {
  const values = new Map<string, OptionValue>();
  const named = (name: string): (typeof knownOptions)[number] | undefined =>
    knownOptions.find(([full, short]) => name === full || name === short);
  const initial = (name: string): OptionValue | undefined => named(name)?.[2];
  const get = (name: string): OptionValue | undefined => values.get(name) ?? initial(name);
  return {
    isOpen: true,
    nameOf: (written) => named(written)?.[0] ?? (values.has(written) ? written : undefined),
    get,
    set(name, value) {
      const type = typeof (get(name) ?? value);
      const number = typeof value === 'string' ? toNumber(value) : Number(value);
      values.set(name, type === 'string' ? `${value}` : type === 'number' ? number : number !== 0);
    },
    initial,
    changed: () => [...values.keys()],
  };
}
