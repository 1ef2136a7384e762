// Follows the README outside the checkout: installs the package as a host would, and starts the app in a clone.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { tarball } from '../../scripts/steps.mjs';
import { appOn } from '../support/app.ts';
import { editorOn } from '../support/editor.ts';
import { test as base, expect } from '../support/fixtures.ts';
import { root } from '../support/site.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'markeys-host-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});
test.describe.configure({ timeout: 400_000 });

const env = { ...process.env, NODE_OPTIONS: '' };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env });

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.replace('.', 'markeys'));

const [, snippet] = /^```ts\n(.*?)^```/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'));
const main = `${snippet}
import * as published from 'markeys';
Object.assign(window, { view, published });
`;
const pageFor = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="${script}"></script>`;

/** Copies the project's files as they now are, so that the tests need no commit. */
function copyProject(copy) {
  const files = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files.filter((name) => existsSync(join(root, name)))) cpSync(join(root, file), join(copy, file));
}

const sources = {
  'a git URL'(folder) {
    const repository = join(folder, 'repository');
    copyProject(repository);
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Test');
    return `git+${pathToFileURL(repository)}`;
  },
  'npm pack': () => tarball,
};

const bundlers = {
  async esbuild(host) {
    await esbuild.build({
      entryPoints: [join(host, 'main.ts')],
      outdir: join(host, 'dist'),
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
    });
    writeFileSync(join(host, 'dist/index.html'), pageFor('main.js'));
  },
  vite: (host) => vite.build({ root: host, logLevel: 'error' }),
};

async function editInEachKeymap(page) {
  const editor = editorOn(page);
  const switchTo = async (name) => {
    await page.evaluate((name) => published.setKeymap(view, name).then(() => view.focus()), name);
    expect(await page.evaluate(() => published.activeKeymap(view.state))).toBe(name);
  };
  await page.waitForFunction(() => window.published);
  await switchTo('emacs');
  await editor.type('word');
  await editor.press('Control+c Control+s b');
  expect(await editor.text()).toBe('**word**');
  await switchTo('default');
  await editor.press('Alt+s');
  expect(await editor.text()).toBe('**~~word~~**');
  await switchTo('vscode');
  await editor.press('Alt+s');
  expect(await editor.text()).toBe('**word**');
  await switchTo('vim');
  await editor.type('A!');
  await editor.press('Escape');
  await editor.type(':w\n');
  await expect.poll(() => page.evaluate(() => localStorage.getItem('text'))).toBe('**word**!');
  await page.evaluate(() => localStorage.clear());
}

/** Makes a host of the README's snippet, with npm's arguments for what it installs. */
function makeHost(folder, packages, nodeOptions = '') {
  const host = join(folder, 'host');
  mkdirSync(host);
  writeFileSync(join(host, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(host, 'main.ts'), main);
  writeFileSync(join(host, 'index.html'), pageFor('/main.ts'));
  execFileSync('npm', ['install', '--prefer-offline', '--no-audit', 'codemirror', ...packages], {
    cwd: host,
    stdio: 'pipe',
    env: { ...env, NODE_OPTIONS: nodeOptions },
  });
  return host;
}

async function editInBundle(page, host, bundle) {
  await bundle(host);
  const server = await vite.preview({ root: host, preview: { port: 0, host: '127.0.0.1' }, logLevel: 'silent' });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await editInEachKeymap(page);
  } finally {
    await server.close();
  }
}

for (const [source, prepare] of Object.entries(sources)) {
  test(`installed from ${source}, it imports in Node, and the README's snippet works minified [KEY-4.1]`, async ({
    page,
    folder,
  }) => {
    const host = makeHost(folder, [prepare(folder), 'react']);
    const importAll = `const before = Object.keys(globalThis); for (const entry of ${JSON.stringify(entries)}) await import(entry);`;
    const added = 'console.log(Object.keys(globalThis).filter((name) => !before.includes(name)).join())';
    expect(run(host, process.execPath, '--input-type=module', '-e', importAll + added).trim()).toBe('');

    for (const bundle of Object.values(bundlers)) await editInBundle(page, host, bundle);
  });
}

/** The lowest version in a range such as `^6.5.0` or `>=18`. */
const lowestOf = (range) => [...range.match(/\d+/g), 0, 0].slice(0, 3).join('.');

const requiringHost = `
const { EditorState } = require('@codemirror/state');
const { getKeymap, keymapNames, markeys } = require('markeys');
for (const entry of ${JSON.stringify(entries)}) require(entry);
for (const name of keymapNames)
  getKeymap(name).then(({ extension }) => EditorState.create({ extensions: [markeys(), extension] }));
const state = EditorState.create({ doc: '|漢字|\\n|-|', extensions: markeys() });
require('markeys/markdown').formatTable({ state, dispatch: ({ newDoc }) => console.log(newDoc.toString()) });
`;

test('it installs on its lowest Node, works with its lowest peers, and loads through require [KEY-4.5]', async ({
  page,
  folder,
}) => {
  const peers = Object.entries(manifest.peerDependencies).map(([name, range]) => `${name}@${lowestOf(range)}`);
  // npm holds each package's `engines` against this version.
  const asLowestNode = `Object.defineProperty(process, 'version', { value: 'v${lowestOf(manifest.engines.node)}' })`;
  const preload = `--import=data:text/javascript,${encodeURIComponent(asLowestNode)}`;
  const host = makeHost(folder, ['--engine-strict', tarball, ...peers], preload);
  expect(run(host, process.execPath, '--input-type=commonjs', '-e', requiringHost)).toBe('| 漢字 |\n|------|\n');
  await editInBundle(page, host, bundlers.esbuild);
});

/** The address that a starting server prints. Rejects, with all that it said, if it ends first. */
const addressOf = (server) =>
  new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const [, address] = /Local: +(http:\S+)\s/.exec(stripVTControlCharacters(output)) ?? [];
      if (address) resolve(address);
    };
    for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
    server.on('close', () => reject(new Error(output)));
  });

test('in a fresh clone, npm start serves the app [KEY-4.1]', async ({ page, folder }) => {
  copyProject(folder);
  // Detached, it leads a process group, so the server ends together with npm.
  const server = spawn('npm', ['start', '--', '--port', '0', '--host', '127.0.0.1'], {
    cwd: folder,
    env,
    detached: true,
  });
  try {
    await page.goto(await addressOf(server));
    const app = appOn(page);
    await expect(app.content).toBeFocused();
    await app.chooseKeymap('Vim');
    await page.keyboard.type('ggO# Q &amp; A');
    await expect(app.preview.locator('h1[id$="q--a"]')).toHaveText('Q & A');
    await page.goto('about:blank');
  } finally {
    if (server.exitCode === null) process.kill(-server.pid);
  }
});
