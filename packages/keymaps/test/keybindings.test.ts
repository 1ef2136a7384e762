import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { listBindings, markeys } from '../src/index.ts';
import { vscodeKeymap } from '../src/vscode/index.ts';
import { readKeybindings } from '../src/vscode/public.ts';

const one = (entry) => readKeybindings(JSON.stringify([entry]));

const file = `// Place your key bindings in this file
[
  /* "ctrl+//" */ { "key": "ctrl+shift+d", "command": "editor.action.copyLinesDownAction", "when": "editorTextFocus && !editorReadonly", },
  { "key": "ctrl+k ctrl+b", "command": "markdown.extension.editing.toggleBold" },
  { "key": "ctrl+\`", "command": "workbench.action.terminal.focus" },
]`;

test.each([
  ['as it is', file],
  ['from Windows', `\ufeff${file.replaceAll('\n', '\r\n')}`],
])('a file with comments and trailing commas, %s [KEY-5.8]', async (_, text) => {
  const { bindings, skipped } = readKeybindings(text);
  expect(skipped).toEqual([
    { line: 5, key: 'ctrl+`', command: 'workbench.action.terminal.focus', reason: 'There is no such command here' },
  ]);
  const { extension } = await vscodeKeymap();
  const state = EditorState.create({ extensions: [extension, markeys({ bindings: { vscode: bindings } })] });
  expect(bindings).toEqual({ 'Ctrl-Shift-d': 'copyLineDown', 'Ctrl-k Ctrl-b': 'toggleBold' });
  expect(listBindings(state)).toContainEqual(expect.objectContaining({ keys: 'Ctrl-k Ctrl-b', id: 'toggleBold' }));
});

test.each([
  [{ key: 'Ctrl+[KeyJ]', command: 'cursorDown' }, { 'Ctrl-j': 'vscode.cursorDown' }],
  [{ key: 'shift+alt+oem_2', command: 'editor.action.commentLine' }, { 'Alt-Shift-/': 'toggleComment' }],
  [{ key: 'ctrl+numpad_add', command: 'editor.unfold' }, { 'Ctrl-+': 'unfold' }],
  [{ key: 'f4', command: 'undo', when: "(editorLangId == 'markdown' || isMac) && !vim.active" }, { F4: 'undo' }],
  [{ key: 'ctrl+shift+k', command: '-editor.action.deleteLines' }, { 'Ctrl-Shift-k': 'vscode.doNothing' }],
  [{ key: 'ctrl+shift+k', command: '-undo' }, {}],
])('%j is read [KEY-5.8]', (entry, bindings) => expect(one(entry)).toEqual({ bindings, skipped: [] }));

test.each([
  [{ key: 'f4', command: 'undo', when: 'editorLangId == python' }, 'only for editorLangId == python'],
  [{ key: 'f4', command: 'undo', when: 'a &&' }, 'cannot be read'],
  [{ key: 'f4', command: 'undo', args: {} }, 'no "args"'],
  [{ key: 'hyper+a', command: 'undo' }, 'is no modifier'],
  [{ key: 'f4', command: 'constructor' }, 'no such command'],
  ['f4', 'needs a "key"'],
])('%j is listed with its reason [KEY-5.8]', (entry, reason) =>
  expect(one(entry)).toEqual({
    bindings: {},
    skipped: [expect.objectContaining({ reason: expect.stringContaining(reason) })],
  }),
);

test.each([
  ['[\n{ "key": "a" "command": "undo" }]', 'Line 2 of the keybindings: comma expected.'],
  ['{ "editor.tabSize": 2 }', 'may be a settings.json'],
  [' '.repeat(1_000_001), 'characters at most'],
])('a file that is no list of bindings is refused (%#) [KEY-5.8]', (text, reason) =>
  expect(() => readKeybindings(text)).toThrow(reason),
);
