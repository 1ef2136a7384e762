import { toText } from '@markeys/vimscript';
import { hasFlag, type Mapping } from '../base/mappings.ts';
import { isText, type Key, keysToText, textToKeys } from '../base/notation.ts';
import type { Context } from './context.ts';
import type { Remap } from './reading.ts';

/** The keys that a mapping or abbreviation stands for. An `<expr>` can neither edit nor move the cursor. */
export function meaningOf(vim: Context, mapping: Mapping): readonly Key[] {
  const { command, to } = mapping;
  if (!command || !hasFlag(mapping, 'expr')) return to;
  const {
    cursor,
    goal,
    memory,
    settings: { script },
  } = vim;
  const { isTextLocked } = memory;
  memory.isTextLocked = true;
  try {
    const expression = script.parseExpression(keysToText(to));
    return textToKeys(toText(script.within({ onError: 'all' }, { script: command.script }, expression)));
  } finally {
    [memory.isTextLocked, vim.cursor, vim.goal] = [isTextLocked, cursor, goal];
  }
}

/** Which mappings apply to those keys. */
export const remapOf = (mapping: Mapping): Remap => (hasFlag(mapping, 'script') ? 'script' : mapping.remap);

/**
 * Expands the abbreviation that `typed` ends in, if `key` ends a word, by putting keys before the others. Returns
 * whether it did; `key` then comes again after them.
 */
export function expandAbbreviation(vim: Context, mode: 'i' | 'c', typed: () => string, key: Key): boolean {
  const { input, settings } = vim;
  if (!settings.abbreviations.all.length || !(input.mayAbbreviate || key === '<C-]>')) return false;
  const isWord = (char = ''): boolean => vim.classOf(char) > 1;
  if (isText(key) ? isWord(key) || key.length > 2 : !/^<(Esc|CR|Tab|C-[oj\]]|F\d+)>$/.test(key)) return false;
  const before = [...typed().slice(-100)];
  let start = before.length - 1;
  // After a word's last character, those before are all of one kind. After any other, they are all but blanks.
  const kind = isWord(before.at(-1)) ? isWord(before.at(-2)) : undefined;
  while (
    start > 0 &&
    /\S/.test(before[start - 1] as string) &&
    (kind === undefined || isWord(before[start - 1]) === kind)
  )
    start--;
  const found = start >= 0 && settings.abbreviations.longest(mode, before.slice(start));
  if (!found || found.from.length !== before.length - start) return false;
  const remap = remapOf(found);
  if (key !== '<C-]>') input.prepend([key], false);
  try {
    input.prepend(meaningOf(vim, found), remap === true ? 'unabbreviated' : remap);
  } catch (failure) {
    if (!settings.script.isOrdinary(failure)) throw failure;
    settings.script.raise(failure);
    input.abandon();
  }
  input.prepend(
    found.from.map(() => '<BS>'),
    false,
  );
  return true;
}
