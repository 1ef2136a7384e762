import { expect, test } from '../../support/editor.ts';

/** What each keymap needs before it takes text. */
const toTyping = { default: '', vscode: '', vim: 'i', emacs: '' };
const undo = { default: 'Control+z', vscode: 'Control+z', emacs: 'Control+/' };

async function start(editor, keymap, doc, options) {
  await editor.mount(keymap, doc, options);
  await editor.type(toTyping[keymap]);
}

const paste = (page, data, files = []) =>
  page.evaluate(
    ([texts, names]) => {
      const clipboardData = new DataTransfer();
      for (const [type, text] of Object.entries(texts)) clipboardData.setData(type, text);
      for (const name of names)
        clipboardData.items.add(new File(['x'], name, { type: name.endsWith('png') ? 'image/png' : '' }));
      view.contentDOM.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    [data, files],
  );

const rich = (html, plain = 'plain') => ({ 'text/html': html, 'text/plain': plain });

/** An editor whose files wait in `window.asked` for their answers. */
const withHandler = (page, keymap, doc) =>
  page.evaluate(
    (spec) => {
      window.asked = [];
      return mount({ ...spec, onFile: (file) => new Promise((give, refuse) => asked.push({ file, give, refuse })) });
    },
    { keymap, doc },
  );

for (const keymap of Object.keys(toTyping)) {
  test(`[KEY-11.1] [KEY-11.2] [KEY-11.3] [KEY-11.4] the aids work in ${keymap}`, async ({ editor, page }) => {
    await start(editor, keymap, 'a ‸.', { richPaste: true });
    await paste(page, rich('<b>bold</b> text', 'bold text'));
    await expect.poll(editor.text).toBe('a **bold** text.');
    if (keymap === 'vim') await page.evaluate(() => markeys.runCommand(view, 'undo'));
    else await editor.press(undo[keymap]);
    expect(await editor.text()).toBe('a bold text.');

    await withHandler(page, keymap, 'a‸ b');
    await editor.type(toTyping[keymap]);
    await paste(page, {}, ['my cat.png']);
    await expect(page.locator('.cm-filePlaceholder')).toHaveText('Adding my cat.png…');
    await editor.press('Home x');
    await page.evaluate(() => asked[0].give('my cat.png'));
    await expect.poll(editor.shown).toBe('x‸a![my cat](<my cat.png>) b');

    await start(editor, keymap, '# One\n\n# Two words\n\n‸', { completion: true, setup: 'bare' });
    await editor.type('[a](#tw');
    await page.getByRole('option', { name: 'two-words' }).click();
    expect(await editor.shown()).toBe('# One\n\n# Two words\n\n[a](#two-words)‸');

    await editor.mount(keymap, '# O‸ne\n\n[it](#one)', { rename: true });
    await editor.press('F2');
    await editor.type('New name\n');
    await expect.poll(editor.text).toBe('# New name\n\n[it](#new-name)');
    await editor.press(keymap === 'vim' ? 'u' : undo[keymap]);
    expect(await editor.text()).toBe('# One\n\n[it](#one)');
  });
}

test('[KEY-11.1] rich text from the real clipboard is Markdown, and plain with Shift; it loads nothing', async ({
  editor,
  page,
}) => {
  const requests = [];
  await editor.mount('default', '‸', { richPaste: true });
  await page.evaluate((html) => {
    const blob = (text, type) => new Blob([text], { type });
    return navigator.clipboard.write([
      new ClipboardItem({ 'text/html': blob(html, 'text/html'), 'text/plain': blob('Title', 'text/plain') }),
    ]);
  }, '<h2>Title</h2>');
  await editor.press('Control+v Enter Control+Shift+v');
  await expect.poll(editor.text).toBe('## Title\nTitle');
  page.on('request', (request) => requests.push(request.url()));
  await editor.press('Control+a');
  await paste(
    page,
    rich(
      '<img src="/seen.png" alt="pic" onerror="ran=1"><script>ran=1</script><link rel=stylesheet href="/seen.css"><iframe src="/seen"></iframe>',
    ),
  );
  await expect.poll(editor.text).toBe('![pic](/seen.png)');
  expect([requests, await page.evaluate(() => window.ran)]).toEqual([[], undefined]);
});

test('[KEY-11.1] what is pasted as it is, and where blocks go', async ({ editor, page }) => {
  const bold = rich('<b>x</b>');
  for (const [before, data, after, options = { richPaste: true }] of [
    ['‸', bold, 'plain', {}],
    ['```\n‸\n```', bold, '```\nplain\n```'],
    ['`a‸b`', bold, '`aplainb`'],
    ['‸', { ...bold, 'vscode-editor-data': '{}' }, 'plain'],
    ['> a‸', rich('<ul><li>b<li>c</ul>'), '> a\n>\n> - b\n> - c'],
    [
      '‸',
      rich('<table><tr><td>a<td>b<tr><td>1<td><i>2</i></table>', 'a\tb\n1\t2'),
      '| a | b   |\n|---|-----|\n| 1 | *2* |',
    ],
  ]) {
    await editor.mount('default', before, options);
    await paste(page, data);
    await editor.press('Control+End !');
    await expect.poll(editor.text).toBe(`${after}!`);
  }
});

test('[KEY-11.2] files keep their order, and one that fails says why and takes nothing away', async ({
  editor,
  page,
}) => {
  await withHandler(page, 'default', '«kept‸');
  await paste(page, {}, ['a.png']);
  await expect(page.locator('.cm-filePlaceholder')).toHaveCount(1);
  await page.evaluate(() => asked[0].refuse(new Error('too big')));
  await expect(editor.echo).toHaveText('a.png was not added: too big');
  await expect(page.locator('.cm-filePlaceholder')).toHaveCount(0);
  await page.evaluate(async () => {
    const dataTransfer = new DataTransfer();
    for (const name of ['[1].pdf', '2.pdf']) dataTransfer.items.add(new File(['x'], name));
    const { left, top } = view.coordsAtPos(2);
    view.contentDOM.dispatchEvent(
      new DragEvent('drop', { dataTransfer, clientX: left, clientY: top + 2, bubbles: true, cancelable: true }),
    );
    asked[2].give('2');
    await new Promise(requestAnimationFrame);
    asked[1].give('1');
  });
  await expect.poll(editor.text).toBe('ke[\\[1\\].pdf](1) [2.pdf](2)pt');
});

test("[KEY-11.5] a host's own paste, F2 and completion come first", async ({ editor, page }) => {
  await page.evaluate(() => {
    const say = (text) => () => !view.dispatch(view.state.replaceSelection(text));
    const extensions = [
      cm.EditorView.domEventHandlers({ paste: say('P') }),
      cm.keymap.of([{ key: 'F2', run: say('F') }]),
      cm.autocompletion({ override: [({ pos }) => ({ from: pos, options: [{ label: 'own' }] })] }),
    ];
    return mount({ doc: '# a‸', extensions, richPaste: true, rename: true, completion: true, onFile: () => 'x' });
  });
  await paste(page, rich('<table><tr><td>a<td>b</table>'), ['a.png']);
  await editor.press('F2');
  await editor.type(' [](#');
  await expect(page.getByRole('option')).toHaveText(['own']);
  expect(await editor.text()).toBe('# aPF [](#)');
});

test('[KEY-11.4] a name that will not do is refused, and the question stays', async ({ editor, page }) => {
  await editor.mount('default', '[a][o‸ne]\n\n[one]: x\n[two]: y', { rename: true });
  await editor.press('F2');
  await editor.type('TWO\n');
  await expect(editor.echo).toHaveText('That label is taken');
  await editor.type('!\n');
  expect(await editor.text()).toBe('[a][TWO!]\n\n[TWO!]: x\n[two]: y');
  await expect(page.locator('.cm-content')).toBeFocused();
});

test('[KEY-11.2] a file that is pasted before the aids have loaded waits for them', async ({ editor, page }) => {
  await page.evaluate(() => {
    const extensions = markeys.markeys({ onFile: ({ name }) => name });
    window.view = new cm.EditorView({ parent: document.body, extensions });
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File(['x'], 'a.pdf'));
    view.contentDOM.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect.poll(editor.text).toBe('[a.pdf](a.pdf)');
});
