// @vitest-environment happy-dom
import { EditorSelection, EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { editor } from './headless.ts';

test.each([
  ['a column', [1, 3, 6, 8], 'd$p', 'adbc\nehfg'],
  ['ranges of any shape', [0, 1, 2, 4, 6, 7], 'd', 'b\negh'],
  ['ranges of any shape', [0, 1, 6, 8], 'lU', 'ABcd\neFGH'],
  ['ranges of any shape', [0, 1, 6, 8], 'cXY<Esc>', 'XYbcd\neXYh'],
])('[VIM-1.7] with %s selected, each is operated on', (_, ends, keys, expected) => {
  const { view, type } = editor('abcd\nefgh');
  const ranges = ends.flatMap((from, index) => (index % 2 ? [] : EditorSelection.range(from, ends[index + 1])));
  view.dispatch({ selection: EditorSelection.create(ranges), userEvent: 'select.pointer' });
  expect(type(keys).replaceAll('‸', '')).toBe(expected);
});

test('[VIM-6.18] with CRLF as the line separator, lines and positions stay right', () => {
  const { view, type } = editor('‸', { extensions: EditorState.lineSeparator.of('\r\n') });
  type('i- a<CR>b<Esc>ggyjGp:%s/b/c\\rd/<CR>gg$\\bGgcc');
  expect(view.state.sliceDoc()).toBe('- **a**\r\n- c\r\nd\r\n- a\r\n- c\r\n<!-- d -->');
});
