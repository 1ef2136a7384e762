// What needs a browser: real keys in the minibuffer, panels, the clipboard, layout, and hosts' additions.
import { expect, test } from '../../support/editor.ts';
import { pressEmacs } from '../../support/emacs-keys.ts';

test.use({ pageName: 'emacs.ts' });

test('a macro records real keys, also those in the minibuffer [EMACS-2.2] [EMACS-2.4] @core', async ({
  editor,
  page,
}) => {
  await editor.mount('emacs', '‸a, b, c, d');
  await pressEmacs(page, 'C-x ( M-x upcase-w TAB RET C-s , RET DEL ; C-x ) C-x e e');
  await expect.poll(editor.shown).toBe('A; B; C;‸ d');
  await pressEmacs(page, 'C-/ M-x zzzq RET');
  await expect(editor.echo).toHaveText('[No match]');
  expect(await editor.text()).toBe('A; B; c, d');
});

test('C-c C-o opens a safe link in a new tab, or calls the host [EMACS-3.3]', async ({ editor, page }) => {
  await editor.mount('emacs', '[‸a](https://example.org/x) [b](notes.md)');
  await page.evaluate(() => {
    window.open = (...args) => saves.push(args.join());
  });
  await pressEmacs(page, 'C-c C-o M-n');
  await page.evaluate(() => markeys.setOptions(view, { onOpenLink: (url) => saves.push(url) }));
  await pressEmacs(page, 'C-c C-o');
  expect(await editor.saves()).toEqual(['https://example.org/x,_blank,noopener,noreferrer', 'notes.md']);
});

test('TAB and S-TAB cycle folding [EMACS-3.4]', async ({ editor, page }) => {
  await editor.mount('emacs', '‸# A\na\n\nB\n-\nb\n# C\nc', { setup: 'bare' });
  const after = async (keys) => {
    await pressEmacs(page, keys);
    return (await page.locator('.cm-line').allTextContents()).join('|');
  };
  const all = '# A|a||B|-|b|# C|c';
  expect([await after('TAB'), await after('TAB'), await after('TAB')]).toEqual([
    '# A…|# C|c',
    '# A|a||B|-…|# C|c',
    all,
  ]);
  expect([await after('<backtab>'), await after('<backtab>'), await after('<backtab>')]).toEqual([
    '# A…|# C…',
    '# A…|B|-…|# C…',
    all,
  ]);
  await pressEmacs(page, 'TAB C-n');
  expect(await editor.shown()).toContain('‸# C');
});

test('a pause on a prefix shows hints, a search shows its matches, and C-h b the keys [EMACS-2.1] [EMACS-2.4]', async ({
  editor,
  page,
}) => {
  await editor.mount('emacs', '‸The the then');
  await pressEmacs(page, 'C-c C-s');
  await expect(editor.hints).toContainText('bmarkdown-insert-bold');
  await pressEmacs(page, 'C-g C-s the');
  await expect(editor.hints).toBeHidden();
  await expect(page.locator('.cm-searchMatch')).toHaveCount(3);
  await pressEmacs(page, 'RET C-h b');
  await expect(page.locator('.cm-searchMatch')).toHaveCount(0);
  await expect(page.getByRole('option', { name: /^kill-line/ })).toContainText('C-k');
});

test('the kill ring and the system clipboard are joined both ways [EMACS-2.5]', async ({ editor, page }) => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const copyElsewhere = (text) => page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await editor.mount('emacs', '‸');
  await copyElsewhere('first **bold**');
  await pressEmacs(page, 'C-y C-c C-k');
  await expect.poll(clipboard).toBe('bold');
  await copyElsewhere('second');
  await pressEmacs(page, 'C-y');
  await expect.poll(editor.shown).toBe('first second‸');
  await pressEmacs(page, 'M-y');
  expect(await editor.shown()).toBe('first bold‸');
  await pressEmacs(page, 'C-/ C-/');
  expect(await editor.text()).toBe('first ');
});

test('a refused clipboard falls back to the kill ring [EMACS-2.5]', async ({ editor, page }) => {
  await page.evaluate(() => {
    navigator.clipboard.readText = navigator.clipboard.writeText = () => Promise.reject(new Error('denied'));
  });
  await editor.mount('emacs', '‸one two');
  await pressEmacs(page, 'M-d C-e C-y');
  expect(await editor.shown()).toBe(' twoone‸');
});

test('C-n and C-p keep their column on wrapped lines, and C-l and C-v scroll [EMACS-2.6]', async ({
  page,
  openPage,
}) => {
  await openPage('emacs.ts');
  await page.evaluate(() => {
    const narrow = cm.EditorView.theme({ '.cm-content': { maxWidth: '30ch' } });
    return mount({
      keymap: 'emacs',
      doc: `word wo‸rd ${'word '.repeat(10)}\nx\n${'word word\n'.repeat(300)}`,
      extensions: [cm.EditorView.lineWrapping, narrow],
    });
  });
  const place = () => page.evaluate(() => view.coordsAtPos(view.state.selection.main.head));
  const start = await place();
  await pressEmacs(page, 'C-n');
  expect([(await place()).left, await page.evaluate(() => view.state.selection.main.head < 60)]).toEqual([
    start.left,
    true,
  ]);
  await pressEmacs(page, 'C-n C-n C-n C-p C-p C-p C-p');
  expect(await place()).toEqual(start);
  await pressEmacs(page, 'C-v C-v C-l C-l');
  await expect.poll(() => page.evaluate(() => view.scrollDOM.scrollTop)).toBeGreaterThan(600);
  await expect.poll(async () => (await place()).top).toBeLessThan(start.top + 10);
});

