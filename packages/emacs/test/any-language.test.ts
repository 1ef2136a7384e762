// @vitest-environment happy-dom
import { EditorView } from '@codemirror/view';
import { dockOf, driverExtension, standardEditing } from '@markeys/keymap-core';
import { expect, test } from 'vitest';
import { mark, unmark } from '../../../playwright/support/marked-text.ts';
import { createEmacs, plainText, pressKeys } from '../src/index.ts';
import { commandsOnDemand } from '../src/on-demand/index.ts';

function after(marked, keys, dialect = plainText) {
  const { driver, extension } = createEmacs(dialect);
  const view = new EditorView({
    ...unmark(marked.replaceAll('⏎', '\n')),
    extensions: [driverExtension(driver), standardEditing, extension],
  });
  pressKeys(view, keys, commandsOnDemand);
  const result = { text: mark(view.state).replaceAll('\n', '⏎'), message: dockOf(view).echo.textContent };
  view.destroy();
  return result;
}

test.for([
  ['ab‸', 'DEL RET c', 'a⏎c‸'],
  ['‸# a⏎- b⏎⏎c', 'M-}', '# a⏎- b⏎‸⏎c'],
  ['‸# One. Two.', 'M-e', '# One.‸ Two.'],
  ['‸a⏎\fb⏎\fc', 'C-x ] C-x ] C-x [', 'a⏎\f‸b⏎\fc'],
  ['one t‸wo⏎  three four⏎⏎x⏎y', 'C-u 9 C-x f M-q', 'one t‸wo⏎  three⏎  four⏎⏎x⏎y'],
  ['«a⏎b⏎⏎c⏎d‸', 'M-q', 'a b⏎⏎c d‸'],
  ['‸⏎a⏎b', 'M-q', '‸⏎a b'],
  ['‸a b', 'C-S-f C-w C-e C-y', ' ba‸'],
])('in plain text, %s %s [EMACS-2.8]', ([before, keys, text]) => expect(after(before, keys).text).toBe(text));

test("plain text has no outline and none of markdown-mode's keys [EMACS-2.8]", () => {
  expect(after('‸a', 'M-g i').message).toBe('This language has no outline');
  expect(after('‸a', 'C-c C-s').message).toBe('C-c C-s is undefined');
});

test("a dialect's units, commands and keys take the place of Emacs's [EMACS-2.8]", () => {
  const commands = { 'end-statement': (emacs) => emacs.edit((draft) => draft.insert(';\n')) };
  const dialect = {
    ...plainText,
    sentence: (doc, pos) => doc.toString().indexOf(';', pos),
    groups: [{ category: 'Code', commands, keys: { RET: 'end-statement' } }],
  };
  expect(after('‸a. b;', 'M-e RET', dialect).text).toBe('a. b;⏎‸;');
});
