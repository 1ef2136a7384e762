import { expect, test } from '../../support/editor.ts';
import { colorOf, colors } from './colors.ts';

const ex = (page, line) => page.evaluate((text) => execVim(view, `:${text.replaceAll('<', '<lt>')}<CR>`), line);
const expectColor = (page, word, color) => expect.poll(() => colorOf(page, word)).toBe(color);

test.describe('with no further extension', () => {
  for (const line of ['syntax keyword Todo later', 'syntax.keyword("Todo", "later")']) {
    test(`[SYN-4.1] :${line} shows at once, and its code is loaded only then`, async ({ editor, page }) => {
      const chunks = [];
      page.on('request', (request) => request.url().includes('syntax-chunk') && chunks.push(request.url()));
      await editor.mount('vim', '‸# Title\n\nsee you later', { vimrc: 'syntax on' });
      await editor.type('l');
      expect(chunks).toEqual([]);
      await editor.type(`:${line}\n`);
      await expectColor(page, 'later', colors.keyword);
      expect([chunks.length, await colorOf(page, 'see')]).toEqual([1, colors.plain]);

      await editor.type(':highlight Todo guifg=red\n');
      await expectColor(page, 'later', colors.red);
      await editor.type('A much later');
      await expect(page.locator('.cm-line').first().getByText('later', { exact: true })).toHaveCSS('color', colors.red);
      await expect(page.getByText('Title')).toHaveCSS('font-weight', '700');
    });
  }

  test('[SYN-4.3] a bad command says why and changes nothing', async ({ editor, page }) => {
    await editor.mount('vim', '‸one two');
    await editor.type(':syntax keyword Keyword one\n');
    await expectColor(page, 'one', colors.keyword);
    for (const [line, message] of [
      ['syntax match A /\\(/', 'E54'],
      ['hi Keyword guifg=nocolour', 'E254'],
      ['syntax.keyword(alert(1))', 'Expected a literal'],
      ['set syntax=python', 'this editor has no runtime files'],
      ['syntax list', 'Keyword keyword one'],
    ]) {
      await editor.type(`:${line}\n`);
      await expect(editor.echo).toContainText(message);
    }
    expect(await colorOf(page, 'one')).toBe(colors.keyword);
  });

  test("[SYN-4.4] a standard group recolours the editor's own language, and off is plain", async ({ editor, page }) => {
    await editor.mount('vim', '‸# Title\n\n<!-- note -->');
    const comment = await colorOf(page, 'note');
    await editor.type(':hi Title guifg=red\n');
    await expectColor(page, 'Title', colors.red);
    expect(await colorOf(page, 'note')).toBe(comment);
    await editor.type(':syntax off\n');
    await expectColor(page, 'note', colors.plain);
    await editor.type(':syntax on\n:hi clear\n');
    await expectColor(page, 'note', comment);
    await expectColor(page, 'Title', colors.plain);
  });
});

test.describe('with a host that has files', () => {
  test.use({ pageName: 'syntax.ts' });
  const mountWithFiles = (page, doc) =>
    page.evaluate((text) => {
      window.calls = [];
      const exCommands = { 'gr[eet]': (_vim, { argument }) => calls.push(argument) };
      return mount({ doc: text, keymap: 'vim', extensions: vimExtension({ files: { read }, exCommands }) });
    }, doc);

  test('[SYN-4.4] :set syntax replaces the language, takes more items, and can be undone', async ({ editor, page }) => {
    await mountWithFiles(page, '‸let LOUD be');
    await editor.type(':set syntax=toy\n:syn keyword toyWord be\n');
    await expectColor(page, 'be', colors.keyword);
    await expectColor(page, 'LOUD', colors.white);
    await editor.type(':set syntax=nothing\n');
    await expect(editor.echo).toContainText("Can't open file syntax/nothing.vim");
    await editor.type(':set syntax?\n');
    await expect(editor.echo).toContainText('syntax=toy');
    await editor.type(':set syntax=markdown\n');
    await expectColor(page, 'let', colors.plain);
    expect(await page.evaluate(() => view.state.facet(cm.language).name)).toBe('markdown');
  });

  test('[SYN-4.5] a sourced file runs as Vim script, and outlasts a new configuration', async ({ editor, page }) => {
    await mountWithFiles(page, '‸see you soon');
    await editor.type(':source mine.vim\n');
    await expectColor(page, 'soon', colors.blue);
    await expect(editor.echo).toContainText('mine.vim:5: E492');
    await page.evaluate(() => view.dispatch({ effects: cm.StateEffect.reconfigure.of([]) }));
    await expectColor(page, 'soon', colors.blue);
  });

  test("[SYN-4.2] a host's command has the call form, from JavaScript too", async ({ editor, page }) => {
    await mountWithFiles(page, '‸a(b');
    await ex(page, 'greet.all("<a|b>", 2, { loudly: true })');
    await expect.poll(() => page.evaluate(() => calls)).toEqual(['all <a|b> 2 loudly']);
    await ex(page, 's(a(x(');
    expect(await editor.text()).toBe('x(b');
  });

  test('[SYN-4.6] runVimSyntax works in any keymap, down to the end of a long document', async ({ editor, page }) => {
    await editor.mount('default', `<<\n${'some text\n'.repeat(30_000)}last‸`);
    const warnings = await page.evaluate(() => {
      view.dispatch({ scrollIntoView: true });
      return runVimSyntax(view, 'syn region Keyword start=/<</ end=/>>/\nwhile 1 | endwhile');
    });
    expect(warnings).toEqual(['script:2: Stopped after 200000 steps']);
    await expectColor(page, 'last', colors.keyword);
  });
});
