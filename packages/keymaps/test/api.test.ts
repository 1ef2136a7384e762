import { Compartment, EditorState } from '@codemirror/state';
import { activeKeys } from '@markeys/keymap-core';
import { expect, test } from 'vitest';
import * as markdown from '../../markdown-utils/src/public.ts';
import {
  findConflicts,
  getKeymap,
  isCommandActive,
  keymapNames,
  listBindings,
  listCommands,
  markeys,
  runCommand,
} from '../src/index.ts';

test.each([
  ['default', []],
  ['vscode', []],
  ['vim', []],
  ['emacs', ['formatting', 'structural']],
])('%s loads in Node, and each of its keys names a command [KEY-2.4]', async (name, overrides) => {
  const result = await getKeymap(name);
  const state = EditorState.create({ extensions: result.precedence(result.extension) });
  expect(result.overrides).toEqual(overrides);
  expect(listCommands(state).map(({ id }) => id)).toEqual(
    expect.arrayContaining(listBindings(state).map(({ id }) => id)),
  );
});

test('an unknown keymap is refused with the valid names [KEY-2.6]', async () => {
  const message = `Unknown keymap "toString". The keymaps are ${keymapNames.join(', ')}.`;
  await expect(getKeymap('toString')).rejects.toThrow(message);
  expect(() => markeys({ keymap: 'toString' })).toThrow(message);
});

test.each([
  [{ bindings: { default: { 'Ctrl-k': 'toggleBolt' } } }, 'Unknown command "toggleBolt". Did you mean "toggleBold"?'],
  [{ bindings: { emacs: { 'Ctrl-k': 'toggleBolt' } } }, 'Did you mean "toggleBold"?'],
  [{ bindings: { vim: { 'Ctlr-k': 'save' } } }, 'Malformed key "Ctlr-k": "Ctlr" is no modifier. Did you mean "Ctrl"?'],
  [{ bindings: { vim: { 'Ctrl+k': 'save' } } }, 'Did you mean "Ctrl-k"?'],
  [{ bindings: { vi: {} } }, 'Unknown keymap "vi"'],
  [{ reservedKeys: ['Alt-Entre'] }, '"Entre" is no key. Did you mean "Enter"?'],
])('%j is refused with the nearest name [KEY-6.4]', (options, message) =>
  expect(() => markeys(options)).toThrow(message),
);

test('every Markdown command is in the registry under its name [KEY-6.4]', () => {
  const state = EditorState.create({ extensions: markeys() });
  const { anchorsForTitles, insertLinePrefix, toggleMarkdownSymbol, ...commands } = markdown;
  expect(Object.fromEntries(listCommands(state).map(({ id, run }) => [id, run]))).toMatchObject(commands);
  expect(() => runCommand({ state }, 'formatTabel')).toThrow('Did you mean "formatTable"?');
});

test.each([
  ['> - [x] **a `b`**', 13, 'toggleBold toggleInlineCode toggleQuote toggleTask toggleTaskList'],
  ['## [a](b)', 4, 'insertLink setHeading2'],
  ['```\n# **a**', 9, 'toggleCodeBlock'],
])('commands report whether they are active in %j [KEY-6.5]', (doc, anchor, active) => {
  const state = EditorState.create({ doc, selection: { anchor }, extensions: markeys() });
  expect(
    listCommands(state)
      .map(({ id }) => id)
      .filter((id) => isCommandActive(state, id))
      .sort()
      .join(' '),
  ).toBe(active);
});

test.each([
  ['emacs', 'Ctrl-c Ctrl-x', 'save-buffer'],
  ['emacs', 'Ctrl-k x', 'kill-line'],
  ['vim', 'Ctrl-r', /redo/i],
  ['default', 'Ctrl-a', 'Select all'],
])('in %s, %s conflicts with %s [KEY-6.3]', async (name, keys, title) => {
  const state = EditorState.create({ extensions: (await getKeymap(name)).extension });
  expect((await findConflicts(state, keys)).map((conflict) => conflict.title).join()).toMatch(title);
  expect(await findConflicts(state, 'F9')).toEqual([]);
});

test('the key tables are built again only for options that bear on keys', () => {
  const slot = new Compartment();
  const options = (id, more) => markeys({ bindings: { default: { F9: id } }, reservedKeys: ['F2'], ...more });
  const state = EditorState.create({ extensions: slot.of(options('undo')) });
  const keysWith = (extension) => state.update({ effects: slot.reconfigure(extension) }).state.facet(activeKeys);
  expect(keysWith(options('undo', { onSave() {} }))).toBe(state.facet(activeKeys));
  expect(keysWith(options('redo')).get('F9')).toBe('redo');
  expect(keysWith(options('undo', { reservedKeys: ['F9'] })).get('F9')).toBe(null);
});
