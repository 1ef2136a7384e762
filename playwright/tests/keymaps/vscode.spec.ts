import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../support/editor.ts';
import { pressEmacs } from '../../support/emacs-keys.ts';
import { root } from '../../support/site.ts';

for (const file of ['plain-gaps', 'plain-extra']) {
  test(`[KEY-5.7] the cases of ${file}`, async ({ editor, page }) => {
    const cases = readFileSync(join(root, `conformance/${file}.jsonl`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const differing = [];
    for (const { keymap, before, keys, after, options } of cases) {
      await editor.mount(keymap, before, options);
      await pressEmacs(page, keys);
      const ours = await (after.includes('‸') ? editor.shown() : editor.text());
      if (ours !== after) differing.push({ before, keys, after, ours });
    }
    expect(differing).toEqual([]);
  });
}

test('[KEY-5.7] folds go by level, and by what is round the cursor', async ({ editor, page }) => {
  const visible = () => page.locator('.cm-line').allTextContents();
  await editor.mount('vscode', '# a\n## b\nt‸\n# c\n## d\nu');
  await editor.press('Control+k Control+2');
  expect(await visible()).toEqual(['# a', '## b', 't', '# c', '## d…']);
  await editor.press('Control+k Control+-');
  expect(await visible()).toEqual(['# a', '## b', 't', '# c…']);
  await editor.press('Control+k Control+l');
  expect(await visible()).toEqual(['# a', '## b…', '# c…']);
  await editor.press('Control+k Control+= Control+k Control+]');
  expect(await visible()).toHaveLength(6);
});

test('[KEY-5.7] the find box counts, and keys scroll and wrap without moving the cursor', async ({ editor, page }) => {
  await editor.mount('vscode', `‸${'ox '.repeat(400)}${'\nhen'.repeat(80)}`);
  await editor.press('Control+f Enter Enter');
  await expect(editor.echo).toHaveText('2 of 400');
  await editor.press('Escape Control+Home Alt+z');
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await editor.press('Control+ArrowDown Control+ArrowDown');
  await expect
    .poll(() => page.evaluate(() => [view.scrollDOM.scrollTop > 0, view.lineWrapping, view.state.selection.main.head]))
    .toEqual([true, true, 0]);
});

test('[KEY-5.8] imported bindings run, and a wrong id is named', async ({ editor }) => {
  const vscode = {
    'Alt-u': 'vscode.transformToUppercase',
    'Ctrl-Shift-k': 'vscode.doNothing',
    'Alt-j': 'vscode.cursorColumnSelectDown',
  };
  await editor.mount('vscode', 'a‸b\ncd', { bindings: { vscode } });
  await editor.press('Alt+u Control+Shift+k Alt+j x');
  expect(await editor.text()).toBe('AxB\ncxd');
  await editor.mount('vscode', '', { bindings: { vscode: { 'Alt-u': 'vscode.cursorLft' } } });
  await expect(editor.echo).toHaveText('Unknown command "vscode.cursorLft". Did you mean "vscode.cursorLeft"?');
});
