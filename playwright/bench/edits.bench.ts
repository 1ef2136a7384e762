// Whole-document edits beside the real Vim and Emacs. docs/performance.md has the method.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.ts';
import { measuredPage, median, rounded } from './measuring.ts';
import { inEmacs, inVim } from './real-editors.ts';

const words = 'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu'.split(' ');

/** Lines of a number and some words, in paragraphs of four. */
function linesOfText(count) {
  let seed = 1;
  const random = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const line = () => [random(1e6), ...Array.from({ length: 3 + random(6) }, () => words[random(12)])].join(' ');
  return Array.from({ length: count }, (_, index) => (index % 5 === 3 ? '' : line())).join('\n');
}

const ex = (line) => ({ typed: `:${line}`, timed: '<CR>' });

/** The keys that lead up to each job, and those that set it off. */
const vimJobs = {
  ':sort n': ex('sort n'),
  '>G': { typed: '>', timed: 'G' },
  'block insert': { typed: '<C-v>', timed: 'GI# <Esc>' },
  ':g/^$/d': ex('g/^$/d'),
  gUG: { typed: 'gU', timed: 'G' },
  ':%s with groups': ex(String.raw`%s/\(\w\+\) \(\w\+\)/\2 \1/g`),
  ':g/^/m0': ex('g/^/m0'),
  ':%norm': ex('%norm A;'),
  'a macro': { typed: 'qaI- <Esc>j@aq@', timed: 'a' },
};

const emacsJobs = {
  'replace-regexp': {
    typed: String.raw`<A-x>replace-regexp<CR>\([a-z]+\) \([a-z]+\)<CR>\2 \1`,
    form: String.raw`(replace-regexp "\\([a-z]+\\) \\([a-z]+\\)" "\\2 \\1")`,
  },
  'sort-lines': { typed: '<C-x>h<A-x>sort-lines', form: '(sort-lines nil (point-min) (point-max))' },
  'fill-region': { typed: '<C-x>h<A-x>fill-region', form: '(fill-region (point-min) (point-max))' },
};

async function press(page, keys) {
  for (const [key, name] of keys.matchAll(/<(CR|Esc|[CA]-.)>|./g)) {
    const chord = name?.replace('C-', 'Control+').replace('A-', 'Alt+');
    await page.keyboard.press({ CR: 'Enter', Esc: 'Escape' }[name] ?? chord ?? key);
  }
}

/** The main thread's CPU milliseconds for some work and the frame after it, and the text that it leaves. */
async function timeOnPage({ page, clock }, work) {
  await page.requestGC();
  // The parser goes on in idle time, after any edit and in any keymap. That is no part of the job.
  await page.evaluate(() => Object.assign(window, { requestIdleCallback: () => 0 }).name);
  await page.waitForTimeout(600);
  const before = await clock('TaskDuration');
  await work();
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  const ms = (await clock('TaskDuration')) - before;
  const text = await page.evaluate(() => view.state.doc.toString());
  await page.close();
  return { text, ms };
}

/** Runs a job in a page that has just been loaded, so that nothing is compiled but by the job itself. */
async function inMarkeys({ browser, site }, options, { typed, timed = '<CR>' }) {
  const side = await measuredPage(browser, site);
  const { page } = side;
  await page.evaluate((given) => openEditor({ ...given, anchor: 0, ours: true }), options);
  // This has the commands that load on demand fetched, and changes nothing.
  await press(page, options.name === 'vim' ? ':1sort<CR>' : '<C-s><C-g>');
  await page.waitForLoadState('networkidle');
  await press(page, typed);
  return timeOnPage(side, () => press(page, timed));
}

/** The median times of the sides, which take turns and must leave the same text. */
async function compare(fixtures, options, job, peer) {
  const runs = [];
  for (let round = 0; round < 5; round++) {
    const ours = await inMarkeys(fixtures, options, job);
    const theirs = peer(options.doc, job);
    const unparsed = await inMarkeys(fixtures, { ...options, hasLanguage: false }, job);
    expect
      .soft(ours.text !== options.doc && [ours, unparsed].every(({ text }) => text === theirs.text), job.typed)
      .toBe(true);
    runs.push([ours, theirs, unparsed].map(({ ms }) => ms));
  }
  const [ms, peerMs, unparsed] = [0, 1, 2].map((side) => Math.round(median(runs.map((run) => run[side]))));
  return { ms, 'peer, ms': peerMs, ratio: rounded(ms / peerMs), 'with no language': rounded(unparsed / peerMs) };
}

async function compareJobs(fixtures, name, jobs, peer) {
  const [doc, tenfold] = [linesOfText(50_000), linesOfText(500_000)];
  const rows = {};
  for (const [title, job] of Object.entries(jobs)) {
    const row = await compare(fixtures, { doc, name }, job, peer);
    const large = await inMarkeys(fixtures, { doc: tenfold, name }, job);
    expect.soft(large.text !== tenfold, `${title}, tenfold`).toBe(true);
    rows[title] = { ...row, 'at 10× the lines': rounded(large.ms / row.ms) };
  }
  const mean = (column) =>
    rounded(Object.values(rows).reduce((product, row, _, all) => product * row[column] ** (1 / all.length), 1));
  console.table({ ...rows, 'geometric mean': { ratio: mean('ratio'), 'with no language': mean('with no language') } });
}

test('whole-document edits beside Vim', ({ browser, site }) =>
  compareJobs({ browser, site }, 'vim', vimJobs, (doc, { typed, timed }) => inVim(doc, typed + timed)));

test('whole-document edits beside Emacs', ({ browser, site }) =>
  compareJobs({ browser, site }, 'emacs', emacsJobs, (doc, { form }) => inEmacs(doc, form)));

test('Vim script beside Vim: Tabular', async ({ browser, site }) => {
  test.skip(process.platform !== 'linux', "It needs Debian's package.");
  const folder = '/usr/share/vim-tabular';
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.vim'));
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(`${folder}/${path}`, 'utf8')]));
  const doc = linesOfText(2000).replaceAll(' ', ',');
  const job = ex('%Tabularize /,');
  const peer = () => inVim(doc, job.typed + job.timed, folder);
  console.table({ [job.typed]: await compare({ browser, site }, { doc, name: 'vim', files }, job, peer) });
});
