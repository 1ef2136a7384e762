import { expect, test } from './keys.ts';

const lines = Array.from({ length: 6000 }, (_, index) => `line ${index + 1}`);

test('the screen shows an edit of every line, and a fold outlasts it', async ({ editor, page, keys }) => {
  const firstLines = () =>
    page
      .locator('.cm-line')
      .allTextContents()
      .then((all) => all.slice(0, 3));
  await editor.mount('vim', `‸${lines.join('\n')}`);
  await keys('jzfjgg:%s/n/N/<CR>gg');
  await expect.poll(firstLines).toEqual(['liNe 1', 'liNe 2…', 'liNe 4']);
  await keys('ugg');
  await expect.poll(firstLines).toEqual(['line 1', 'line 2…', 'line 4']);
});

test('a tall block is drawn wherever it is scrolled to', async ({ editor, page, keys }) => {
  const isSelectedInView = () =>
    page.evaluate(() => {
      const { from, to } = view.viewport;
      const { ranges } = view.state.selection;
      const count = view.state.doc.lineAt(to).number - view.state.doc.lineAt(from).number + 1;
      return ranges.filter((range) => range.from >= from && range.to <= to).length === count && from;
    });
  await editor.mount('vim', `‸${lines.join('\n')}`);
  await keys('<C-v>G');
  await expect.poll(isSelectedInView).toBeGreaterThan(50_000);
  await page.evaluate(() => view.dispatch({ effects: view.constructor.scrollIntoView(20_000) }));
  await expect.poll(() => isSelectedInView().then((from) => from > 0 && from < 20_000)).toBe(true);
  await keys('I# <Esc>');
  expect(await editor.text()).toBe(lines.map((line) => `# ${line}`).join('\n'));
});
