import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { findFaults } from '../src/lint.ts';

const stateOf = (text) => EditorState.create({ doc: text.replaceAll('⏎', '\n') });

/** The text after each fix of the only fault. */
async function afterFixes(text) {
  const [fault, ...others] = await findFaults(stateOf(text));
  expect(others).toEqual([]);
  return fault.actions.map(({ apply }) => {
    const view = {
      state: stateOf(text),
      dispatch(spec) {
        view.state = view.state.update(spec).state;
      },
      focus() {},
    };
    apply(view, fault.from, fault.to);
    return view.state.doc.toString().replaceAll('\n', '⏎');
  });
}

test.each([
  ['# Tea⏎[a](#tee)', ['# Tea⏎[a](#tea)', '# Tea⏎a']],
  ['[a][onn]⏎⏎[one]: x', ['[a][one]⏎⏎[one]: x', '[a][onn]⏎⏎[one]: x⏎⏎[onn]: ']],
  ['a[^1]⏎', ['a[^1]⏎⏎[^1]: ']],
  ['#\xa0Tea', ['# Tea']],
  ['> -\xa0milk', ['> - milk']],
])('the fixes of %s [KEY-11.6]', async (text, fixed) => expect(await afterFixes(text)).toEqual(fixed));

test.each([
  '# Café⏎[a](#caf%C3%A9) [b](#) [c](#top) [d](other.md#gone)',
  '# a⏎# a⏎[second](#a-1) <a id="own"></a> [own](#own)',
  '[A][ONE  two] [just brackets] grid[x][y] - [ ] b⏎⏎[one two]: x',
  '`[a](#gone)`⏎⏎```⏎[a][gone] [^1]⏎#\xa0a⏎```',
])('%s has no fault [KEY-11.6]', async (text) => expect(await findFaults(stateOf(text))).toEqual([]));

test('a long search gives up when the text has changed [KEY-11.6]', async () => {
  const state = stateOf('[a](#gone)⏎⏎'.repeat(5000));
  expect(await findFaults(state, () => true)).toEqual([]);
  expect(await findFaults(state)).toHaveLength(200);
});
