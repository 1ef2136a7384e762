import { expect, test } from '../../support/editor.ts';

const lines = (text) => text.replaceAll('⏎', '\n');

async function expectCases(editor, keymap, cases) {
  for (const [before, keys, after] of cases) {
    await editor.mount(keymap, lines(before));
    await editor.press(keys);
    expect.soft(await (after.includes('‸') ? editor.shown() : editor.text()), `${before} ${keys}`).toBe(lines(after));
  }
}

const plainKeys = {
  bold: 'Control+b',
  italic: 'Control+i',
  code: 'Control+Shift+c',
  rule: 'F1 r u l e Enter',
  table: 'Shift+Alt+f',
};
const keysOf = {
  default: plainKeys,
  vscode: plainKeys,
  vim: { ...plainKeys, bold: 'Control+Shift+b', italic: 'Control+Shift+i', table: ': T a b l e F o r m a t Enter' },
  emacs: {
    bold: 'Control+c Control+s b',
    italic: 'Control+c Control+s i',
    code: 'Control+c Control+s c',
    rule: 'Control+c Control+s -',
    table: 'Control+c Control+d',
  },
};

for (const [keymap, keys] of Object.entries(keysOf)) {
  test(`${keymap}: the Markdown cases that hold in any keymap [KEY-5.5] @core`, async ({ editor }) => {
    await expectCases(editor, keymap, [
      ['a« b ‸c', keys.bold, 'a **b** c'],
      ['**«x‸**', keys.italic, '***x***'],
      ['«- one⏎- two‸', keys.bold, '- **one**⏎- **two**'],
      ['«a`b‸', keys.code, '``a`b``'],
      ['|‸表|e\u0301|⏎|-|-|⏎|👍🏽|a\\|b|', keys.table, '| 表 | e\u0301    |⏎|----|------|⏎| 👍🏽 | a\\|b |'],
    ]);
    await editor.mount(keymap, 'text‸');
    await editor.press(keys.rule);
    // markdown-mode leaves the point at the rule's end.
    await expect.poll(editor.text).toBe(keymap === 'emacs' ? 'text\n\n---' : 'text\n\n---\n');
  });

  test(`${keymap}: the shortcut groups [KEY-2.5]`, async ({ editor }) => {
    const overridden = keymap === 'emacs';
    await expectCases(editor, keymap, [
      ['‸a', 'Control+Shift+Digit7', overridden ? 'a' : '1. a'],
      ['‸a', 'Control+Shift+Digit8', overridden ? 'a' : '- a'],
      ['‸a', 'Control+Shift+Digit9', overridden ? 'a' : '> a'],
      ['‸a', 'Control+Shift+KeyX', overridden ? 'a' : '~~a~~'],
      ['‸', 'Control+Shift+KeyU', overridden ? '' : '[]()'],
      ['‸a', 'Control+Shift+Alt+KeyC', '```⏎a⏎```'],
      ['‸# a⏎# b⏎# c', 'Control+Alt+n Control+Alt+n Control+Alt+p', '# a⏎‸# b⏎# c'],
      ['‸a⏎b', `Control+Alt+ArrowDown ${keys.bold}`, '**a**⏎**b**'],
    ]);
  });

  test(`${keymap}: Escape and then Tab leaves the editor [KEY-5.6]`, async ({ editor, page }) => {
    await editor.mount(keymap, '- a\n- ‸b');
    await page.evaluate(() => document.body.append(document.createElement('button')));
    await editor.press(`${keymap === 'vim' ? 'i ' : ''}Escape Tab`);
    await expect(page.getByRole('button')).toBeFocused();
    expect(await editor.text()).toBe('- a\n- b');
  });
}

test('no shortcut takes Ctrl-b or Ctrl-i from Vim [KEY-2.5]', async ({ editor }) => {
  await expectCases(editor, 'vim', [
    ['‸a⏎b', 'G Control+o Control+i', 'a⏎‸b'],
    ['‸a', 'Control+b', '‸a'],
  ]);
});

for (const keymap of ['default', 'vscode']) {
  test(`${keymap}: lists, tables, headings and lines [KEY-5.1] [KEY-5.2] @core`, async ({ editor }) => {
    await expectCases(editor, keymap, [
      ['so wo‸rd', 'Control+b', 'so **wo‸rd**'],
      ['**done‸**', 'Control+b', '**done**‸'],
      ['1. a⏎2. b‸⏎3. c', 'Tab', '1. a⏎   1. b‸⏎2. c'],
      ['1. a⏎2. b‸⏎3. c', 'Control+] Shift+Tab', '1. a⏎2. b‸⏎3. c'],
      ['1. a‸⏎1. b', 'Enter x', '1. a⏎1. x‸⏎1. b'],
      ['1. a‸⏎2. b', 'Enter Backspace', '1. a⏎‸⏎2. b'],
      ['- a‸', 'Enter Enter x', '- a⏎x‸'],
      ['plain‸', 'Enter x Backspace', 'plain⏎‸'],
      ['1. a‸⏎2. b', 'Alt+ArrowDown Shift+Alt+ArrowUp', '1. b⏎2. a‸⏎3. a'],
      ['- [ ] a‸', 'Alt+c', '- [x] a‸'],
      ['‸a', 'Alt+s', '~~a~~'],
      ['‸a', 'Control+m', '$a$'],
      ['‸a', 'Control+Shift+BracketRight Control+Shift+BracketRight Control+Shift+BracketLeft', '# ‸a'],
      ['|‸a|b|⏎|-|-|', 'Tab Tab x Shift+Tab', '| a | ‸b |⏎|---|---|⏎| x |   |'],
    ]);
  });

  test(`${keymap}: pasting a URL or cells [KEY-5.4]`, async ({ editor, page }) => {
    const cases = [
      ['«docs‸', 'https://example.org', '[docs](https://example.org)'],
      ['‸', 'a|\tb\n*c*\td', '| a\\|   | b |\n|-------|---|\n| \\*c\\* | d |'],
      ['«a‸', 'b', 'b'],
    ];
    for (const [before, pasted, after] of cases) {
      await editor.mount(keymap, before, { setup: 'bare' });
      await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
      await editor.press('Control+v');
      expect(await editor.text()).toBe(after);
    }
  });
}

test("vscode: VS Code's own keys [KEY-5.7]", async ({ editor }) => {
  await expectCases(editor, 'vscode', [
    ['a‸', 'Control+Shift+Alt+ArrowDown', 'a⏎a‸'],
    ['a‸b', 'Control+Enter x Control+Shift+Enter y', 'ab⏎y‸⏎x'],
    ['‸a b a', 'Control+d Control+d x', 'x‸ b x‸'],
    ['‸a b a', 'Control+Shift+l x', 'x‸ b x‸'],
    ['«a⏎b‸', 'Shift+Alt+i !', 'a!‸⏎b!‸'],
    ['‸a⏎b', 'Control+Shift+k', '‸b'],
    ['‸a⏎b', 'Control+l x', 'x‸b'],
    ['‸a  ', 'Control+k Control+x', '‸a'],
    ['‸a', 'Control+/', '<!-- a -->'],
    ['‸a', 'Control+k z', '‸a'],
  ]);
  await expect(editor.echo).toHaveText('Ctrl+K z is undefined');
});
