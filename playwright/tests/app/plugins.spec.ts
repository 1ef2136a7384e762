import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '../../support/app.ts';

const plugin = 'nnoremap Q :call shout#line()<CR>';
const autoload = "function shout#line()\n  call setline('.', toupper(getline('.')))\nendfunction";

async function add(page, button, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).click();
  await (await chooser).setFiles(files);
}

async function openPlugins(page) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Plugins', exact: true }).click();
}

/** The plugin's code comes a moment after the keymap. */
const expectShout = (app) =>
  expect(async () => {
    await app.content.press('Q');
    expect(await app.text()).toBe('QUIET');
  }).toPass();

test('[APP-5.4] a plugin is added from a folder or from files, listed, used and removed', async ({ app, page }, {
  outputDir,
}) => {
  const files = {
    'plugin/shout.vim': plugin,
    'autoload/shout.vim': autoload,
    'test/plugin/other.vim': '',
    'README.md': '',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${outputDir}/vim-shout/${path}`), { recursive: true });
    writeFileSync(`${outputDir}/vim-shout/${path}`, text);
  }
  await app.upload('a.md', 'quiet');
  await app.chooseKeymap('Vim');
  await openPlugins(page);
  await add(page, 'Add a plugin folder', `${outputDir}/vim-shout`);
  const listed = page.getByRole('list', { name: 'Plugins' }).getByRole('listitem');
  await expect(listed).toHaveText(['vim-shout autoload/shout.vim, plugin/shout.vimRemove']);
  await page.keyboard.press('Escape');
  await expectShout(app);

  await openPlugins(page);
  await page.getByRole('button', { name: 'Remove vim-shout' }).click();
  await add(page, 'Add plugin files', `${outputDir}/vim-shout/README.md`);
  await expect(app.notices).toContainText('README.md is not named as a Vim script is');
  await add(
    page,
    'Add plugin files',
    ['plugin', 'autoload'].map((folder) => `${outputDir}/vim-shout/${folder}/shout.vim`),
  );
  await expect(listed).toHaveText(['shout autoload/shout.vim, plugin/shout.vimRemove']);
});

// What released versions stored. These records never change; a new format adds its own beside them.
const version1 = {
  version: 1,
  plugins: [{ name: 'shout', files: { 'plugin/a.vim': plugin, 'autoload/shout.vim': autoload } }],
};

test('[APP-5.4] stored plugins run after a reload', async ({ app, page }) => {
  await page.evaluate((record) => localStorage.setItem('markeys.plugins', JSON.stringify(record)), version1);
  await page.reload();
  await app.upload('a.md', 'quiet');
  await app.chooseKeymap('Vim');
  await expectShout(app);
});
