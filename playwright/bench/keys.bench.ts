// What a key costs beside the stock keymaps, and how commands scale. docs/performance.md has the method.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { root } from '../support/site.ts';
import { measuredPage, median, rounded } from './measuring.ts';

const unit = readFileSync(
  process.env.MARKEYS_DOCUMENT ?? join(root, 'node_modules/@codemirror/view/CHANGELOG.md'),
  'utf8',
);
const [rounds, keyRounds, presses] = [5, 30, 8];

const plain = { motion: ['ArrowRight', 'ArrowLeft'], typing: ['x'], bold: ['Control+b'] };
/** Keys take turns. The stock keymaps have no bold, so theirs is as many keys, of which the last is an edit. */
const actions = {
  default: { ...plain, stockBold: ['x'] },
  vscode: { ...plain, stockBold: ['x'] },
  vim: {
    motion: ['l', 'h'],
    typing: ['x'],
    enter: 'i',
    leave: 'Escape',
    bold: ['Control+Shift+b'],
    stockBold: ['x', 'P'],
  },
  emacs: {
    motion: ['Control+f', 'Control+b'],
    typing: ['x'],
    bold: ['Control+c Control+s b'],
    stockBold: ['Control+x Control+x x'],
  },
};

/** Runs in the page. The cursor is in a word of a paragraph of its own, 50,000 characters in. */
function openProse({ unit: text, length, ...options }) {
  const whole = text.repeat(Math.ceil(length / text.length)).slice(0, length);
  const cut = whole.indexOf('\n\n#', 50_000);
  const paragraph = '\n\nSome plain words to work on.';
  return openEditor({
    ...options,
    doc: whole.slice(0, cut) + paragraph + whole.slice(cut),
    anchor: cut + 9,
    parsed: true,
  });
}

