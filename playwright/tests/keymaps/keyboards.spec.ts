// Vim's side of these is in ../vim.
import { expect, test } from '../../support/editor.ts';

/** Presses a key as a given layout reports it. `held` has `c`, `a`, `m` and `s` for Ctrl, Alt, Cmd and Shift. */
async function keyboardOf(page) {
  const session = await page.context().newCDPSession(page);
  const press = async (key, code, held = '', text = /[cm]/.test(held) || key.length > 1 ? undefined : key) => {
    const modifiers = [...held].reduce((bits, letter) => bits | { a: 1, c: 2, m: 4, s: 8 }[letter], 0);
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, modifiers, text });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key, code, modifiers });
  };
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  const commit = (text) => session.send('Input.insertText', { text });
  const pressInComposition = (key) =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code: key, windowsVirtualKeyCode: 229 });
  return { press, compose, commit, pressInComposition };
}

async function onMac(page, openPage) {
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
  await openPage('editor.ts');
  return keyboardOf(page);
}

for (const keymap of ['default', 'vscode', 'emacs']) {
  test(`${keymap}: AltGr types, and is never a chord [KEY-8.2]`, async ({ editor, page }) => {
    const { press } = await keyboardOf(page);
    const bindings = { [keymap]: { 'Ctrl-Alt-q': 'toggleQuote', 'Ctrl-Alt-@': 'toggleQuote' } };
    await editor.mount(keymap, '‸\n# h', { setup: 'minimal', bindings });
    const typed = [
      ['@', 'KeyQ'],
      ['{', 'Digit7'],
      ['[', 'Digit8'],
      ['\\', 'Minus'],
      ['~', 'BracketRight'],
      ['ń', 'KeyN'],
      ['ę', 'KeyE'],
    ];
    for (const [key, code] of typed) await press(key, code, 'ca', key);
    expect(await editor.shown()).toBe('@{[\\~ńę‸\n# h');
  });

  test(`${keymap}: a composition keeps its Enter and Escape [KEY-8.1]`, async ({ editor, page }) => {
    const { compose, commit, pressInComposition } = await keyboardOf(page);
    await editor.mount(keymap, '- ‸');
    await compose('にほ');
    await pressInComposition('Enter');
    await pressInComposition('Escape');
    await commit('日本');
    await editor.type('f');
    expect(await editor.shown()).toBe('- 日本f‸');
  });

  test(`${keymap}: chords go by position on Russian and Greek layouts, and by character on Dvorak [KEY-8.3]`, async ({
    editor,
    page,
  }) => {
    const { press } = await keyboardOf(page);
    const layouts = [
      { b: ['и', 'KeyB'], c: ['с', 'KeyC'], s: ['ы', 'KeyS'] },
      { b: ['β', 'KeyB'], c: ['ψ', 'KeyC'], s: ['σ', 'KeyS'] },
      { b: ['b', 'KeyN'], c: ['c', 'KeyI'], s: ['s', 'Semicolon'] },
      // Caps Lock
      { b: ['B', 'KeyB'], c: ['C', 'KeyC'], s: ['S', 'KeyS'] },
    ];
    for (const { b, c, s } of layouts) {
      await editor.mount(keymap, '‸a');
      if (keymap === 'emacs') for (const key of [c, s]) await press(...key, 'c');
      await press(...b, keymap === 'emacs' ? '' : 'c');
      await press(...b);
      expect(await editor.text()).toBe(`**${b[0]}a**`);
    }
  });
}

test('digits that need Shift, as on AZERTY, are digits [KEY-8.3]', async ({ editor, page }) => {
  const { press } = await keyboardOf(page);
  await editor.mount('emacs', '‸a');
  await editor.press('Control+c Control+s');
  await press('1', 'Digit1', 's');
  expect(await editor.text()).toBe('# a');
  await editor.mount('default', '‸a');
  await press('7', 'Digit7', 'cs');
  expect(await editor.text()).toBe('1. a');
});

