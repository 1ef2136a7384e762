import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emacsLabel, emacsStrokes, emacsTable } from '../../emacs/src/base/notation.ts';
import { coreGroups } from '../../emacs/src/commands/groups.ts';
import { listSequences } from '../../keymap-core/src/commands/describe-keys.ts';
import { formatKeys } from '../../keymap-core/src/keys/labels.ts';
import { parseKeys } from '../../keymap-core/src/keys/notation.ts';
import { makeStroke } from '../../keymap-core/src/keys/stroke.ts';
import { bindSequence, stepSequence } from '../../keymap-core/src/keys/trie.ts';
import { markdownMode } from '../src/emacs/markdown-mode.ts';
import { shortcutsWithout } from '../src/shortcuts/index.ts';
import { markdownKeys } from '../src/shortcuts/markdown-keys.ts';
import { vscodeKeys } from '../src/vscode/keys.ts';

test.each([
  ['Mod-Shift-Alt-c', 'linux', ['Ctrl-Alt-Shift-c'], 'Ctrl+Alt+Shift+C'],
  ['Mod-Shift-Alt-c', 'mac', ['Alt-Meta-Shift-c'], '⌥⇧⌘C'],
  ['Shift-ß', 'linux', ['Shift-ß'], 'Shift+ß'],
  ['ctrl-c  Shift-b', 'linux', ['Ctrl-c', 'B'], 'Ctrl+C B'],
  ['Ctrl-- Ctrl-+ esc Up', 'linux', ['Ctrl--', 'Ctrl-+', 'Escape', 'ArrowUp'], 'Ctrl+- Ctrl++ Escape ↑'],
])('%s on %s is read and shown [KEY-3.2]', (written, platform, names, label) => {
  expect(parseKeys(written, platform)).toEqual(names);
  expect(formatKeys(names, platform)).toBe(label);
});

test('any text is either refused by name, or read as keys that read back the same [KEY-3.2]', () => {
  const piece = fc.constantFrom(
    'Ctrl',
    'Mod',
    'Shift',
    'Alt',
    'C',
    'M',
    '-',
    '-',
    '-',
    '+',
    ' ',
    'a',
    'B',
    'ß',
    'É',
    '👍',
    'F1',
    'Tab',
    'RET',
    '<',
    '>',
    'left',
    'constructor',
  );
  const property = fc.property(
    fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('')),
    (text) => {
      const readers = [
        [parseKeys, (names) => names.join(' ')],
        [(keys) => emacsStrokes(keys).map(({ name }) => name), emacsLabel],
      ];
      for (const [read, write] of readers) {
        let names = [];
        try {
          names = read(text);
        } catch (failure) {
          expect(failure.message).toMatch(/^Malformed key "/);
          continue;
        }
        expect(read(write(names))).toEqual(names);
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 3000 * Number(process.env.MARKEYS_FUZZ ?? 1) });
}, 600_000);

test('a sequence is pending, matched, unbound or cancelled, and a later binding clears its way [KEY-3.1]', () => {
  const trie = new Map();
  for (const [names, id] of [
    [['a'], 'short'],
    [['a', 'b'], 'long'],
    [['c', 'd'], 'gone'],
    [['c'], null],
    [['x', 'y'], null],
  ])
    bindSequence(trie, names, id);
  expect(listSequences(trie)).toEqual([{ names: ['a', 'b'], id: 'long' }]);
  const after = (keys) =>
    [...keys].reduce((step, key) => stepSequence(trie, step, makeStroke(key), ['q']), undefined).status;
  expect(['a', 'ab', 'az', 'aq', 'q', 'x', 'aba'].map(after)).toEqual([
    'pending',
    'matched',
    'unbound',
    'cancelled',
    'unbound',
    'unbound',
    'pending',
  ]);
});

/** The sequences that are bound twice, or are the start of another. */
function collisions(tables, platform) {
  const all = tables.flatMap(Object.keys).map((keys) => `${parseKeys(keys, platform).join(' ')} `);
  return all.filter((keys, index) => all.some((other, otherIndex) => otherIndex !== index && other.startsWith(keys)));
}

test.each(['linux', 'windows', 'mac'])('no keymap has a key twice on %s [KEY-5.7]', (platform) => {
  const shortcuts = (overrides) => shortcutsWithout(overrides).map((group) => group.keys);
  // markdown-mode has its own version of these three.
  const replaced = /^(RET|C-m|DEL)$/;
  const core = coreGroups.map(({ keys }) =>
    Object.fromEntries(Object.entries(keys).filter(([key]) => !replaced.test(key))),
  );
  const emacs = [...core, ...markdownMode.groups.map(({ keys }) => keys)].map(emacsTable);
  expect(collisions([...shortcuts([]), markdownKeys(platform)], platform)).toEqual([]);
  expect(collisions([...shortcuts([]), ...vscodeKeys(platform)], platform)).toEqual([]);
  expect(collisions([...shortcuts(['formatting', 'structural']), ...emacs], platform)).toEqual([]);
  expect(collisions([{ 'Ctrl-Shift-a b': '', 'Shift-Ctrl-a': '' }], platform)).toEqual(['Ctrl-Shift-a ']);
});
