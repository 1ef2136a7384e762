import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../../support/app.ts';
import { root } from '../../support/site.ts';

test('one page load goes through all four keymaps on a real document [APP-1.1]', async ({ app, page }) => {
  const path = join(root, 'node_modules/@codemirror/view/CHANGELOG.md');
  const original = readFileSync(path, 'utf8');
  await app.upload(path);
  await expect(app.tab).toHaveText('CHANGELOG.md');
  const saveWith = async (keys) => {
    const { bytes } = await app.downloadOf(() => app.press(keys));
    await expect(app.notices).toContainText('Saved CHANGELOG.md');
    return bytes.toString();
  };

  await page.keyboard.type('one\n');
  expect(await saveWith('Control+s')).toBe(`one\n${original}`);
  await app.chooseKeymap('VS Code');
  await app.press('ArrowUp Shift+Alt+ArrowDown');
  expect(await saveWith('Control+s')).toBe(`one\none\n${original}`);
  await app.chooseKeymap('Vim');
  await page.keyboard.type('cwtwojk');
  expect(await saveWith(': w Enter')).toBe(`one\ntwo\n${original}`);
  await app.chooseKeymap('Emacs');
  await app.press('Control+c Control+s b');
  expect(await saveWith('Control+x Control+s')).toBe(`one\n**two**\n${original}`);
  await expect(app.preview.locator('strong').first()).toHaveText('two');
  await app.press('Control+/ Control+/');
  await expect.poll(app.text).toMatch(/^one\none\n/);
});

