// What the recordings cannot show: messages, panels, macros, the clipboard, folding, and hosts' additions.
import { expect, test } from '../../support/editor.ts';
import { pressEmacs } from '../../support/emacs-keys.ts';

test.use({ pageName: 'emacs.ts' });

function testCases(title, cases) {
  test(title, async ({ editor, page }) => {
    for (const [before, keys, after, message] of cases) {
      await editor.mount('emacs', before.replaceAll('⏎', '\n'), { setup: 'minimal' });
      await pressEmacs(page, keys);
      expect.soft(await editor.shown(), `${before} ${keys}`).toBe(after.replaceAll('⏎', '\n'));
      if (message) await expect.soft(editor.echo, keys).toContainText(message);
    }
  });
}

testCases('prefixes are echoed, cancelled and reported [EMACS-2.1]', [
  ['‸a', 'C-c C-s', '‸a', 'C-c C-s-'],
  ['‸a', 'C-c C-g b', 'b‸a'],
  ['‸a', 'C-c C-s z', '‸a', 'C-c C-s z is undefined'],
  ['‸a', 'C-u 1 2', '‸a', 'C-u 12-'],
  ['‸a', 'C-h k C-c C-s b', '‸a', 'C-c C-s b runs the command markdown-insert-bold'],
]);

testCases('keyboard macros and repeating [EMACS-2.2] @core', [
  ['‸a⏎b⏎c⏎d', 'C-x ( - SPC C-a <down> C-x ) C-x e e', '- a⏎- b⏎- c⏎‸d'],
  ['‸a⏎b⏎c', '<f3> <f3> . C-a <down> <f4> <f4>', '0.a⏎1.b⏎‸c'],
  ['‸a, b, c, d', 'C-x ( C-s , RET DEL ; C-x ) M-0 C-x e', 'a; b; c;‸ d', 'Search failed'],
  ['‸a b', 'C-x ( M-x upcase-w RET C-x e', 'A B‸'],
  ['‸', 'C-x ( C-u 3 x C-x ) C-u 2 C-x e', 'xxxxxxxxx‸'],
  ['‸a', 'C-x ( C-f C-g C-x )', 'a‸', 'Not defining kbd macro'],
]);

testCases('limits end a huge count or a runaway macro with a message [EMACS-2.3]', [
  ['‸', 'C-u 99999999 x', '‸', 'over the limit of 100000'],
  ['‸', 'C-x ( C-a C-e C-x ) C-u 99999 C-x e', '‸', 'over 100000 keys'],
  ['‸', 'C-x ( C-a C-x ) M-0 C-x e', '‸', 'Keyboard macro stopped'],
  ['‸a', 'C-M-% \\( RET', '‸a', 'Invalid regexp'],
]);

testCases('the minibuffer completes and remembers [EMACS-2.4] @core', [
  ['‸a', 'M-x markdown-insert-bold RET', '**‸a**', 'with C-c C-s b'],
  ['‸a', 'M-x markdown-insert-it TAB RET', '*‸a*'],
  ['‸a', 'M-x M-p M-p RET', '**‸a**'],
  ['‸a', 'M-x zzzq RET', '‸a', '[No match]'],
  ['‸a', 'M-x abc C-g x', 'x‸a'],
  ['‸a b', 'C-u 2 M-x forward-word RET', 'a b‸'],
  ['‸a⏎b', 'M-g g x RET', '‸a⏎b', 'Not a number: "x"'],
  ['‸ab ab', 'C-s b C-s C-s C-s RET', 'ab‸ ab'],
  ['a‸b ab', 'C-s a b z C-g C-g', 'a‸b ab', 'Quit'],
]);

testCases("markdown-mode's keys that the recordings leave out [EMACS-3.1]", [
  ['a ‸', 'C-c C-l', 'a [‸]()'],
  ['‸', 'C-c C-i', '![‸]()'],
  ['[a‸](u "t")', 'C-c C-l 2 RET b RET C-a C-k RET', '[ab‸](u2)'],
  ['![‸a](u)', 'C-c C-i SPC v RET RET T RET', '![‸a](<u v> "T")'],
  ['[‸a][r]⏎⏎[r]: u', 'C-c C-l 2 RET RET RET', '[‸a][r]⏎⏎[r]: u2'],
  ['[g‸o](#two)⏎⏎# Two', 'C-c C-o', '[go](#two)⏎⏎‸# Two'],
  ['a‸', 'C-c C-s p', '```⏎a‸⏎```'],
  ['a‸', 'C-c C-s p C-c C-s p', 'a‸'],
  ['a‸', 'C-c C-s C js RET', 'a⏎⏎```js⏎‸⏎```'],
  ['a‸', 'C-c C-s q', '> a‸'],
  ['«> a‸', 'C-c C-s Q', '> > a‸'],
  ['x⏎«a‸', 'C-c C-s P', 'x⏎⏎    a‸'],
  ['«a⏎b‸', 'C-c > C-c > C-c <', '  «a⏎  b‸'],
  ['a‸', 'C-c C-s [', '- [ ] a‸'],
  ['a‸', 'C-c C-s H', 'a‸⏎='],
  ['a‸', 'C-c C-t s C-c C-t 3', '### a‸'],
  ['‸', 'C-c C-s t x', '| x‸ | Column 2 |⏎|----------|----------|⏎|          |          |'],
  ['‸A⏎===⏎⏎B⏎===', 'C-c <down>', 'B⏎===⏎⏎‸A⏎==='],
  ['> - a⏎> - b‸⏎>   - c', 'C-c <right>', '> - a⏎>   - b‸⏎>     - c'],
  ['> 1. a‸', 'M-RET b TAB', '> 1. a⏎>    1. b‸'],
  ['- a⏎  - b‸', '<backtab>', '- a⏎- b‸'],
  ['> |‸a|b|⏎> |-|-|', 'TAB', '> | a | ‸b |⏎> |---|---|'],
  ['|a|⏎|-|⏎|‸9|⏎|10|', 'C-c C-c ^ N', '|a|⏎|-|⏎|‸10|⏎|9|'],
  ['|‸a|b|⏎|-|-|⏎|1|2|', 'C-c C-c t', '| ‸a | 1 |⏎|---|---|⏎| b | 2 |'],
  ['«- a b‸', 'C-g C-x f 3 RET M-q', '- a⏎  b‸'],
]);

testCases('a command that cannot apply says why and changes nothing [EMACS-3.2]', [
  ['# ‸a', 'C-c C--', '# ‸a', 'cannot move further'],
  ['‸a', 'C-c S-<up>', '‸a', 'Not at a table'],
  ['‸a', 'C-c C-k', '‸a', 'Nothing found at point'],
  ['```⏎‸a⏎```', 'C-c C-s b', '```⏎‸a⏎```', 'code block'],
  ['‸a', 'C-w', '‸a', 'The mark is not set'],
  ['a‸', 'C-d', 'a‸', 'End of buffer'],
  ['[‸a](javascript:alert(1))', 'C-c C-o', '[‸a](javascript:alert(1))', 'Only http, https and mailto'],
]);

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
