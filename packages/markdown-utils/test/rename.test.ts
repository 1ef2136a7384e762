import { expect, test } from 'vitest';
import { renamableAt } from '../src/index.ts';
import { stateOf } from './run.ts';

function renamed(marked, name) {
  const state = stateOf(marked);
  const changes = renamableAt(state.doc, state.selection.main.head)?.rename(name);
  return changes && state.update({ changes }).newDoc.toString().replaceAll('\n', '⏎');
}

test.each([
  ['# O‸ld⏎[Old](#old) [it](#old) `[a](#old)`', 'A & B', '# A & B⏎[A & B](#a--b) [it](#a--b) `[a](#old)`'],
  ['Old⏎===⏎⏎[i‸t](#old)⏎⏎[r]: #old', 'New', 'New⏎===⏎⏎[it](#new)⏎⏎[r]: #new'],
  ['# ‸a⏎# a⏎[1](#a) [2](#a-1)', 'b', '# b⏎# a⏎[1](#b) [2](#a)'],
  ['# a‸⏎# b⏎[1](#a) [2](#b)', 'b', '# b⏎# b⏎[1](#b) [2](#b-1)'],
  ['# Caf‸é⏎[1](#caf%C3%A9) [2](b.md#café) [[#Café]]', 'Tea', '# Tea⏎[1](#tea) [2](b.md#café) [[#Tea]]'],
  ['# ‸a⏎<a href="#a">1</a>', 'b', '# b⏎<a href="#b">1</a>'],
  ['[a][ONE] ![b][one] [one] [One][]⏎⏎[o‸ne]: x', '2', '[a][2] ![b][2] [one][2] [One][2]⏎⏎[2]: x'],
  ['a[^‸1] b[^1] c[^10]⏎⏎[^1]: x', 'why', 'a[^why] b[^why] c[^10]⏎⏎[^why]: x'],
  ['pla‸in [text]', 'x', undefined],
  ['```⏎# co‸de⏎```', 'x', undefined],
])('renaming in %s [KEY-11.4]', (before, name, after) => expect(renamed(before, name)).toBe(after));

test.each([
  ['[‸a]: x⏎[b]: y', 'B', 'That label is taken'],
  ['[‸a]: x', 'b]', 'no brackets'],
  ['[^‸a]: x', 'b c', 'or spaces'],
  ['‸a⏎===', '- b', 'no heading'],
])('%s cannot be named %s [KEY-11.4]', (before, name, reason) => expect(() => renamed(before, name)).toThrow(reason));
