import { request as httpRequest } from 'node:http';
import { expect, test } from '../../support/app.ts';
import { colorOf, colors } from './colors.ts';

const keyword = 'rgb(122, 50, 184)';
const expectColor = (page, word, color) => expect.poll(() => colorOf(page, word)).toBe(color);

test("[SYN-5.1] fences and files are highlighted by the machine's Vim", async ({ app, page }) => {
  await app.upload('notes.md', '```awk\n{ getline }\n```\n\n```python\nwhile x: y\n```\n\n```nolanguage\nz\n```');
  await expectColor(page, 'getline', keyword);
  await expectColor(page, 'while', keyword);
  await app.upload('Makefile', 'include other.mk\n');
  await expectColor(page, 'include', keyword);
});

test('[SYN-5.1] without Vim, common fences are still highlighted', async ({ app, page }) => {
  await page.route('**/vim-runtime/**', (route) => route.fulfill({ status: 204 }));
  await page.reload();
  await app.upload('notes.md', '```awk\n{ getline }\n```\n\n```python\nwhile x: y\n```');
  await expectColor(page, 'while', keyword);
  expect(await colorOf(page, 'getline')).not.toBe(keyword);
});

test('[SYN-5.2] the server gives only .vim files inside the runtime', async ({ appUrl }) => {
  // Not `fetch`, which would take the dots out of a path before sending it.
  const statusOf = (path) =>
    new Promise((done) =>
      httpRequest(appUrl, { path: `/vim-runtime/${path}` }, (reply) => done(reply.resume().statusCode)).end(),
    );
  const paths = [
    'syntax/c.vim',
    'syntax/none.vim',
    'doc/help.txt',
    '../vimrc',
    `${'..%2f'.repeat(9)}${import.meta.dirname}/../../../conformance/syntax.vim`,
    '%',
  ];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 204, 204, 204, 204, 204]);
});

async function addFile(page, name, text) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add a syntax file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

async function openSyntaxSettings(page) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Syntax', exact: true }).click();
}

test('[SYN-5.3] a person adds a syntax file, sees its faults, and removes it', async ({ app, page }) => {
  await app.upload('notes.md', '```toy\nlet it\n```');
  await expect(app.tab).toContainText('notes.md');
  await openSyntaxSettings(page);
  await addFile(page, 'toy.txt', '');
  await expect(app.notices).toContainText('toy.txt is not named after a language');
  await addFile(page, 'toy.vim', 'syn keyword A let\nhi A guifg=red\n<b>');
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText(/syntax\/toy.vim:3: .*<b>/);
  await expectColor(page, 'let', colors.red);
  await page.getByRole('button', { name: 'Remove toy.vim' }).click();
  await expect.poll(() => colorOf(page, 'let')).not.toBe(colors.red);
});

// What released versions stored. These records never change; a new format adds its own beside them.
const version1 = { version: 1, files: [{ name: 'toy', text: 'syn keyword A let | hi A guifg=blue' }] };

async function startWith(page, stored) {
  await page.evaluate((record) => localStorage.setItem('markeys.syntaxFiles', JSON.stringify(record)), stored);
  await page.reload();
}

test('[SYN-5.4] format 1 opens whole', async ({ app, page }) => {
  await startWith(page, version1);
  await app.upload('a.toy', 'let it');
  await expectColor(page, 'let', colors.blue);
});

test('[SYN-5.4] a newer format is reported and left as it is', async ({ app, page }) => {
  await startWith(page, { version: 99 });
  await expect(app.notices).toContainText('they are in format 99');
  await openSyntaxSettings(page);
  await addFile(page, 'toy.vim', 'syn keyword A let');
  await expect(app.notices).toContainText('Not added');
  expect(await page.evaluate(() => localStorage.getItem('markeys.syntaxFiles'))).toBe('{"version":99}');
});
