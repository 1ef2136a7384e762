import { layOut, sight } from '../../support/screen.ts';
import { expect, test } from './keys.ts';

const lines = Array.from({ length: 400 }, (_, index) => `line ${index + 1}`).join('\n');

for (const kind of ['editor', 'pane', 'page']) {
  test(`[VIM-1.6] the screen commands go by the lines in sight when the ${kind} scrolls`, async ({
    editor,
    page,
    keys,
  }) => {
    await editor.mount('vim', `‸${lines}`);
    await page.evaluate(layOut, kind);
    const after = (pressed) => keys(pressed).then(() => page.evaluate(sight));
    const start = await after('L');
    expect(start).toMatchObject({ first: 1, cursor: start.last });
    const { last } = await after('100Gzt');
    const size = last - 99;
    expect(await after('')).toMatchObject({ first: 100, cursor: 100 });
    expect(await after('L')).toMatchObject({ first: 100, cursor: last });
    expect(await after('M')).toMatchObject({ first: 100, cursor: 100 + ((size - 1) >> 1) });
    expect(await after('3H')).toMatchObject({ first: 100, cursor: 102 });
    expect(await after('5<C-e>')).toMatchObject({ first: 105, cursor: 105 });
    expect(await after('5<C-y>')).toMatchObject({ first: 100, cursor: 105 });
    expect(await after('<C-d>')).toMatchObject({ first: 100 + (size >> 1), cursor: 105 + (size >> 1) });
    expect(await after('<C-u>')).toMatchObject({ first: 100, cursor: 105 });
    expect(await after('<C-f>')).toMatchObject({ first: last - 1, cursor: last - 1 });
    expect(await after('<C-b>')).toMatchObject({ first: 100, last, showsCursor: true });
    expect(await after('200zb')).toMatchObject({ last: 200, cursor: 200 });
    const middle = await after('zz');
    expect(Math.abs(middle.first + middle.last - 400)).toBeLessThan(2);
    expect(await after(':set scrolloff=5<CR>100Gzt')).toMatchObject({ first: 95, cursor: 100 });
    expect(await after('H')).toMatchObject({ first: 95, cursor: 100 });
    expect(await after('k')).toMatchObject({ first: 94, cursor: 99 });
    expect(await after('99<C-f>')).toMatchObject({ last: 400, cursor: 400 });
    expect(await after('99<C-b>')).toMatchObject({ first: 1, cursor: 1 });
  });
}

test('[VIM-1.6] the cursor stays in sight in a wrapped paragraph that is taller than the view', async ({
  editor,
  page,
  keys,
}) => {
  await editor.mount('vim', `${lines}\n${'word '.repeat(1500)}‸end\n${lines}`, { vimrc: 'set wrap' });
  for (const pressed of ['$zz', 'zt', '0zb', '<C-d>', '<C-f>', '<C-e>', 'L', 'H', '<C-b>', '<C-u>']) {
    await keys(pressed);
    expect((await page.evaluate(sight)).showsCursor, pressed).toBe(true);
  }
});

test('[VIM-1.6] scrolloff leaves a drag near the edge alone', async ({ editor, page, keys }) => {
  await editor.mount('vim', `‸${lines}`, { vimrc: 'set scrolloff=8' });
  await keys('100Gzt');
  const { first } = await page.evaluate(sight);
  const [from, to] = await page.evaluate(
    (first) => [first + 3, first + 1].map((line) => view.coordsAtPos(view.state.doc.line(line).from)),
    first,
  );
  await page.mouse.move(from.left + 1, from.top + 5);
  await page.mouse.down();
  await page.mouse.move(to.left + 1, to.top + 5, { steps: 4 });
  await page.waitForTimeout(200);
  await page.mouse.up();
  expect(await editor.shown()).toContain(`‸line ${first + 1}\nline ${first + 2}\n«`);
});
