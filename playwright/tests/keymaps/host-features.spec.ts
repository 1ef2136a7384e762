// What a host has put in its editor keeps working, whatever the keymap.
import { expect, test } from '../../support/editor.ts';

const keysOf = {
  default: { insert: '', save: 'Control+s', undo: 'Control+z', redo: 'Control+Shift+z', bold: 'Control+b' },
  vscode: { insert: '', save: 'Control+s', undo: 'Control+z', redo: 'Control+Shift+z', bold: 'Control+b' },
  vim: { insert: 'A ', save: ': w Enter', undo: 'Escape u', redo: 'Control+r', bold: 'Control+Shift+b' },
  emacs: {
    insert: '',
    save: 'Control+x Control+s',
    undo: 'Control+/',
    redo: 'Control+Shift+z',
    bold: 'Control+c Control+s b',
  },
};

/** A test that takes one page through every keymap. */
function inEachKeymap(title, check) {
  test(title, async ({ editor, page }) => {
    for (const [keymap, keys] of Object.entries(keysOf))
      await test.step(keymap, () =>
        check({ editor, page, keymap, keys, saves: () => page.evaluate('saves.splice(0)') }),
      );
  });
}

inEachKeymap('an active snippet gets Tab and Shift-Tab [KEY-7.11] @core', async ({ editor, page, keymap, keys }) => {
  for (const before of ['', '- a\n- ', '|a|\n|-|\n|']) {
    await editor.mount(keymap, `${before}‸`);
    if (keys.insert) await editor.press('A');
    await page.evaluate((at) => cm.snippet('[#{text}](#{url})#{}')(view, null, at, at), before.length);
    await editor.press('Shift+Tab Q Tab Z');
    expect(await editor.text()).toBe(`${before}[Q](Z)`);
  }
});

inEachKeymap('Enter in a palette or a prompt submits no form [KEY-7.11]', async ({ editor, page, keymap, saves }) => {
  await editor.mount(keymap, '‸word');
  await page.evaluate(() => {
    const form = document.body.appendChild(document.createElement('form'));
    form.append(view.dom, document.createElement('button'));
    form.onsubmit = () => !saves.push('submitted');
    view.focus();
  });
  const prompt = { vim: '/ w Enter ', emacs: 'Alt+g g 1 Enter ' }[keymap] ?? '';
  await editor.press(`${prompt}F1`);
  await editor.type('toggle bold\n');
  await expect.poll(editor.text).toBe('**word**');
  await editor.press('F1 z z q Enter Escape');
  expect(await saves()).toEqual([]);
});

inEachKeymap("with no handler, the host's Mod-s saves [KEY-7.9]", async ({ editor, page, keymap, keys, saves }) => {
  await page.evaluate((keymap) => {
    const extensions = cm.keymap.of([{ key: 'Mod-s', run: () => !!saves.push('host') }]);
    return mount({ keymap, doc: 'a', onSave: undefined, extensions });
  }, keymap);
  await editor.press(keys.save);
  expect([await saves(), await editor.shown()]).toEqual([['host'], '‸a']);
});

inEachKeymap('replaced commands run from every key [KEY-7.11]', async ({ editor, page, keymap, keys, saves }) => {
  await page.evaluate((keymap) => {
    const commands = ['toggleBold', 'save', 'undo'].map((id) => ({ id, title: id, run: () => !!saves.push(id) }));
    return mount({ keymap, doc: 'a', commands });
  }, keymap);
  await editor.press(`${keys.bold} ${keys.save} ${keys.undo}`);
  expect([await saves(), await editor.text()]).toEqual([['toggleBold', 'save', 'undo'], 'a']);
});

inEachKeymap("redo is never the host's Mod-y [KEY-7.7]", async ({ editor, page, keymap, keys }) => {
  await page.evaluate(
    (keymap) => mount({ keymap, doc: 'a‸', extensions: cm.keymap.of([{ key: 'Mod-y', run: cm.deleteLine }]) }),
    keymap,
  );
  await editor.press(`${keys.insert}b ${keys.undo}`);
  expect(await editor.text()).toBe('a');
  await editor.press(keys.redo);
  expect(await editor.text()).toBe('ab');
});

inEachKeymap('undo stops at text that was loaded late [KEY-7.7]', async ({ editor, page, keymap, keys }) => {
  await editor.mount(keymap, '', { setup: 'bare' });
  await page.evaluate(() => view.dispatch({ changes: { from: 0, insert: 'loaded' }, selection: { anchor: 6 } }));
  await editor.press(`${keys.insert}! ${keys.undo} ${keys.undo}`);
  expect(await editor.text()).toBe('loaded');
});

inEachKeymap('with CRLF as the separator, two lines stay two [KEY-7.11]', async ({ editor, page, keymap }) => {
  await page.evaluate(async (keymap) => {
    await navigator.clipboard.writeText(`${keymap}\nb`);
    await mount({ keymap, extensions: cm.EditorState.lineSeparator.of('\r\n') });
  }, keymap);
  await editor.press({ vim: '" + g p A', emacs: 'Control+y' }[keymap] ?? 'Control+v');
  await editor.press(`Enter - Space c ${keymap === 'emacs' ? 'Alt+' : ''}Enter d`);
  await expect.poll(() => page.evaluate(() => view.state.sliceDoc())).toBe(`${keymap}\r\nb\r\n- c\r\n- d`);
});

test("VS Code's soft undo leaves a collaborator's text [KEY-7.7]", async ({ editor, page }) => {
  await page.evaluate(() => mount({ keymap: 'vscode', doc: '‸a a', setup: 'bare', history: { undo() {}, redo() {} } }));
  await page.evaluate(() => view.dispatch({ changes: { from: 3, insert: ' theirs' } }));
  await editor.press('Control+d Control+u Control+u Control+u');
  expect(await editor.shown()).toBe('‸a a theirs');
});

test("Emacs's arrows go the way that they point in right-to-left text [EMACS-2.6]", async ({ editor, page }) => {
  const x = () => page.evaluate(() => view.coordsAtPos(view.state.selection.main.head).left);
  for (const dir of ['ltr', 'rtl']) {
    await page.evaluate(
      (dir) => mount({ keymap: 'emacs', doc: 'א‸בגד', extensions: cm.EditorView.editorAttributes.of({ dir }) }),
      dir,
    );
    const start = await x();
    await editor.press('ArrowLeft');
    expect(await x()).toBeLessThan(start);
    await editor.press('ArrowRight Control+f');
    expect(await editor.shown()).toBe('אב‸גד');
  }
});
