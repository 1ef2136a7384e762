import { expect, test } from 'vitest';
import { insertLinePrefix, toggleMarkdownSymbol } from '../src/public.ts';
import { run } from './run.ts';

test.each([
  ['wraps the selection', '«hello‸ world', '**', '**', '**«hello‸** world'],
  ['unwraps a selection with its markers', '«**hello**‸ world', '**', '**', '«hello‸ world'],
  ['unwraps a selection inside markers', '**«hello‸** world', '**', '**', '«hello‸ world'],
  ['puts the cursor in an empty pair', 'hello‸ world', '**', '**', 'hello**‸** world'],
  ['takes different ends', '«a‸', '[', ']()', '[«a‸]()'],
  ['takes a fence', '«a‸', '```\n', '\n```', '```⏎«a‸⏎```'],
  ['does not count one marker as both', '«**‸', '**', '**', '**«**‸**'],
  ['works on each cursor', 'a‸ b‸', '*', '*', 'a*‸* b*‸*'],
])('toggleMarkdownSymbol %s [KEY-1.1]', (_, before, prefix, suffix, after) => {
  expect(run(toggleMarkdownSymbol, before, prefix, suffix)).toBe(after);
});

test.each([
  ['prefixes a line', 'hello‸', '>', false, '> hello‸'],
  ['prefixes an empty line', '‸', '>', false, '> ‸'],
  ['skips empty lines among others', '«a⏎⏎b‸', '>', false, '> «a⏎⏎> b‸'],
  ['removes it where all have it', '«> a⏎⏎> b‸', '>', false, '«a⏎⏎b‸'],
  ['adds it where only some have it', '«> a⏎b‸', '>', false, '> «> a⏎> b‸'],
  ['stacks with the flag', '# a‸', '#', true, '## a‸'],
  ['starts a stack with a space', 'a‸', '#', true, '# a‸'],
  ['does not take emphasis for a bullet', '*a*‸', '*', false, '* *a*‸'],
  ['acts once on a line with two cursors', 'a‸b‸', '>', false, '> a‸b‸'],
])('insertLinePrefix %s [KEY-1.2]', (_, before, prefix, stacks, after) => {
  expect(run(insertLinePrefix, before, prefix, stacks)).toBe(after);
});