test('saved text, the keymap and the theme survive a reload [APP-1.2] @core', async ({ app, page }) => {
  await expect(app.preview.getByRole('heading', { level: 1 })).toHaveText('Welcome to Markeys');
  await page.keyboard.type('kept ');
  await expect(app.tab.getByRole('img', { name: 'unsaved' })).toBeVisible();
  await app.press('Control+s');
  await expect(app.notices).toHaveText('Saved Welcome.md in this browser');
  await app.chooseKeymap('Emacs');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.reload();
  await expect.poll(app.text).toMatch(/^kept # Welcome/);
  await expect(app.status).toContainText('Emacs');
  await expect(app.status).toContainText('No changes');
  await expect(page.locator('.app')).toHaveCSS('background-color', 'rgb(21, 23, 29)');
});

test.describe('with the sanitiser alone', () => {
  test.use({ bypassCSP: true });

  test('the preview is GFM, and nothing in a document runs or restyles the app [APP-3.1]', async ({ app, page }) => {
    const hostile = [
      '<script>window.ran = 1</script>',
      '<img src="data:," onerror="window.ran = 1" alt="">',
      '<a href="javascript:window.ran = 1">one</a> [two](javascript:window.ran=1)',
      '<svg onload="window.ran = 1"></svg><iframe srcdoc="<script>parent.ran = 1</script>"></iframe>',
      '<style>.app { display: none }</style><p id="root" class="toast" style="position: fixed">three</p>',
    ];
    await app.upload(
      '<b>x</b>.md',
      `---\ntitle: t\n---\n\n| a |\n|--:|\n| ~~b~~ |\n\n- [x] c[^1]\n\n${hostile.join('\n\n')}\n\n[^1]: note`,
    );
    await expect(app.preview.locator('td').first()).toHaveCSS('text-align', 'right');
    await expect(app.preview.locator('td s')).toHaveText('b');
    await expect(app.preview.getByRole('checkbox')).toBeChecked();
    await expect(app.preview.locator('pre')).toHaveText('title: t');
    await expect(app.preview.getByRole('listitem').last()).toContainText('note');
    await app.preview.getByText('one').click();
    await expect(app.preview.getByText('three')).toHaveCSS('position', 'static');
    await expect(
      app.preview.locator('script, style, iframe, [onerror], [onload], [href^=javascript], .toast, #root'),
    ).toHaveCount(0);
    await expect(app.tab).toHaveText('<b>x</b>.md');
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });
});

test('in a million characters the preview follows the scroll and draws only what is near [APP-3.2]', async ({
  app,
  page,
}) => {
  await app.press('F1');
  await page.keyboard.type('million\n');
  await expect(app.status).toContainText('1,000,000 characters');
  await app.press('Control+Shift+o');
  await page.keyboard.type('Part 400\n');
  await expect(app.preview.getByRole('heading', { name: 'Part 400' })).toBeInViewport();
  expect(await app.preview.getByRole('heading', { level: 1 }).count()).toBeLessThan(40);
  const neighbour = await app.preview.getByRole('heading', { name: 'Part 401' }).elementHandle();
  await app.press('End !');
  await expect(app.preview.getByRole('heading', { name: 'Part 400!' })).toBeInViewport();
  expect(await neighbour.evaluate((heading) => heading.isConnected)).toBe(true);
});

test('the toolbar formats, and shows what is in force [APP-4.1]', async ({ app, page }) => {
  await page.getByRole('button', { name: 'New document' }).click();
  await page.keyboard.type('word');
  const bold = page.getByRole('button', { name: 'Bold' });
  await bold.click();
  await expect(bold).toHaveAttribute('aria-pressed', 'true');
  await page.getByRole('button', { name: 'Heading 2' }).click();
  await page.keyboard.type(' on');
  await expect.poll(app.text).toBe('## **word** on');
  await expect(bold).toHaveAttribute('aria-pressed', 'false');
});

test('after a click on a button the keys go to the text, which is as typed [APP-4.2]', async ({ app, page }) => {
  await page.getByRole('button', { name: 'New document' }).click();
  for (const name of ['Save', 'Dark theme', 'Editor only']) {
    await page.getByRole('button', { name, exact: true }).click();
    await page.keyboard.type(`c 'n "e :( `);
  }
  await expect.poll(app.text).toBe(`c 'n "e :( `.repeat(3));
});

test('hotkeys work outside the editor, and plain ones never in it [APP-4.2]', async ({ app, page }) => {
  await app.preview.focus();
  await app.press('c');
  await expect(app.tab).toHaveText('Untitled.md');
  await page.keyboard.type('ce/');
  await expect.poll(app.text).toBe('ce/');
  await app.press('Escape Tab');
  await expect(app.content).not.toBeFocused();
  await app.press('e');
  await expect(app.content).toBeFocused();
  await app.preview.focus();
  await app.press('/');
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
  await app.preview.focus();
  await app.press('Control+/');
  await expect(page.getByRole('dialog', { name: 'Search the keys' })).toBeVisible();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`no view has an axe violation or spills over, ${colorScheme} at ${width} px [APP-4.3]`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    const check = async () => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    };
    await expect(app.preview.getByRole('table')).toBeAttached();
    await check();
    await app.press('F1');
    await expect(page.getByRole('listbox')).toBeVisible();
    await check();
    await page.keyboard.type('settings\n');
    for (const [name, control] of [
      ['General', 'Font size'],
      ['Keys', 'Filter commands'],
      ['Vimrc', 'Vimrc'],
    ]) {
      await page.getByRole('dialog').getByRole('button', { name, exact: true }).press('Enter');
      await expect(page.getByLabel(control)).toBeVisible();
      expect(await page.getByRole('dialog').evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
      await check();
    }
    await app.press('Escape');
    await expect(app.content).toBeFocused();
    const callouts = ['NOTE', 'TIP', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> a\n`).join('\n');
    await app.upload('a.md', `# A\n\n$x$ $\\bad$[^1]\n\n${callouts}\n~~~mermaid\npie\n"a": 1\n~~~\n[^1]: b`);
    await page.getByRole('button', { name: 'Outline' }).click();
    await expect(app.preview.getByLabel('Diagram')).toBeAttached({ timeout: 20_000 });
    await check();
    await page.getByRole('button', { name: 'Close a.md' }).click();
    await page.getByRole('button', { name: 'History' }).click();
    await expect(page.getByRole('button', { name: 'Restore a.md' })).toBeVisible();
    await check();
  });
}
