import { expect, test } from './keys.ts';

const keyDown = (cdp, event) => cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', ...event });

/** Composes each text in turn, as an input method does, and commits the last. */
async function compose(cdp, key, ...texts) {
  for (const text of texts.slice(0, -1)) {
    await keyDown(cdp, { key, windowsVirtualKeyCode: 229 });
    await cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await cdp.send('Input.insertText', { text: texts.at(-1) });
}

/** The two ways in which a dead key and the key after it reach a page. */
const deadKeyStyles = {
  'a composition': (cdp, accent, result) => compose(cdp, 'Dead', accent, result),
  async 'plain keys'(cdp, _accent, result) {
    await keyDown(cdp, { key: 'Dead' });
    await keyDown(cdp, { key: result, text: result });
  },
};

const drawnText = (page) => page.locator('.cm-content').innerText();

test('[VIM-6.1] an input method types nothing outside insert mode, but can give f and r their character', async ({
  editor,
  page,
  cdp,
  keys,
}) => {
  await editor.mount('vim', '‸ab日c');
  await compose(cdp, 'Process', 'に', 'にほ', '日本');
  await expect.poll(() => drawnText(page)).toBe('ab日c');
  await keys('f');
  await compose(cdp, 'Process', 'ひ', '日');
  await keys('r');
  await compose(cdp, 'Process', 'つき', '月');
  await keys('0vl');
  await compose(cdp, 'Process', 'あ', 'あ');
  await keys('U');
  expect(await editor.shown()).toBe('‸AB月c');
  await expect.poll(() => drawnText(page)).toBe('AB月c');
  await editor.mount('vim', '‸a\nb');
  await keys('Vj');
  // A composition that is given up, with nothing committed.
  await compose(cdp, 'Process', 'あ', '');
  await keys('U');
  expect(await editor.shown()).toBe('‸A\nB');
});

test('[VIM-6.1] a composition in insert mode or a prompt is untouched, and is repeated', async ({
  editor,
  page,
  cdp,
  keys,
}) => {
  await editor.mount('vim', '‸a');
  await keys('qqAj');
  await compose(cdp, 'Process', 'k', 'jk', 'かk');
  await keys('k<Esc>q.@q');
  expect(await editor.text()).toBe(`a${'jかkk'.repeat(3)}`);
  await keys('0/');
  await compose(cdp, 'Process', 'k', 'か');
  await expect(page.locator('.cm-keymapPrompt input')).toHaveValue('か');
  await keys('<CR>D');
  expect(await editor.shown()).toBe('a‸j');
});

for (const [style, deadKey] of Object.entries(deadKeyStyles)) {
  test(`[VIM-6.2] dead keys that arrive as ${style} are Vim's keys`, async ({ editor, page, cdp, keys }) => {
    await editor.mount('vim', ' ab "cd" e‸f');
    await keys('ma');
    await deadKey(cdp, '^', '^');
    await keys('r');
    await deadKey(cdp, '¨', 'ë');
    expect(await editor.shown()).toBe(' ‸ëb "cd" ef');
    await deadKey(cdp, '"', 'ä');
    await keys('yi');
    await deadKey(cdp, '"', '"');
    await deadKey(cdp, '`', 'à');
    await keys('"ap');
    expect(await editor.shown()).toBe(' ëb "cd" efc‸d');
    await keys('0');
    await deadKey(cdp, '^', 'î');
    await deadKey(cdp, '^', 'ê');
    expect(await editor.shown()).toBe(' ê‸ëb "cd" efcd');
    await expect.poll(() => drawnText(page)).toBe(' êëb "cd" efcd');
  });
}

test('[VIM-6.3] on other layouts commands go by position or langmap, and text by the letter', async ({
  editor,
  cdp,
  keys,
}) => {
  await editor.mount('vim', '‸один два три', { vimrc: 'set langmap=ü;$' });
  const russian = async (...presses) => {
    for (const [key, code] of presses) await keyDown(cdp, { key, text: key, code: `Key${code}` });
  };
  await russian('вD', 'цW', 'аF', 'тN', 'кR', 'яZ', 'шI', 'юX');
  await keys('<Esc>');
  expect(await editor.shown()).toBe('два ‸юяри');
  await keys('ü');
  expect(await editor.shown()).toBe('два юяр‸и');
  // AltGr, as Windows reports it.
  await keyDown(cdp, { key: '~', text: '~', code: 'BracketRight', modifiers: 3 });
  expect(await editor.shown()).toBe('два юяр‸И');
});

test('[VIM-6.3] on a Mac, Option types text and Cmd is left to the system', async ({
  editor,
  page,
  openPage,
  cdp,
  keys,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
  await openPage('vim.ts');
  await editor.mount('vim', '‸ab');
  await page.evaluate(() =>
    addEventListener('keydown', ({ key, defaultPrevented }) => defaultPrevented || saves.push(key)),
  );
  await keys('r');
  await keyDown(cdp, { key: 'ƒ', text: 'ƒ', code: 'KeyF', modifiers: 1 });
  await keys('v<D-c>');
  expect([await editor.shown(), await editor.saves()]).toEqual(['«ƒ‸b', ['c']]);
});

test('[VIM-6.4] Ctrl-w, Ctrl-t and Ctrl-n have second keys', async ({ editor, keys }) => {
  await editor.mount('vim', '‸alpha\nb');
  await keys('<A-n>A x y<A-w>al<A-n><A-t><Esc>');
  await expect.poll(editor.text).toBe('alpha\n  b x alpha');
});

for (const [style, deadKey] of Object.entries(deadKeyStyles)) {
  test(`[VIM-6.19] in replace mode, a dead key as ${style} overwrites`, async ({ editor, cdp, keys }) => {
    await editor.mount('vim', 'caf‸e now');
    await keys('R');
    await deadKey(cdp, '´', 'é');
    await expect.poll(editor.text).toBe('café now');
    await deadKey(cdp, '´', 'á');
    await keys('<BS><Esc>w.');
    expect(await editor.text()).toBe('café éow');
  });
}

test("[VIM-6.19] a phone's keyboard, which names no key, has the mappings of insert mode", async ({ editor, cdp }) => {
  await editor.mount('vim', '‸ab');
  for (const text of 'iqjkx') {
    await keyDown(cdp, { key: 'Unidentified', windowsVirtualKeyCode: 229 });
    await cdp.send('Input.insertText', { text });
  }
  await expect.poll(editor.shown).toBe('‸ab');
});

test('[VIM-6.3] arrows go the way that they point in right-to-left text', async ({ editor, keys }) => {
  await editor.mount('vim', 'א‸בגד');
  await keys('<Left>');
  expect(await editor.shown()).toBe('אב‸גד');
  await keys('i<Right>');
  expect(await editor.shown()).toBe('א‸בגד');
});
