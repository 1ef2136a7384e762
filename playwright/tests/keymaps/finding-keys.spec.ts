import { expect, test } from '../../support/editor.ts';

const boldKeys = { default: 'Ctrl+B', vscode: 'Ctrl+B', vim: /<C-S-b>/i, emacs: 'C-c C-s b' };

for (const [keymap, label] of Object.entries(boldKeys)) {
  test(`${keymap}: the palette finds a command loosely, shows its key and runs it [KEY-6.1] @core`, async ({
    editor,
    page,
  }) => {
    await editor.mount(keymap, '‸word');
    await editor.press('F1');
    await editor.type('tgl bld');
    await expect(page.getByRole('option', { selected: true })).toContainText('Toggle bold');
    await expect(page.getByRole('option', { selected: true })).toContainText(label);
    await editor.press('Enter');
    expect(await editor.text()).toBe('**word**');
    await expect(page.locator('.cm-content')).toBeFocused();
  });

  test(`${keymap}: the help lists keys, a person's own among them [KEY-6.2]`, async ({ editor, page }) => {
    await editor.mount(keymap, '', { bindings: { [keymap]: { F9: 'sortTable' } } });
    await editor.press('Shift+F1');
    await editor.type('sort table');
    await expect(page.getByRole('option').first()).toContainText(/F9/i);
    await editor.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    expect(await editor.text()).toBe('');
  });

  test(`${keymap}: bindings add, replace and unbind, also while running [KEY-6.3]`, async ({ editor, page }) => {
    await editor.mount(keymap, '‸a', {
      bindings: { [keymap]: { 'Ctrl-c b': 'toggleBold', 'Ctrl-e': 'toggleQuote', 'Mod-Shift-Alt-c': null } },
    });
    await editor.press('Control+c b Control+e Control+Shift+Alt+c');
    expect(await editor.text()).toBe('> **a**');
    await page.evaluate((name) => {
      const shout = {
        id: 'shout',
        title: 'Shout',
        category: 'Mine',
        run: (target) => !target.dispatch({ changes: { from: 0, insert: '!' } }),
      };
      markeys.setOptions(view, { commands: [shout], bindings: { [name]: { 'Ctrl-e': 'shout' } } });
    }, keymap);
    await editor.press('Control+e');
    expect(await editor.text()).toBe('!> **a**');
  });
}

test('the help uses the symbols of a Mac [KEY-6.2]', async ({ page, openPage, editor }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
  await openPage('editor.ts');
  await editor.mount('default');
  await editor.press('Shift+F1');
  await editor.type('toggle bold');
  await expect(page.getByRole('option').first()).toContainText('⌘B');
});

test('the heading picker jumps, and shows titles as text [KEY-6.1]', async ({ editor, page }) => {
  await editor.mount('default', '‸# One\n\n```\n# Code\n```\n\n## `<img src=x>` **Two**\n');
  await editor.press('Control+Shift+o');
  await expect(page.getByRole('option')).toHaveText(['One#', '<img src=x> Two##']);
  await editor.press('ArrowDown Enter');
  expect(await editor.shown()).toContain('‸## ');
});

test('a prefix never times out, shows hints, and can be cancelled [KEY-3.1]', async ({ editor, page }) => {
  await page.clock.install();
  await editor.mount('default', '‸a', { bindings: { default: { 'Ctrl-k b': 'toggleBold', 'j k': 'toggleQuote' } } });
  await editor.press('Control+k');
  await page.clock.runFor(60_000);
  await expect(editor.hints).toHaveText('bToggle bold');
  await editor.press('b Control+k Escape');
  await expect(page.locator('.cm-panels')).toHaveCount(0);
  // A character that starts a sequence is typed after all when the rest does not follow.
  await editor.type('jujk');
  expect(await editor.text()).toBe('> **jua**');
});