test('a macro that moves by wrapped lines is one undo step, or none of it stays [EMACS-2.7] [EMACS-2.3]', async ({
  editor,
  page,
}) => {
  await page.evaluate(() => mount({ keymap: 'emacs', doc: '‸a\nb\nc\nd', extensions: cm.EditorView.lineWrapping }));
  await pressEmacs(page, 'C-x ( - C-a <down> C-x ) C-u 2 C-x e');
  expect(await editor.shown()).toBe('-a\n-b\n-c\n‸d');
  await pressEmacs(page, 'C-/');
  expect(await editor.shown()).toBe('-a\n‸b\nc\nd');
  await pressEmacs(page, 'C-x ( + <down> C-u 999999 x C-x ) C-x e');
  await expect(editor.echo).toContainText('over the limit');
  expect(await editor.shown()).toBe('-a\n+b\nc‸\nd');
});

test('a marked rectangle is shown and killed [EMACS-2.6]', async ({ editor, page }) => {
  await editor.mount('emacs', 'a‸bc\ndef', { setup: 'bare' });
  await pressEmacs(page, 'C-x SPC C-n C-f');
  await expect(page.locator('.cm-emacsRectangle')).toHaveText(['b', 'e']);
  await pressEmacs(page, 'C-w');
  expect(await editor.shown()).toBe('ac\nd‸f');
});

test("a host's bindKey and addCommands work, on the one mark and kill ring [EMACS-4.1]", async ({ editor, page }) => {
  await editor.mount('emacs', '‸one two\nthree');
  await page.evaluate(() => {
    const { EmacsHandler } = library;
    EmacsHandler.addCommands({ tell: (handler) => saves.push(`${handler.emacsMark()} ${handler.getCopyText()}`) });
    EmacsHandler.bindKey('C-c C-s 9|C-t', 'tell');
    EmacsHandler.bindKey('C-c k', 'killLine');
    EmacsHandler.bindKey('M-S-1', (target) => saves.push(target === view));
  });
  await pressEmacs(page, 'C-SPC M-f C-c C-s 9 C-g C-t M-! C-c k M-> C-y C-c C-s b');
  expect([await editor.saves(), await editor.text()]).toEqual([['0 one', 'null ', true], 'one\nthree **two**']);
  await expect(page.locator('.cm-fat-cursor')).toBeAttached();
});

test('extendEmacs adds commands and keys to one editor [EMACS-4.2]', async ({ editor, page }) => {
  await page.evaluate(() => {
    const commands = {
      count: ({ count, message }) => message(`count ${count}`),
      greet: {
        prompt: 'Who: ',
        run: ({ view: target }, name) => target.dispatch(target.state.replaceSelection(`Hi ${name}`)),
      },
    };
    return mount({
      keymap: 'emacs',
      extensions: emacs.extendEmacs({ commands, keys: { 'C-c w': 'count', 'C-k': null, 'C-c x': 'kil-line' } }),
    });
  });
  await expect(editor.echo).toHaveText('Unknown command "kil-line". Did you mean "kill-line"?');
  await pressEmacs(page, 'M-x greet RET you RET C-a C-k C-u C-c w');
  await expect(editor.echo).toHaveText('count 4');
  await page.evaluate(() => emacs.execEmacs(view, 'M-u there'));
  expect(await editor.text()).toBe('HIthere you');
  await editor.mount('emacs');
  await pressEmacs(page, 'C-c w');
  await expect(editor.echo).toHaveText('C-c w is undefined');
});

test('occur shows lines as text and goes to them, and narrowing hides the rest [EMACS-2.11]', async ({
  editor,
  page,
}) => {
  await editor.mount('emacs', '‸one\n<b>two</b>\nthree\ntwo', { setup: 'bare' });
  await pressEmacs(page, 'M-s o two RET');
  const rows = page.locator('.cm-emacsOccur button');
  await expect(rows).toHaveText(['2: <b>two</b>', '4: two']);
  await rows.last().click();
  await pressEmacs(page, 'C-x 1 C-p C-SPC C-e C-x n n');
  await expect(page.locator('.cm-line')).toHaveText(['three']);
  await pressEmacs(page, 'M-< x C-x n w');
  await expect(page.locator('.cm-line')).toHaveText(['one', '<b>two</b>', 'xthree', 'two']);
});

test('while the second download is on its way, keys wait in order and runCommand acts at once [EMACS-2.13]', async ({
  editor,
  page,
}) => {
  let arrive = () => {};
  const arrived = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route(/on-demand/, (route) => arrived.then(() => route.continue()));
  await editor.mount('emacs', 'one two t‸');
  const atOnce = await page.evaluate(() => [markeys.runCommand(view, 'dabbrev-expand'), shown()]);
  expect(atOnce).toEqual([true, 'one two two‸']);
  await pressEmacs(page, 'C-r one RET x');
  expect(await editor.text()).toBe('one two two');
  arrive();
  await expect.poll(editor.shown).toBe('x‸one two two');
});
