// @vitest-environment happy-dom
import { EditorSelection } from '@codemirror/state';
import { expect, test, vi } from 'vitest';
import { describe as describeKeys, loadDescriptions } from '../../../vim/src/reference/hints.ts';
import { vimExtension } from '../../src/vim/public.ts';
import { after, editor } from './headless.ts';

// The examples in docs/vim.md run in the browser tests.

const extended = (marked, extension, options) => editor(marked, { extensions: [vimExtension(extension)], ...options });

test('[VIM-5.2] an extension belongs to the editors that have it', () => {
  expect(extended('‸ab', { actions: { x: 'dd' } }).type('x')).toBe('‸');
  expect(after('‸ab', 'x')).toBe('‸b');
});

test('[VIM-5.2] a command that returns false leaves the keys their meaning', () => {
  const { type } = extended('‸ab', { actions: { '~': (vim) => vim.cursor > 0 && vim.edit({ from: 0, insert: '!' }) } });
  expect(type('~~')).toBe('!A‸b');
});

test('[VIM-5.4] a command that throws or leads outside the text gets a message, and the editor carries on', () => {
  const { type, messages } = extended('‸ab', {
    actions: { Q: () => JSON.parse('{'), K: (vim) => vim.setMode('nope') },
    motions: { gz: () => ({ to: 99 }) },
  });
  expect(type('QKdgzx')).toBe('‸b');
  expect(messages).toEqual([
    expect.stringContaining('JSON'),
    'There is no mode "nope"',
    '"gz" leads to 99, which is outside the document',
  ]);
});

test.each([{ actions: { '': 'x' } }, { motions: { '2x': () => null } }, { exCommands: { 'a b': () => {} } }])(
  '[VIM-5.4] %j is refused',
  (extension) => expect(() => vimExtension(extension)).toThrow(/cannot/),
);

test('[VIM-5.6] an extension adds options and sees raw command lines, from a vimrc too', () => {
  const seen = [];
  const extension = {
    options: { theme: { initial: '', short: 'thm', onChange: (_vim, value) => seen.push(value) } },
    exCommands: {
      'th[eme]': { wholeLine: true, run: (_vim, { name, argument }) => seen.push(`${name}: ${argument}`) },
    },
    onCommandLine: (_vim, line) => /^\w+\.\w+\(/.test(line) && seen.push(line) > 0,
  };
  const { type, messages } = extended('‸', extension, { vimrc: 'set thm=c\nth on' });
  type(':the match A /a|b/<CR>:theme.keyword("a|b")<CR>:set theme?<CR>');
  expect([seen, messages]).toEqual([['c', 'theme: on', 'theme: match A /a|b/', 'theme.keyword("a|b")'], ['theme=c']]);
});

function withFiles(marked, contents) {
  const files = new Map(Object.entries(contents));
  const read = async (name) => files.get(name);
  const write = async (name, text) => {
    if (name === 'full') throw new Error('The disk is full');
    files.set(name, text);
  };
  const quits = [];
  return {
    files,
    quits,
    ...extended(marked, { files: { read, write }, onQuit: (_view, options) => quits.push(options) }),
  };
}

test.each([
  [':r b<CR>', 'a\n‸1\n2\nz'],
  [':0r b|2d<CR>', '1\n‸a\nz'],
  [':e b<CR>', '‸1\n2\n'],
  [':source keys<CR>', '‸z'],
])('[VIM-5.3] %s reads through the host', async (keys, expected) => {
  const { type, shown } = withFiles('‸a\nz', { b: '\ufeff1\r\n2\r\n', keys: 'nmap Q dd\nnormal Q' });
  type(keys);
  await vi.waitFor(() => expect(shown()).toBe(expected));
});

test('[VIM-5.3] writing goes through the host, and a failed write does not quit', async () => {
  const { type, files, quits, messages } = withFiles('‸a\nb', {});
  type(':wq full<CR>:2w part<CR>:wq all<CR>');
  await vi.waitFor(() => expect(quits).toEqual([{ force: false }]));
  expect([...files]).toEqual([
    ['part', 'b\n'],
    ['all', 'a\nb'],
  ]);
  expect(messages).toContain('The disk is full');
});

test.each([
  [':r none<CR>', "E484: Can't open file none"],
  [':source bad<CR>', 'bad:2: E492: Not an editor command: nope'],
  [':source loop<CR>', 'loop:1: E169: Command too recursive'],
  [':w !rm<CR>', 'There is no shell'],
])('[VIM-5.3] %s says why it failed', async (keys, message) => {
  const { type, messages, shown } = withFiles('‸a', { bad: 'set sw=1\nnope', loop: 'source loop' });
  type(keys);
  await vi.waitFor(() => expect([messages, shown()]).toEqual([[message], '‸a']));
});

test('[VIM-5.5] every built-in key is in the reference', async () => {
  const descriptions = await loadDescriptions(editor('').vim.settings.dialect);
  const commands = [...editor('').vim.tables.keys.values()].flatMap((table) => [...table.commands.values()]);
  const missing = commands.filter(
    ({ keys }) => !/^<(Plug|Cmd|Select)>/.test(keys[0]) && !describeKeys(descriptions, keys),
  );
  expect(missing.map(({ name }) => name)).toEqual([]);
});

test.each([
  ['dw', '‸b\n‸d'],
  ['cwx<BS>yz<Esc>', 'y‸z b\ny‸z d'],
  ['A!<Esc>.', 'a b!‸!\nc d!‸!'],
  ['xu', '‸a b\n‸c d'],
  ['<Esc>x', '‸ b\nc d'],
])('[VIM-1.7] %s acts at each of several cursors', (keys, expected) => {
  const { view, type } = editor('a b\nc d');
  view.dispatch({ selection: EditorSelection.create([EditorSelection.cursor(0), EditorSelection.cursor(4)]) });
  expect(type(keys)).toBe(expected);
});
