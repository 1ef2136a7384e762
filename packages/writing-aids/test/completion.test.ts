import { CompletionContext } from '@codemirror/autocomplete';
import { expect, test } from 'vitest';
import { stateOf } from '../../markdown-utils/test/run.ts';
import { markdownCompletions } from '../src/completion.ts';

const targets = '# Q &amp; *A*⏎# b⏎# b⏎⏎[One]: x⏎⏎[^n]: y⏎⏎~~~pyret⏎# code⏎~~~⏎⏎';

test.each([
  ['[a](#‸', ['q--a', 'b', 'b-1']],
  ['[a][‸]', ['One']],
  ['a[^‸', ['n']],
  ['```pyr‸', ['pyret']],
  ['- ```typ‸', ['typescript']],
  ['```‸', undefined],
  ['```js‸', undefined],
  ['```⏎[a](#‸⏎```', undefined],
  ['`[a](#‸`', undefined],
  ['a #‸', undefined],
])('what is offered at %s [KEY-11.3]', (text, labels) => {
  const state = stateOf(targets + text);
  const result = markdownCompletions(new CompletionContext(state, state.selection.main.head, false));
  expect(result?.options.map(({ label }) => label)).toEqual(labels);
});
