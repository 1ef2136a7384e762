import { patternEnd } from '@markeys/patterns';
import type { Statement } from '@markeys/vimscript';
import type { Context } from '../context/context.ts';

/** Whether a line of commands may need the part of Vim that is loaded on first use, which it cannot wait for midway. */
export function needsExtras(vim: Context, line: string): boolean {
  const { script, extras, lazyKeys } = vim.settings;
  const { nameOf } = script.host.options;
  const isKnown = (word: string): boolean =>
    (nameOf(word) ?? nameOf(word.replace(/^(no|inv)/, '')) ?? 'filetype') !== 'filetype';
  const needs = ({ name, text = '' }: Statement): boolean => {
    const rest = text.replace(/^.*?[a-z]+!?\s*/, '');
    if (/^v?global$/.test(name)) return needsExtras(vim, rest.slice(patternEnd(rest, 1, rest.charAt(0)) + 1));
    if (name === 'normal') return /[:@]|[^ -\uffff]/.test(rest) || lazyKeys.some((keys) => rest.includes(keys));
    // With no meaning after the keys, it lists them.
    if (/map$|abbrev/.test(name) && !/\S\s+\S/.test(rest) && !name.includes('un')) return true;
    if (name.startsWith('set'))
      return rest.includes('&') || !(rest.replace(/["|].*/, '').match(/(?<!\S)\w+/g) ?? []).every(isKnown);
    return !name || /\\=|<expr>/i.test(text) || (name === 'put' && text.includes('='));
  };
  return !extras && script.language.parseLines([{ numbers: [1], text: line }]).some(needs);
}
