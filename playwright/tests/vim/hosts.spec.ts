import { expect, test } from './keys.ts';

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test('[VIM-6.5] the system clipboard is used, and keys wait for it', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸one two', { vimrc: 'set clipboard=unnamedplus' });
  await keys('yw');
  await expect.poll(() => clipboard(page)).toBe('one ');
  await page.evaluate(() => navigator.clipboard.writeText('elsewhere\r\n'));
  await keys('pA!<Esc>');
  await expect.poll(editor.shown).toBe('one two\nelsewhere‸!');
  await editor.mount('vim', '‸one two');
  await keys('wve<C-c>');
  await expect.poll(() => clipboard(page)).toBe('two');
  await keys('0"+P');
  await expect.poll(editor.shown).toBe('tw‸oone two');
  await keys('A');
  await editor.press('Control+v');
  await expect.poll(editor.shown).toBe('twoone twotwo‸');
});

test('[VIM-6.5] without permission, the register stands in for the clipboard', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸ab', { vimrc: 'set clipboard=unnamedplus' });
  await page.evaluate(() => {
    const refuse = () => Promise.reject(new DOMException('No', 'NotAllowedError'));
    Object.assign(navigator.clipboard, { readText: refuse, writeText: refuse });
  });
  await keys('xp"+p');
  await expect.poll(editor.shown).toBe('ba‸a');
});

test('[VIM-6.6] a remote edit moves marks and the command under way, and is no part of . or u', async ({
  editor,
  page,
  keys,
}) => {
  await page.evaluate(() => mountShared('one two three'));
  const remote = (from, insert) =>
    page.evaluate((changes) => peer.dispatch({ changes, userEvent: 'input.type' }), { from, insert });
  await keys('wwmabc');
  await remote(0, 'A ');
  await keys('wx');
  await remote(0, 'B ');
  await keys('y<Esc>`a');
  expect(await editor.shown()).toMatch(/^B A one xy /);
  await keys('$b.');
  expect(await editor.shown()).toBe('B A one xy x‸y');
  await keys('99u');
  expect(await editor.text()).toBe('B A one two three');
  await keys('$bmbggve');
  await remote(0, 'c ');
  await keys('U`b');
  expect(await editor.shown()).toBe('c B A one two ‸three');
});

test('[VIM-6.7] marks stay with their state, and settings with the editor', async ({ editor, page, keys }) => {
  await editor.mount('vim', 'one ‸two');
  await keys('ma0:nmap Q x<CR>:set wrap<CR>i');
  await page.evaluate(() => {
    window.first = view.state;
    view.setState(cm.EditorState.create({ doc: 'other text', extensions: markeys.markeys({ keymap: 'vim' }) }));
    return markeys.setKeymap(view, 'vim');
  });
  await keys('`a');
  await expect(editor.echo).toHaveText('E20: Mark not set');
  await keys('Q');
  expect(await editor.shown()).toBe('‸ther text');
  await expect(page.locator('.cm-content')).toContainClass('cm-lineWrapping');
  await page.evaluate(() => view.setState(first));
  await keys('`aQ');
  expect(await editor.shown()).toBe('one ‸wo');
});

test('[VIM-5.2] two editors each have their own mode and vimrc', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a b', { vimrc: 'nnoremap x D' });
  await page.evaluate(() => {
    window.first = view;
  });
  await editor.mount('vim', '‸a b', { keep: true });
  await keys('xi');
  await page.evaluate(() => first.focus());
  await keys('lx');
  expect(await page.evaluate(() => [first, view].map((each) => `${vim.vimMode(each)} ${shown(each)}`))).toEqual([
    'normal ‸a',
    'insert ‸ b',
  ]);
});

test('[VIM-6.8] gj and gk keep their column in wrapped lines', async ({ editor, page, keys }) => {
  await editor.mount('vim', `${'word '.repeat(6)}‸${'word '.repeat(100)}\nab\n${'word '.repeat(100)}`, {
    vimrc: 'set wrap',
  });
  const place = () =>
    page.evaluate(() =>
      (({ left, top }) => ({ left: Math.round(left), top }))(view.coordsAtPos(view.state.selection.main.head)),
    );
  await expect.poll(() => page.evaluate(() => view.lineWrapping)).toBe(true);
  const start = await place();
  await keys('gj');
  expect(await place()).toEqual({ left: start.left, top: expect.any(Number) });
  expect((await place()).top).toBeGreaterThan(start.top);
  for (const pressed of ['gj', 'gj', 'gj', 'gj', 'gk', 'gk', 'gk', 'gk', 'gk']) await keys(pressed);
  expect(await place()).toEqual(start);
});

