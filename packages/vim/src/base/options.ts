import { defaultKeywordOption } from '@markeys/patterns';
import type { VimOptionValue } from './types.ts';

/** The built-in options and their initial values. */
export const defaultOptions = {
  autoindent: true,
  clipboard: '',
  expandtab: true,
  filetype: '',
  gdefault: false,
  hlsearch: true,
  ignorecase: true,
  inccommand: 'nosplit',
  incsearch: true,
  iskeyword: defaultKeywordOption,
  joinspaces: false,
  jumplabels: 'asdfghjklqwertyuiopzxcvbnm',
  langmap: '',
  modifiable: true,
  nrformats: 'bin,hex',
  number: false,
  relativenumber: false,
  report: 2,
  scrolloff: 0,
  shiftround: false,
  shiftwidth: 2,
  smartcase: true,
  softtabstop: 0,
  startofline: true,
  tabstop: 4,
  textwidth: 80,
  timeout: true,
  timeoutlen: 1000,
  whichwrap: 'b,s',
  wrap: false,
  wrapscan: true,
  yankflash: 150,
};

/** The built-in options, and those that extensions add. */
export type Options = typeof defaultOptions & Record<string, VimOptionValue | undefined>;

/** The options' short names, in the order of `defaultOptions`. */
export const shortNames =
  'ai cb et ft gd hls ic icm is isk js jumplabels lmap ma nf nu rnu report so sr sw scs sts sol ts tw to tm ww wrap ws yankflash';

/** What a `langmap` value turns a typed character into, if anything. */
export function applyLangmap(langmap: string, char: string): string | undefined {
  for (const [part] of langmap.matchAll(/(?:\\.|[^,])+/gu)) {
    const items: string[] = part.match(/\\.|./gu) ?? [];
    const middle = items.indexOf(';');
    const plain = items.map((item) => item.replace(/^\\(?=.)/u, ''));
    const index = plain.findIndex((item, at) => item === char && (middle < 0 ? at % 2 === 0 : at < middle));
    if (index >= 0) return plain[middle < 0 ? index + 1 : middle + 1 + index];
  }
  return undefined;
}
