// Input that is not a plain key, or that comes while the keymap waits for something.
import { expect, test } from '../../support/editor.ts';

const copy = (page, text) => page.evaluate((text) => navigator.clipboard.writeText(text), text);

/** Switches to a keymap that loads only when the returned function is called. */
async function loadLater(page, keymap) {
  await page.evaluate((keymap) => {
    const allowed = new Promise((resolve) => Object.assign(window, { allow: resolve }));
    window.switched = markeys.setKeymap(view, () => allowed.then(() => markeys.getKeymap(keymap)));
  }, keymap);
  return () => page.evaluate('allow(), switched');
}

async function clickAt(page, pos) {
  const { left, top } = await page.evaluate((pos) => view.coordsAtPos(pos), pos);
  await page.mouse.click(left + 1, top + 5);
}

/** Types as Android's keyboard does: a key with no name, and then the text. */
async function tap(page, text) {
  const protocol = await page.context().newCDPSession(page);
  const key = { key: 'Unidentified', windowsVirtualKeyCode: 229 };
  for (const char of text) {
    await protocol.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
    await protocol.send('Input.insertText', { text: char });
    await protocol.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  }
}

test('a paste, a copy and a click wait their turn while a keymap loads [KEY-7.2]', async ({ editor, page }) => {
  await copy(page, 'P');
  await editor.mount('default', '‸one\ntwo');
  const load = await loadLater(page, 'vscode');
  await editor.press('a Control+v b');
  await clickAt(page, 5);
  await editor.press('c Shift+End Control+c End d Control+v');
  expect(await editor.text()).toBe('one\ntwo');
  await load();
  expect(await editor.shown()).toBe('aPbone\ntcwodwo‸');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('wo');
});

test('a composition waits its turn too, and ends a prefix [KEY-8.1]', async ({ editor, page }) => {
  const protocol = await page.context().newCDPSession(page);
  const compose = async () => {
    await protocol.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await protocol.send('Input.insertText', { text: '日' });
  };
  await editor.mount('default', '‸');
  const load = await loadLater(page, 'vscode');
  await editor.press('a');
  await compose();
  await editor.press('b');
  await load();
  await expect.poll(editor.shown).toBe('a日b‸');
  await editor.press('Control+k');
  await compose();
  await editor.press('c');
  expect(await editor.shown()).toBe('a日b日c‸');
});

test('a keymap or a clipboard that never answers holds the keys for less than 5 s [KEY-7.2]', async ({
  editor,
  page,
}) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await editor.mount('default', '‸');
  await loadLater(page, 'vim');
  await editor.press('a');
  expect(await editor.text()).toBe('');
  await page.clock.runFor(4900);
  expect([await editor.text(), await editor.echo.textContent()]).toEqual(['a', 'The keymap is still loading']);

  for (const [keymap, keys] of Object.entries({ emacs: 'Control+y b', vim: '" + p Escape i b' })) {
    await page.reload();
    await page.evaluate(() => Object.assign(navigator.clipboard, { readText: () => new Promise(() => {}) }) && 0);
    await editor.mount(keymap, '‸');
    await editor.press(keys);
    expect(await editor.text()).toBe('');
    await page.clock.runFor(4900);
    expect(await editor.text()).toBe('b');
  }
});

test('what one keymap puts on the clipboard, the next pastes [KEY-7.12]', async ({ editor, page }) => {
  const switchTo = (name) => page.evaluate((name) => markeys.setKeymap(view, name), name);
  await editor.mount('emacs', '‸one\na\nb');
  await editor.press('Control+k');
  await switchTo('vim');
  await editor.type('"+p:2,3normal "+p\n');
  await expect.poll(editor.text).toBe('one\naone\nbone');
  await editor.type('"+yiw');
  await switchTo('emacs');
  await editor.press('Control+y');
  await expect.poll(editor.text).toBe('one\naone\nbonebone');
});

test("a phone's letters finish a key sequence, and go into a macro [KEY-8.6]", async ({ editor, page }) => {
  await editor.mount('emacs', '‸');
  await editor.press('F3');
  await tap(page, 'ab');
  await editor.press('F4 F4 Control+c Control+s');
  await tap(page, 'b');
  expect(await editor.text()).toBe('**abab**');
  await editor.mount('vscode', '‸a', { bindings: { vscode: { 'Mod-k q': 'toggleQuote' } } });
  await editor.press('Control+k');
  await tap(page, 'qq');
  expect(await editor.text()).toBe('> qa');
});

test('only prose gets a link, and only a spreadsheet a table [KEY-5.4]', async ({ editor, page }) => {
  const url = 'https://example.org/a';
  for (const [keymap, before, text, keys, after] of [
    ['vscode', '```\ncurl «x‸\n```', url, 'Control+v', `\`\`\`\ncurl ${url}\n\`\`\``],
    ['default', '`«x‸`', url, 'Control+v', `\`${url}\``],
    ['default', '---\nsite: «x‸\n---', url, 'Control+v', `---\nsite: ${url}\n---`],
    ['emacs', '---\nsite: «x‸\n---', url, 'Shift+Insert', `---\nsite: ${url}\n---`],
    ['default', 'see «x‸', url, 'Control+Shift+v', `see ${url}`],
    ['default', '‸', 'a\tb\nc\td', 'Control+Shift+v', 'a\tb\nc\td'],
    ['default', '‸', '1.\tone\n2.\ttwo', 'Control+v', '1.\tone\n2.\ttwo'],
    ['default', 'e\tf\ng\th', '', 'Control+a Control+x Control+v', 'e\tf\ng\th'],
  ]) {
    await copy(page, text);
    await editor.mount(keymap, before);
    await editor.press(keys);
    await expect.poll(editor.text, `${keymap} ${before} ${keys}`).toBe(after);
  }
});

test('several cursors move their lines together [KEY-8.6]', async ({ editor }) => {
  await editor.mount('vscode', '‸a\nb\nc');
  await editor.press('Control+Alt+ArrowDown Alt+ArrowDown');
  expect(await editor.shown()).toBe('c\n‸a\n‸b');
  await editor.press('Alt+ArrowDown Alt+ArrowUp Alt+ArrowUp');
  expect(await editor.shown()).toBe('‸a\n‸b\nc');
});