test('[VIM-6.12] a block works where the host has no multiple selections', async ({ editor, keys }) => {
  await editor.mount('vim', '‸ab\ncd', { setup: 'bare' });
  await keys('<C-v>j');
  expect(await editor.shown()).toBe('«a‸b\n«c‸d');
  await keys('cx<Esc>u<C-r>');
  expect(await editor.text()).toBe('xb\nxd');
});

test('[VIM-6.13] the host gets the keys that Vim has no use for, and no others', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸abc', { reservedKeys: ['Ctrl-d'] });
  await page.evaluate(() =>
    addEventListener('keydown', ({ key, ctrlKey }) => saves.push(`${ctrlKey ? 'C-' : ''}${key}`)),
  );
  await keys('<C-q><Esc>gg:s/a/e<CR>/c<Esc>d<C-d><C-d><A-F9>:<C-u>noh<CR><Esc>');
  await expect.poll(editor.saves).toEqual(['C-d', 'F9', 'Escape']);
  expect(await editor.text()).toBe('ebc');
});

test('[VIM-6.9] a read-only editor moves and yanks, and says why it does not change', async ({
  editor,
  page,
  keys,
}) => {
  await editor.mount('vim');
  await page.evaluate(() => mount({ keymap: 'vim', doc: '‸one two', extensions: cm.EditorState.readOnly.of(true) }));
  await keys('wywix');
  await expect(editor.echo).toHaveText('E21: Cannot make changes, the editor is read-only');
  await keys(':toggleBold<CR>:%d<CR>\\b');
  expect(await editor.text()).toBe('one two');
});

test('[VIM-6.5] keys inside a command get the clipboard too', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a\nb');
  await page.evaluate(() => navigator.clipboard.writeText('1'));
  await keys(':%normal "+p<CR>');
  await expect.poll(editor.text).toBe('a1\nb1');
  await page.evaluate(() => navigator.clipboard.writeText('2'));
  await keys('.');
  await expect.poll(editor.text).toBe('a1\nb12');
});

test('[VIM-1.3] the mouse selects a column, and extends whole lines', async ({ editor, page, keys }) => {
  const at = (pos) => page.evaluate((pos) => view.coordsAtPos(pos), pos).then(({ left, top }) => [left + 1, top + 5]);
  await editor.mount('vim', '‸abcd\nefgh\nijkl\nmnop');
  await page.keyboard.down('Alt');
  await page.mouse.move(...(await at(1)));
  await page.mouse.down();
  await page.mouse.move(...(await at(13)), { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await keys('d');
  expect(await editor.text()).toBe('ad\neh\nil\nmnop');
  await keys('V');
  await page.keyboard.down('Shift');
  await page.mouse.click(...(await at(7)));
  await page.keyboard.up('Shift');
  await expect.poll(editor.shown).toBe('«ad\neh\nil‸\nmnop');
  await keys('d');
  expect(await editor.text()).toBe('mnop');
});

test('[VIM-1.7] jk leaves insert mode at each of several cursors', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a\nb');
  await page.evaluate(() =>
    view.dispatch({ selection: cm.EditorSelection.create([0, 2].map((pos) => cm.EditorSelection.cursor(pos))) }),
  );
  await keys('iXjk');
  expect(await editor.shown()).toBe('‸Xa\n‸Xb');
});

test('[VIM-6.17] gj and gk go into a widget that gives way to its text', async ({ editor, page, keys }) => {
  await page.evaluate(() => {
    const widget = new (class extends cm.WidgetType {
      toDOM = () => Object.assign(document.createElement('div'), { textContent: 'math' });
    })();
    const math = cm.EditorView.decorations.compute(['selection'], ({ selection: { main } }) =>
      cm.Decoration.set(
        main.head < 2 || main.head > 9 ? cm.Decoration.replace({ widget, block: true }).range(2, 9) : [],
      ),
    );
    return mount({ keymap: 'vim', doc: '‸a\n$$\nx\n$$\nb', extensions: [math, cm.EditorView.lineWrapping] });
  });
  await keys('gj');
  expect(await editor.shown()).toBe('a\n‸$$\nx\n$$\nb');
  await keys('Ggk');
  expect(await editor.shown()).toBe('a\n$$\nx\n‸$$\nb');
});
