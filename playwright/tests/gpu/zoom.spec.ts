// An emulated pixel ratio only scales the picture. A real one, like zoom, also lays the page out in device pixels.
import { chromiumOptions } from '../../../scripts/system-tools.mjs';
import { expect, numbered, sample, test } from './editor.ts';

const options = chromiumOptions({ preferShell: true });
test.use({
  launchOptions: { ...options, args: [...options.args, '--force-device-scale-factor=1.1', '--window-size=660,460'] },
  viewport: null,
});

test('at a real ratio of 1.1, text looks as in the DOM, also far down [GPU-1.2]', async ({ editor }) => {
  await editor.open({ doc: `${sample}\n\n${numbered(20_000)}`, use: ['wrap', 'gutters'] });
  expect(await editor.run(() => devicePixelRatio)).toBeCloseTo(1.1);
  await editor.expectDrawn();
  for (const step of [200_001, 133]) await editor.run((by) => gpu.view.scrollDOM.scrollBy(0, by), step);
  await editor.expectDrawn();
});