/** Milliseconds of script for one of `sequences`, with a frame after each. */
async function costOf({ page, clock }, sequences) {
  const before = await clock('ScriptDuration');
  for (let press = 0; press < presses; press++) {
    for (const key of sequences[press % sequences.length].split(' ')) await page.keyboard.press(key);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  return ((await clock('ScriptDuration')) - before) / presses;
}

/** For each side, the cost of an action in each round. The sides take turns, so that a busy spell hits all. */
async function samplesOf(sides, keys, action) {
  const samples = sides.map(() => []);
  const pressAll = (key) =>
    action === 'typing' && key && Promise.all(sides.map(({ page }) => page.keyboard.press(key)));
  await pressAll(keys.enter);
  for (let round = 0; round < keyRounds; round++) {
    // The huge document's idle work falls on whichever side comes after it.
    for (const index of round % 2 ? [1, 0, 2] : [0, 1, 2]) {
      const side = sides[index];
      samples[index].push(await costOf(side, action === 'bold' && !side.ours ? keys.stockBold : keys[action]));
    }
  }
  await pressAll(keys.leave);
  return samples;
}

/** The median of the rounds' ratios, and how far off it may be at 95%, by their quartiles. */
function ratioOf(costs, others) {
  const ratios = costs.map((cost, round) => cost / others[round]).sort((a, b) => a - b);
  const spread = ratios[(3 * keyRounds) >> 2] - ratios[keyRounds >> 2];
  return `${median(ratios).toFixed(2)} ± ${((1.57 * spread) / Math.sqrt(keyRounds)).toFixed(2)}`;
}

for (const [name, keys] of Object.entries(actions)) {
  test(`a key in ${name}, beside the stock keymap`, async ({ browser, site }) => {
    const sides = [];
    for (const options of [
      { ours: true, length: 1e5 },
      { ours: false, length: 1e5 },
      { ours: true, length: 1e7 },
    ]) {
      sides.push({ ...(await measuredPage(browser, site)), ...options });
    }
    const rows = {};
    for (const action of ['motion', 'bold', 'typing']) {
      // Each action starts afresh, since bold and its stock peer leave different texts and cursors.
      for (const { page, ours, length } of sides) await page.evaluate(openProse, { unit, name, ours, length });
      const [ours, stock, large] = await samplesOf(sides, keys, action);
      rows[action] = { ms: rounded(median(ours)), '÷ stock': ratioOf(ours, stock), '10M ÷ 100k': ratioOf(large, ours) };
    }
    for (const { page } of sides) {
      const line = await page.evaluate(() => view.state.doc.lineAt(view.state.selection.main.head).text);
      expect(line).toBe(`Some pl${'x'.repeat(presses * keyRounds)}ain words to work on.`);
      await page.close();
    }
    console.table(rows);
  });
}

/** Milliseconds on the clock for one command on a document just opened, as a median. */
async function firstRun({ page }, open, argument, id) {
  const costs = [];
  for (let round = 0; round < rounds; round++) {
    await page.evaluate(open, argument);
    // Otherwise the garbage of the document before is collected in the middle of the command.
    await page.requestGC();
    const [applied, cost] = await page.evaluate((command) => {
      const start = performance.now();
      const done = command
        ? runCommand(view, command)
        : !view.dispatch(window.edit ?? view.state.replaceSelection('x'));
      return [done, performance.now() - start];
    }, id);
    expect(applied, id).toBe(true);
    costs.push(cost);
  }
  return rounded(median(costs));
}

test('commands at the far end of 10M characters, and on long tables and lists', async ({ browser, site }) => {
  const side = await measuredPage(browser, site);
  const openAtEnd = (text) => {
    const doc = `${text.repeat(Math.ceil(1e7 / text.length))}\n\n# Last but one\n\nsome words\n\n# Last`;
    return openEditor({ doc, anchor: doc.length - 11, name: 'default', ours: true });
  };
  const farEnd = { 'any edit, without Markeys': { ms: await firstRun(side, openAtEnd, unit) } };
  for (const id of ['toggleBold', 'nextHeading', 'previousHeading'])
    farEnd[id] = { ms: await firstRun(side, openAtEnd, unit, id) };
  console.table(farEnd);

  const openText = (doc) => openEditor({ doc, anchor: 2, name: 'default', ours: true });
  // What no command can go below: the editor is given the finished text as one change.
  const openForResult = async ([doc, result]) => {
    await openEditor({ doc, anchor: 0, name: 'default', ours: true });
    window.edit = { changes: view.state.changes({ from: 0, to: doc.length, insert: result }) };
  };
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
  const makers = {
    formatTable: [5000, (count) => `|a|b|\n|-|-|\n${lines(count, (index) => `|row ${index}|表 **${index % 97}**|`)}`],
    renumberList: [10_000, (count) => lines(count, (index) => `${1 + (index % 7)}. item ${index}`)],
  };
  const growth = {};
  for (const [id, [count, make]] of Object.entries(makers)) {
    const [tenth, full] = [
      await firstRun(side, openText, make(count / 10), id),
      await firstRun(side, openText, make(count), id),
    ];
    const result = await side.page.evaluate(() => view.state.doc.toString());
    const bare = await firstRun(side, openForResult, [make(count), result]);
    growth[`${id}, ${count} lines`] = {
      ms: full,
      '÷ its result': rounded(full / bare),
      '÷ a tenth': rounded(full / tenth),
    };
  }
  console.table(growth);
});

test('Tab at 1,000 cursors in a list, beside a typed letter', async ({ browser, site }) => {
  const side = await measuredPage(browser, site);
  const openList = ([marker, spacing]) => {
    const doc = Array.from({ length: 1000 * spacing + 1 }, (_, index) => `${marker} item ${index}`).join('\n');
    return openEditor({ doc, anchor: 0, name: 'default', ours: true, parsed: true }).then(() => {
      const { selection, doc: text } = view.state;
      const ends = Array.from({ length: 1000 }, (_, index) => text.line((index + 1) * spacing + 1).to);
      view.dispatch({ selection: selection.constructor.create(ends.map((pos) => selection.constructor.cursor(pos))) });
    });
  };
  const lists = { 'every bullet': ['-', 1], 'every other bullet': ['-', 2], 'every number': ['1.', 1] };
  const rows = {};
  for (const [name, list] of Object.entries(lists)) {
    const samples = { x: [], Tab: [] };
    for (let round = 0; round < rounds; round++) {
      for (const [key, costs] of Object.entries(samples)) {
        await side.page.evaluate(openList, list);
        await side.page.requestGC();
        const before = await side.clock('ScriptDuration');
        await side.page.keyboard.press(key);
        await side.page.evaluate(() => new Promise(requestAnimationFrame));
        costs.push((await side.clock('ScriptDuration')) - before);
        expect(await side.page.evaluate(() => view.state.doc.line(view.state.doc.lines).text)).toMatch(/^ |x$/);
      }
    }
    const [letter, tab] = Object.values(samples).map(median);
    rows[name] = { 'letter, ms': rounded(letter), 'Tab, ms': rounded(tab), ratio: rounded(tab / letter) };
  }
  console.table(rows);
});
