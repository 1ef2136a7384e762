import { expect, test } from './editor.ts';

const dense = `${`${'**a** *b* `c` [d](e) ~~f~~ '.repeat(5)}.\n`.repeat(9)}\n`.repeat(30);
const prose = 'Plain words, and now and then *one* that is not, in a line of the usual length.\n\n'.repeat(300);
const options = { renderer: 'faster', style: 'default', use: ['wrap'] };
const aside = { active: false, reason: 'not-faster' };

test('the layer takes dense text, and stands aside for prose without a context [GPU-6.1]', async ({ editor, page }) => {
  await editor.open({ ...options, doc: prose });
  expect(await editor.status()).toMatchObject(aside);
  expect(await page.evaluate(() => !!document.querySelector('canvas').getContext('2d'))).toBe(true);
  await editor.expectSameAsDom();

  await editor.open({ ...options, doc: prose });
  const replace = (insert) => gpu.view.dispatch({ changes: { from: 0, to: gpu.view.state.doc.length, insert } });
  await editor.run(replace, dense);
  expect(await editor.status()).toMatchObject({ active: true, domLines: 0 });
  await editor.run(replace, prose);
  expect(await editor.status()).toMatchObject(aside);

  await editor.open({ ...options, doc: dense, use: ['hostStyle'] });
  expect(await editor.status()).toMatchObject(aside);
});

test('to and fro in a mixed document, it switches once, and no frame lacks its text [GPU-6.2]', async ({ editor }) => {
  await editor.open({ ...options, doc: prose + dense });
  const frames = await editor.run(async () => {
    gpu.forceParsing(gpu.view, gpu.view.state.doc.length, 30_000);
    let seen = '';
    for (let jump = 0; jump < 12; jump++) {
      gpu.view.dispatch({ effects: gpu.EditorView.scrollIntoView(jump % 2 ? gpu.view.state.doc.length : 0) });
      await new Promise(requestAnimationFrame);
      const { top, bottom } = document.querySelector('canvas').getBoundingClientRect();
      const isHidden = getComputedStyle(document.querySelector('.cm-line')).webkitTextFillColor === 'rgba(0, 0, 0, 0)';
      const covers = top <= 0 && bottom >= innerHeight;
      seen += isHidden === covers ? (covers ? 'G' : 'D') : '?';
      await gpu.frame();
    }
    return seen;
  });
  expect(frames).toMatch(/^D+G{6,}$/);
});
