import { expect, test } from '../../support/editor.ts';
import { layOut, sight } from '../../support/screen.ts';

const lines = Array.from({ length: 400 }, (_, index) => `line ${index + 1}`).join('\n');

for (const kind of ['editor', 'pane', 'page']) {
  test(`scrolling goes by the lines in sight when the ${kind} scrolls [EMACS-2.6]`, async ({ editor, page }) => {
    await editor.mount('emacs', `‸${lines}`);
    await page.evaluate(layOut, kind);
    const after = (keys) => editor.press(keys).then(() => page.evaluate(sight));
    // The first command that is loaded on demand may take a while.
    await editor.press('Alt+g g 1 0 0 Enter');
    await expect.poll(() => page.evaluate(sight)).toMatchObject({ cursor: 100 });
    const middle = await after('Control+l');
    expect(Math.abs(middle.first + middle.last - 200)).toBeLessThan(2);
    const top = await after('Control+l');
    expect(top).toMatchObject({ first: 100, cursor: 100 });
    expect(await after('Control+v')).toMatchObject({ first: top.last - 1, cursor: top.last - 1 });
    expect(await after('Alt+v')).toMatchObject({ first: 100, last: top.last, showsCursor: true });
    expect(await after('Alt+5 Control+v')).toMatchObject({ first: 105, showsCursor: true });
    expect(await after('Alt+r Alt+r')).toMatchObject({ first: 105, cursor: 105 });
    expect(await after('Alt+r')).toMatchObject({ first: 105, cursor: top.last + 5 });
    expect(await after('Alt+g g 2 0 0 Enter Control+l Control+l Control+l')).toMatchObject({ last: 200, cursor: 200 });
    expect(await after('Control+End Control+v Control+v')).toMatchObject({ cursor: 400, showsCursor: true });
    await expect(editor.echo).toHaveText('End of buffer');
  });
}

test('the point stays in sight in a wrapped paragraph that is taller than the view [EMACS-2.6]', async ({
  editor,
  page,
}) => {
  await page.evaluate(
    (doc) => mount({ keymap: 'emacs', doc, extensions: cm.EditorView.lineWrapping }),
    `${lines}\n${'word '.repeat(1500)}‸end\n${lines}`,
  );
  for (const key of ['Control+l', 'Control+l', 'Alt+v', 'Alt+v', 'Alt+r', 'Control+v']) {
    await editor.press(key);
    expect((await page.evaluate(sight)).showsCursor, key).toBe(true);
  }
});
