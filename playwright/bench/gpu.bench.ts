// The cost of the GPU layers beside the DOM's highlighting and a 2D minimap. docs/gpu.md has the method.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { root } from '../support/site.ts';
import { measuredPage, median, rounded } from './measuring.ts';

const ROUNDS = 5;
const STEPS = 20;

const prose = readFileSync(process.env.MARKEYS_DOCUMENT ?? join(root, 'node_modules/@codemirror/view/CHANGELOG.md'));
// Five marked-up spans every 30 characters. The numbers keep lines apart, so that no cache is flattered.
const dense = Array.from({ length: 1000 }, (_, index) => {
  const line = `**${String(index).padStart(3, '0')}** *b* \`c\` [d](e) ~~f~~ `.repeat(6);
  return `${line.trimEnd()}\n${index % 10 === 9 ? '\n' : ''}`;
}).join('');

const highlighted = { renderer: 'dom' };
const textSetups = {
  'DOM, highlighted': highlighted,
  'DOM, plain': { renderer: 'plain' },
  gpuText: {},
  faster: { renderer: 'faster' },
};
const overviewSetups = {
  'DOM, highlighted': highlighted,
  '+ minimap': { ...highlighted, use: ['minimap'] },
  '+ gpuOverview': { ...highlighted, use: ['overview'] },
};

/** Each of these runs in the page, one step a frame, and gives the share of lines that the GPU drew. */
const actions = {
  scroll: async (steps) => {
    let [drawn, all] = [0, 0];
    for (let step = 0; step < steps; step++) {
      gpu.view.scrollDOM.scrollTop += innerHeight * 1.5;
      await gpu.frame();
      const { gpuLines, domLines } = gpu.gpuStatus(gpu.view);
      drawn += gpuLines;
      all += gpuLines + domLines;
    }
    return drawn / all;
  },
  keystroke: async (steps) => {
    for (let step = 0; step < steps; step++) {
      gpu.view.dispatch(gpu.view.state.replaceSelection('text '[step % 5]), { userEvent: 'input.type' });
      await gpu.frame();
    }
    const { gpuLines, domLines } = gpu.gpuStatus(gpu.view);
    return gpuLines / (gpuLines + domLines);
  },
};

/** Runs in the page. Opens `length` characters, parsed ahead so that the background parser is not what is timed. */
async function openDocument({ unit, length, options }) {
  await gpu.open({ ...options, style: 'default', doc: unit.repeat(Math.ceil(length / unit.length)).slice(0, length) });
  gpu.forceParsing(gpu.view, 1_000_000, 120_000);
  gpu.view.focus();
  await gpu.settle();
}

/** Runs in the page. Puts the cursor in the middle of the first long line after `position`, and shows it. */
async function goTo(position) {
  let line = gpu.view.state.doc.lineAt(position);
  while (line.length < 40) line = gpu.view.state.doc.line(line.number + 1);
  const effects = gpu.EditorView.scrollIntoView(line.from, { y: 'center' });
  gpu.view.dispatch({ selection: { anchor: line.from + 20 }, effects });
  await gpu.settle();
}

/** Measures the setups in turns, each on a page of its own, so that a busy spell hits them alike. */
async function compare({ browser, site }, { unit, length, setups, use = [], measured = Object.keys(actions) }) {
  const runs = [];
  for (const [name, setup] of Object.entries(setups)) {
    const { page, clock } = await measuredPage(browser, site, 'gpu.ts');
    await page.evaluate(openDocument, { unit, length, options: { ...setup, use: [...use, ...(setup.use ?? [])] } });
    const cpu = () => clock('TaskDuration');
    runs.push({ name, page, cpu, samples: [] });
  }
  // Round 0 warms up the compiler and the atlas.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const action of measured) {
      for (const { page, cpu, samples } of runs) {
        await page.evaluate(goTo, 20_000 + round * 45_000);
        const stats = () => page.evaluate(() => Object.values(gpu.gpuStats(gpu.view))[0]);
        const [statsBefore, cpuBefore, wallBefore] = [await stats(), await cpu(), performance.now()];
        const share = await page.evaluate(actions[action], STEPS);
        const [wall, ms, after] = [performance.now() - wallBefore, (await cpu()) - cpuBefore, await stats()];
        const bytes = after && (after.uploadedBytes - statsBefore.uploadedBytes) / STEPS;
        if (round > 0) samples.push({ action, cpu: ms / STEPS, wall: wall / STEPS, share, bytes, after });
      }
    }
  }
  await Promise.all(runs.map(({ page }) => page.close()));
  return Object.fromEntries(runs.map(({ name, samples }) => [name, summarize(samples, measured)]));
}

function summarize(samples, measured) {
  const row = {};
  const of = (action, key) => rounded(median(samples.filter((s) => s.action === action).map((s) => s[key])));
  for (const action of measured) {
    row[`${action} CPU ms`] = of(action, 'cpu');
    row[`${action} wall ms`] = of(action, 'wall');
  }
  const { after, share } = samples.at(-1);
  if (share > 0) row['GPU lines %'] = rounded((100 * samples.reduce((sum, s) => sum + s.share, 0)) / samples.length);
  if (after) Object.assign(row, { 'bytes a key': of('keystroke', 'bytes'), 'texture bytes': after.textureBytes });
  return row;
}

test('the rasteriser', async ({ page }) => {
  const name = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl2');
    return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });
  expect(name, 'This benchmark needs WebGL2.').toBeTruthy();
  const software = /swiftshader|llvmpipe/i.test(name);
  console.log(`WebGL2: ${name}${software ? '\nThis is SOFTWARE: wall times say nothing about a real GPU.' : ''}`);
});

for (const [title, unit] of Object.entries({ prose: String(prose), 'dense markup': dense })) {
  test(`text layer: ${title}, wrapped, 1M characters`, async ({ browser, site }) => {
    const table = await compare({ browser, site }, { unit, length: 1e6, setups: textSetups, use: ['wrap'] });
    expect(table.gpuText['GPU lines %'], 'The GPU drew nothing, so there is nothing to compare.').toBeGreaterThan(0);
    console.table(table);
    const timed = Object.entries(table['DOM, highlighted']).filter(([column]) => column.endsWith(' ms'));
    const ratios = (name) => timed.map(([column, ms]) => [column.slice(0, -3), rounded(table[name][column] / ms)]);
    console.table(
      Object.fromEntries(['gpuText', 'faster'].map((name) => [`${name} ÷ DOM`, Object.fromEntries(ratios(name))])),
    );
  });
}

for (const length of [1e6, 1e7]) {
  test(`overview: prose, ${length / 1e6}M characters`, async ({ browser, site }) => {
    const options = { unit: String(prose), length, setups: overviewSetups, measured: ['keystroke'] };
    const table = await compare({ browser, site }, options);
    const added = (name) => rounded(table[name]['keystroke CPU ms'] - table['DOM, highlighted']['keystroke CPU ms']);
    console.table(table);
    console.log(`CPU ms added to a keystroke: minimap ${added('+ minimap')}, gpuOverview ${added('+ gpuOverview')}`);
  });
}
