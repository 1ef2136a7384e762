import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from '../../support/site.ts';
import { expect, test } from './keys.ts';

const manual = readFileSync(join(root, 'docs/vim.md'), 'utf8');
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map((match) => match[1]);

// An example exports extensions, and ends in lines of the form: // `before` keys `keys` give `after`
for (const code of blocks('ts').filter((block) => block.includes('vimExtension('))) {
  test(`[VIM-5.1] the example ${/export const (\w+)/.exec(code)[1]}`, async ({ editor, page, keys }) => {
    const claims = [...code.replaceAll('⏎', '\n').matchAll(/^\/\/ `([^`]*)` with `([^`]*)` gives `([^`]*)`/gm)];
    expect(claims).not.toEqual([]);
    for (const [, doc, pressed, after] of claims) {
      await editor.mount('vim');
      await page.evaluate(
        ([script, doc]) => {
          const module = { exports: {} };
          new Function('module', 'require', script)(module, (name) => ({ 'markeys/vim': vim })[name]);
          return mount({ keymap: 'vim', doc, extensions: Object.values(module.exports) });
        },
        [transformSync(code, { loader: 'ts', format: 'cjs' }).code, doc],
      );
      await keys(pressed);
      await expect.poll(editor.shown).toBe(after);
    }
  });
}

test('[VIM-5.1] the example vimrc loads whole', async ({ editor, page, keys }) => {
  await editor.mount('vim', '‸a b', { vimrc: /```vim\n(.*?)```/s.exec(readFileSync('docs/vim-script.md', 'utf8'))[1] });
  await keys('A teh<Esc> w');
  await expect.poll(editor.saves).toEqual(['a b the']);
  expect(await page.evaluate(() => vim.skippedVimrcLines(view))).toEqual([]);
});

test('[VIM-5.1] execVim runs keys, and says what is wrong in another keymap', async ({ editor, page }) => {
  await editor.mount('vim', 'hell‸o');
  await page.evaluate(() => vim.execVim(view, ['gg', 'x']));
  expect(await editor.text()).toBe('ello');
  await editor.mount('default');
  await expect(page.evaluate(() => vim.execVim(view, 'x'))).rejects.toThrow('execVim needs the Vim keymap');
});
