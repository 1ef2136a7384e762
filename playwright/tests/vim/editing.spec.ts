import { expect, test } from './keys.ts';

test('[VIM-3.7] the field cases of editing Markdown', async ({ editor, keys }) => {
  const cases = [
    ['- [x] ‸a', 'ob<Esc>', '- [x] a\n- [ ] b'],
    ['1. ‸a\n2. b', 'qqox<Esc>q@q', '1. a\n2. x\n3. x\n4. b'],
    ['$x‸+1$', 'ci$y<Esc>', '$y$'],
    ['‸👍🏽ab', 'lx', '👍🏽b'],
    ['‸a\nb', 'A(1)<Esc>j.', 'a(1)\nb(1)'],
    ['‸a\nb', 'A(1<Esc>j.', 'a(1)\nb(1)'],
    ['‸a', 'A(<BS><Esc>', 'a'],
    ['‸ab cd', 'vedux', 'b cd'],
    ['‸a\nb\nc', 'dj', 'c', 'nnoremap j gj'],
    ['‸a\nb', ' x', 'b', 'let mapleader=" "\nnnoremap <leader>x dd'],
    ['‸a\nb', ',x', 'b', 'let mapleader=","\nnnoremap <leader>x dd'],
    ['a‸ b c', 'vll<C-S-b>', 'a **b** c'],
    ['‸- one\n- two', 'Vj\\b', '- **one**\n- **two**'],
    ['‸a`b', 'v$h\\c', '``a`b``'],
  ];
  for (const [before, pressed, after, vimrc] of cases) {
    await editor.mount('vim', before, { vimrc });
    await keys(pressed);
    expect(await editor.text(), pressed).toBe(after);
  }
});

test('[VIM-1.2] an insert is one undo step, however slow and whatever is pasted or completed in it', async ({
  editor,
  page,
  keys,
}) => {
  await page.clock.install();
  await editor.mount('vim', 'one ‸two');
  await keys('xcwa');
  await page.clock.fastForward(5000);
  await page.evaluate(() => view.dispatch(view.state.replaceSelection('PASTED'), { userEvent: 'input.paste' }));
  await keys('b<CR>c<Esc>');
  await keys('u');
  expect(await editor.shown()).toBe('one ‸wo');
  await keys('<C-r>');
  expect(await editor.shown()).toBe('one ‸aPASTEDb\nc');
  await keys('uu');
  expect(await editor.shown()).toBe('one ‸two');
});

test('[VIM-1.3] a mouse selection is a visual area, and a click ends it', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸one two three');
  const point = (pos) => page.evaluate((pos) => (({ left, top }) => [left + 1, top + 5])(view.coordsAtPos(pos)), pos);
  const status = page.locator('.cm-keymapStatus');
  await page.mouse.move(...(await point(4)));
  await page.mouse.down();
  await page.mouse.move(...(await point(7)));
  await page.mouse.up();
  await expect(status).toHaveText('VISUAL');
  await keys('ld');
  expect(await editor.shown()).toBe('one ‸three');
  await keys('v');
  await page.mouse.click(...(await point(1)));
  await expect(status).toHaveText('NORMAL');
  await keys('i');
  await page.mouse.dblclick(...(await point(6)));
  await expect(status).toHaveText('(insert) VISUAL');
  await keys('dx');
  expect(await editor.shown()).toBe('one x‸');
});

test('[VIM-1.3] text selected with Shift in insert mode is replaced by typing', async ({ editor, keys }) => {
  await editor.mount('vim', '‸abcd');
  await keys('A');
  await editor.press('Shift+ArrowLeft x Shift+ArrowLeft Shift+ArrowLeft Backspace y Escape');
  expect(await editor.shown()).toBe('ab‸y');
});

test('[VIM-1.4] the mode is shown, is a class, and is told to the library; the cursor is a block', async ({
  editor,
  page,
  keys,
}) => {
  await editor.mount('vim', '‸表a');
  await page.evaluate(() => {
    window.modes = [];
    library.getCM(view).on('vim-mode-change', ({ mode, subMode }) => modes.push([mode, subMode].join(' ').trim()));
  });
  const cursor = page.locator('.cm-fat-cursor');
  const widthAt = (pos) => page.evaluate((pos) => (({ left, right }) => right - left)(view.coordsForChar(pos)), pos);
  await expect.poll(async () => (await cursor.boundingBox())?.width).toBeCloseTo(await widthAt(0), 0);
  await keys('l');
  const corner = await page.evaluate(() => (({ left, top }) => ({ x: left, y: top }))(view.coordsForChar(1)));
  await expect
    .poll(() => cursor.boundingBox())
    .toMatchObject({ x: expect.closeTo(corner.x, 0), y: expect.closeTo(corner.y, 0) });
  for (const [pressed, label, name] of [
    ['V', 'VISUAL LINE', 'cm-vimVisualLine'],
    ['<Esc>qa2d', 'NORMAL recording @a 2d', 'cm-vimNormal'],
    ['<Esc>qR', 'REPLACE', 'cm-vimReplace'],
    ['<Esc>i', 'INSERT', 'cm-vimInsert'],
  ]) {
    await keys(pressed);
    await expect(page.locator('.cm-keymapStatus')).toHaveText(label);
    await expect(page.locator('.cm-editor')).toContainClass(name);
  }
  await expect(cursor).toHaveCount(0);
  expect(await page.evaluate(() => modes)).toEqual(['visual linewise', 'normal', 'replace', 'normal', 'insert']);
});

