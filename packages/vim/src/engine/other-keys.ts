import { fail } from '@markeys/vimscript';
import { isText, type Key } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import type { Reading } from '../context/reading.ts';
import type { Machine } from './machine.ts';

/** Vim's keys for tags, files, tab pages, spelling, diffs and manuals. */
const unsupported = /^(K|<C-[\]t^]>|g([\]fFtTs]|<C-\]>|<Tab>)|z([=gGwW]|u.)|[[\]][scfS])$/;

/** Offers keys to what a host has defined in the stock library. Returns whether they were known there. */
export function* offerKeys(vim: Machine, keys: readonly Key[], input: VimInput): Reading<boolean> {
  const otherKeys = vim.tables.definitions.find((each) => each.otherKeys)?.otherKeys;
  return !!otherKeys && !(vim.visualKind && isText(keys[0] ?? '')) && (yield* otherKeys(vim, keys, input));
}

/** Keys that are no command. One that is neither a character nor Vim's may mean something to the browser or the host. */
export function* runOtherKeys(vim: Machine, keys: readonly Key[], input: VimInput): Reading {
  const { cursor, doc } = vim;
  const [first = ''] = keys;
  if (keys.at(-1) === '<Esc>') fail();
  // The library takes any key after a bracket, and does nothing for most.
  if ((yield* offerKeys(vim, keys, input)) && (!/^[[\]]/.test(first) || vim.cursor !== cursor || vim.doc !== doc))
    return;
  const name = keys.join('') + (keys.join('') === 'zu' ? yield 'key' : '');
  // In a script it is a failure like any other, with no message.
  if (unsupported.test(name) && !vim.input.isNested) fail(`${name} is not supported`);
  if (keys.length > 1 || isText(first) || vim.input.isNested) fail();
  vim.passOn(first);
}