test('emacs: dead keys and compositions reach prompts and sequences [KEY-8.1]', async ({ editor, page }) => {
  const { press, compose, commit, pressInComposition } = await keyboardOf(page);
  const dead = async (accent, result) => {
    await press('Dead', 'BracketLeft');
    await compose(accent);
    await commit(result);
  };
  await editor.mount('emacs', '‸a ë b 日本 c');
  await editor.press('Alt+z');
  await dead('¨', 'ë');
  await editor.press('Control+s');
  await compose('にほ');
  await pressInComposition('Enter');
  await commit('日本');
  await editor.press('Enter');
  await expect.poll(editor.shown).toBe(' b 日本‸ c');
  await editor.mount('emacs', '|a|\n|-|\n|‸z|\n|y|');
  await editor.press('Control+c Control+c');
  await dead('^', '^');
  await editor.press('a');
  expect(await editor.text()).toBe('|a|\n|-|\n|y|\n|z|');
});

test("emacs: a composition that begins before a prompt's code is there still reaches it [EMACS-2.13]", async ({
  editor,
  page,
}) => {
  const { compose, commit } = await keyboardOf(page);
  const request = new Promise((resolve) => page.route(/on-demand/, resolve));
  await editor.mount('emacs', '‸a 日本 c');
  await editor.press('Control+s');
  await compose('に');
  const response = page.waitForResponse(/on-demand/);
  await (await request).continue();
  await (await response).finished();
  await compose('にほん');
  await commit('日本');
  await editor.press('Enter');
  await expect.poll(editor.shown).toBe('a 日本‸ c');
});

test("on a Mac, Option is Emacs's Meta unless turned off, and Cmd stays the system's [KEY-8.4]", async ({
  editor,
  page,
  openPage,
}) => {
  const { press } = await onMac(page, openPage);
  await editor.mount('emacs', '‸one two');
  await press('ƒ', 'KeyF', 'a');
  await press('Dead', 'KeyU', 'a');
  await press('@', 'KeyL', 'a');
  await press('f', 'KeyF', 'm');
  expect(await editor.shown()).toBe('one TWO@‸');
  await editor.mount('emacs', '‸', { optionIsMeta: false });
  await press('ƒ', 'KeyF', 'a');
  expect(await editor.shown()).toBe('ƒ‸');
  await editor.mount('default', '‸');
  await press('ç', 'KeyC', 'a');
  await press('b', 'KeyB', 'm');
  expect(await editor.text()).toBe('**ç**');
});

test('each Emacs command on a key that the browser keeps has a second key [KEY-8.5]', async ({ editor, page }) => {
  await editor.mount('emacs');
  const bindings = await page.evaluate(() => markeys.listBindings(view.state));
  const isKept = ({ keys }) => /(^| )Ctrl-(Shift-)?[ntw]( |$)/.test(keys);
  const stranded = bindings
    .filter(isKept)
    .filter(({ id }) => !bindings.some((other) => other.id === id && !isKept(other)));
  expect([bindings.filter(isKept).length > 5, stranded]).toEqual([true, []]);
});

for (const keymap of ['vim', 'emacs']) {
  test(`${keymap}: with Ctrl down and unsaved text, the browser asks before it closes the tab [KEY-8.5]`, async ({
    editor,
    page,
  }) => {
    const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    await editor.mount(keymap, '‸a');
    await page.keyboard.down('Control');
    expect(await wouldAsk()).toBe(false);
    await page.keyboard.up('Control');
    await editor.type('x');
    expect(await wouldAsk()).toBe(false);
    await page.keyboard.down('Control');
    expect(await wouldAsk()).toBe(true);
  });
}

test('lockBrowserKeys goes to full screen and asks for the keyboard [KEY-8.5]', async ({ editor, page }) => {
  await editor.mount('emacs');
  const locked = await page.evaluate(async () => {
    const lock = navigator.keyboard.lock.bind(navigator.keyboard);
    let asked = false;
    navigator.keyboard.lock = (codes) => {
      asked = true;
      return lock(codes).catch(() => {});
    };
    await markeys.lockBrowserKeys(view.dom);
    return asked && document.fullscreenElement === view.dom;
  });
  expect(locked).toBe(true);
});