test('[VIM-1.5] jj and jk leave insert mode unless they are slow, and :w saves', async ({ editor, page, keys }) => {
  await page.clock.install();
  await editor.mount('vim', '', { vimrc: 'set timeoutlen=60000' });
  await keys('iajjabjkaj');
  await page.clock.fastForward(61_000);
  await keys('k<Esc>:w<CR>');
  await expect(editor.echo).toHaveText('Document saved');
  expect(await editor.saves()).toEqual(['abjk']);
});

test('[VIM-7.4] the library runs what a host has defined in it', async ({ editor, page, keys }) => {
  await editor.mount('vim', '1');
  await page.evaluate(() => {
    library.Vim.defineEx('shout', 'sh', (cm) => cm.replaceRange('!', cm.getCursor()));
    library.Vim.defineAction('mark', (cm, { repeat }) => cm.replaceRange('?'.repeat(repeat), cm.getCursor()));
    library.Vim.mapCommand('gz', 'action', 'mark');
  });
  await keys('gg:sh<CR>2gz');
  await expect.poll(async () => (await editor.text()).split('\n')[0]).toBe('??!1');
  await keys('"ayy');
  expect(await page.evaluate(() => `${library.Vim.getRegisterController().getRegister('a')}`)).toBe('??!1\n');
  await keys(':nope<CR>');
  await expect(editor.echo).toHaveText('E492: Not an editor command: nope');
});

test('[VIM-1.8] the command line edits, completes and remembers, and matches are highlighted', async ({
  editor,
  page,
  keys,
}) => {
  await editor.mount('vim', '‸ab <b>ab</b>');
  const input = page.locator('.cm-keymapPrompt input');
  await keys('/ab');
  await expect(page.locator('.cm-searchMatch')).toHaveCount(2);
  await keys('<CR>:noh<CR>');
  await expect(page.locator('.cm-searchMatch')).toHaveCount(0);
  await keys(':TableF<Tab>');
  await expect(input).toHaveValue('TableFormat');
  await keys('<C-u>n<Up>');
  await expect(input).toHaveValue('noh');
  await keys('<C-w>s/<lt>b>/');
  await page.keyboard.insertText('<i>é');
  await keys('<Home>%<CR>');
  expect(await editor.shown()).toBe('‸ab <i>éab</b>');
  await keys(':d');
  await page.evaluate(() => view.focus());
  await expect(input).toHaveCount(0);
  await keys('x');
  expect(await editor.shown()).toBe('‸b <i>éab</b>');
});

test('[VIM-4.4] overlapping mappings wait for timeoutlen, and pending keys get hints', async ({
  editor,
  page,
  keys,
}) => {
  await page.clock.install();
  await editor.mount('vim', '‸abc', { vimrc: 'set timeoutlen=60000\nnnoremap Q x\nnnoremap QQ D' });
  await keys('Q');
  expect(await editor.text()).toBe('abc');
  await expect(editor.hints).toHaveText('QD');
  await page.clock.fastForward(61_000);
  expect(await editor.text()).toBe('bc');
  await keys('\\');
  await expect(editor.hints).toContainText('bToggle bold');
  await keys('<Esc>di');
  await expect(editor.hints).toContainText('*Emphasis or strong');
  await keys('<Esc>QQ');
  await expect(editor.hints).toBeHidden();
  expect(await editor.text()).toBe('');
});

test('[VIM-4.7] [VIM-4.2] the vimrc changes while running, and its options reach the view', async ({
  editor,
  page,
  keys,
}) => {
  await editor.mount('vim', `a\nb\n‸c\n${'\n'.repeat(99)}`, { vimrc: 'nmap K x\nset nonumber wrap ts=8' });
  const numbers = page.locator('.cm-lineNumbers .cm-gutterElement:visible');
  await expect(numbers).toHaveCount(0);
  await expect(page.locator('.cm-content')).toHaveCSS('white-space', 'break-spaces');
  await expect(page.locator('.cm-content')).toHaveCSS('tab-size', '8');
  await page.evaluate(() => markeys.setOptions(view, { vimrc: 'set nu rnu so=5\nPlug "x"' }));
  await expect(editor.echo).toHaveText('vimrc: 1 line skipped, see :messages');
  await expect(page.locator('.cm-content')).toHaveCSS('white-space', 'pre');
  await keys('Kk');
  await expect.poll(async () => (await numbers.allTextContents()).slice(0, 4)).toEqual(['1', '2', '1', '2']);
  expect(await editor.text()).toContain('c');
  await keys('40G');
  const linesBelow = () =>
    (view.scrollDOM.getBoundingClientRect().bottom - view.coordsAtPos(view.state.selection.main.head).bottom) /
    view.defaultLineHeight;
  await expect.poll(() => page.evaluate(linesBelow)).toBeGreaterThanOrEqual(5);
});

test('[VIM-5.3] :wq quits after a save, and not after one that failed', async ({ editor, page, keys }) => {
  await editor.mount('vim');
  await page.evaluate(() => {
    window.quits = [];
    const onSave = async ({ state }) => state.doc.length || Promise.reject(new Error('Nothing to save'));
    return mount({
      keymap: 'vim',
      onSave,
      extensions: vim.vimExtension({ onQuit: (_, { force }) => quits.push(force) }),
    });
  });
  await keys(':wq<CR>');
  await expect(editor.echo).toHaveText('Could not save: Nothing to save');
  await keys('ZQix<Esc>ZZ');
  await expect.poll(() => page.evaluate(() => quits)).toEqual([true, false]);
});
