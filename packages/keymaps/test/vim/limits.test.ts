// @vitest-environment happy-dom
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyMakers } from '../../../../conformance/vim-samples.mjs';
import { ScriptError } from '../../../vimscript/src/index.ts';
import { editor } from './headless.ts';

// Whether the keys or the seconds run out first depends on the machine; both messages start with "Stopped".
test.each([
  ['yy99999999p', 'E1240'],
  ['<C-v>jy99999999p', 'E1240'],
  ['99999999ix<Esc>', 'E1240'],
  ['99999999ox<Esc>', 'E1240'],
  ['999999ix<BS><Esc>', 'Stopped'],
  ['V99999999>', 'E1240'],
  [':right 99999999999<CR>', 'E1240'],
  ['qaq99999999@a', 'Stopped'],
  ['qalhq99999999@a', 'Stopped'],
  ['qaqqalh@aq@a', 'Stopped'],
  [':let @a = ":normal @a\\r"<CR>@a', 'E192'],
  [':command A A<CR>:A<CR>', 'E169'],
])('[VIM-6.10] %s stops with a message', (keys, message) => {
  const { type, messages, vim } = editor('‸ab\ncd');
  type(keys);
  expect([messages.at(-1), vim.mode]).toEqual([expect.stringContaining(message), 'normal']);
  expect(vim.doc.length).toBeLessThan(10);
});

test.each([
  ['99999999j', 'a a\n‸b a'],
  ['99999999w', 'a a\nb ‸a'],
  ['/a<CR>99999998n', '‸a a\nb a'],
  ['99999999x', '‸\nb a'],
  ['x99999999u', '‸a a\nb a'],
])('[VIM-6.10] %s goes as far as it can', (keys, expected) => expect(editor('‸a a\nb a').type(keys)).toBe(expected));

test('[VIM-6.10] a macro with a huge count ends at its first failure, with no message', () => {
  const { type, messages } = editor('‸a\nb\nc');
  expect([type('qa~jq99999999@a'), messages]).toEqual(['A\nB\n‸C', []]);
});

test.each([
  ['nmap a b\nnmap b a', 'E223: Recursive mapping'],
  ['nmap a lha', expect.stringMatching(/^Stopped/)],
])('[VIM-4.5] %j stops with a message', (vimrc, message) => {
  const { type, messages } = editor('‸xy', { vimrc });
  expect([type('ax').replace('‸', '').length, messages]).toEqual([1, [message]]);
});

test.each(['/\\(<CR>', ':s/a\\{/x/<CR>', ':g/[b-a]/d<CR>', 'd/\\%q<CR>', ':s/a/\\=1+/<CR>'])(
  '[VIM-2.4] %s gets a message and changes nothing',
  (keys) => {
    const { type, messages } = editor('‸ab ab');
    expect([type(`/b<CR>0${keys}`), messages.at(-1)]).toEqual(['‸ab ab', expect.stringMatching(/^E\d+: /)]);
  },
);

const awkward = [
  '',
  'a'.repeat(3000),
  '> > - 1. a\n> >   - b',
  '| a |\n|-|-|\n| 1 | 2 | 3',
  '```\n# open',
  '👍🏽😀e\u0301 *表*\n\t😀\n\n# 😀\n- [ ] 😀',
];
const extraKeys =
  `]] [[ ]b ]| [i di* dah ci| yar viQ ysiw* yss) ds* cs*_ VS] \\b \\x \\t zc zM zo gcc =j gJ <C-v> v V <Esc> <C-o> . u <C-r> q @ " ' o O <CR> <Tab> <BS> 😀 r😀 gv gn U`.split(
    ' ',
  );

/** Seeded runs of keys, from the recorder's kinds and Markdown's. */
function randomKeys(seed) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 400 });
  const pick = (choices) => choices[dice.pop() % choices.length];
  const makers = Object.values(keyMakers(pick));
  return Array.from({ length: 10 }, () => pick([() => pick(extraKeys), pick(makers)])()).join('');
}

const seeds = Array.from({ length: Number(process.env.MARKEYS_FUZZ_RUNS ?? 300) }, (_, seed) => seed);

test('[VIM-6.11] random keys raise no exception, split no character, and can all be undone', () => {
  for (const seed of seeds) {
    const text = awkward[seed % awkward.length];
    const keys = randomKeys(seed);
    const { type, view, vim } = editor(text, { onOpenLink: () => {} });
    const faults = [];
    vim.report = (failure) =>
      failure instanceof ScriptError || failure.name === 'PatternError' || faults.push(failure.stack);
    const isWhole = !/\p{Cs}/u.test(type(keys));
    type('<Esc><Esc><C-c><Esc>9999u');
    expect({ keys, faults, isWhole, text: view.state.doc.toString() }).toEqual({
      keys,
      faults: [],
      isWhole: true,
      text,
    });
  }
}, 600_000);

test('[VIM-6.9] no key and no ex command changes a read-only editor', () => {
  for (const seed of seeds) {
    const text = awkward[seed % awkward.length];
    const keys = randomKeys(seed);
    const { type, view } = editor(text, { extensions: [EditorState.readOnly.of(true)] });
    const { doc } = view.state;
    type(keys);
    expect(view.state.doc === doc, keys).toBe(true);
  }
}, 600_000);
