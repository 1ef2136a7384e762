// Installs the package outside the checkout, as a host would, and uses its production bundle.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { tarball } from '../../scripts/steps.mjs';
import { expect, test } from '../support/fixtures.ts';
import { root } from '../support/site.ts';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, NODE_OPTIONS: '' } });

const main = `
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { basicSetup, EditorView } from 'codemirror';
import { markeys, setKeymap } from 'markeys';

const onSave = (saved) => { document.title = saved.state.doc.toString(); };
const extensions = [basicSetup, markdown({ base: markdownLanguage }), markeys({ keymap: 'emacs', onSave })];
const view = new EditorView({ doc: 'word', extensions, parent: document.body });
window.useKeymap = (name) => setKeymap(view, name).then(() => view.focus());
`;
const pageFor = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="${script}"></script>`;

const sources = {
  'npm pack': () => tarball,
  // A repository of the files as they now are, so that the test needs no commit.
  'a git URL'(folder) {
    const repository = join(folder, 'repository');
    const files = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
    for (const file of files.filter((name) => existsSync(join(root, name))))
      cpSync(join(root, file), join(repository, file));
    for (const args of [
      ['init'],
      ['add', '.'],
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Test'],
    ])
      run(repository, 'git', ...args);
    return `git+${pathToFileURL(repository)}`;
  },
};

const bundlers = {
  async esbuild(host) {
    await esbuild.build({
      entryPoints: [join(host, 'main.js')],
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

for (const [source, prepare] of Object.entries(sources)) {
  test(`installed from ${source}, it imports in Node and works minified by esbuild and Vite [KEY-4.1]`, async ({
    page,
  }) => {
    test.setTimeout(400_000);
    const folder = mkdtempSync(join(tmpdir(), 'markeys-host-'));
    try {
      const host = join(folder, 'host');
      mkdirSync(host);
      writeFileSync(join(host, 'package.json'), '{ "type": "module" }');
      writeFileSync(join(host, 'main.js'), main);
      writeFileSync(join(host, 'index.html'), pageFor('/main.js'));
      run(host, 'npm', 'install', '--prefer-offline', prepare(folder), 'codemirror', 'react');

      const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
      const entries = Object.keys(exports)
        .filter((path) => !path.endsWith('.json'))
        .map((path) => path.replace('.', 'markeys'));
      const importAll = `const before = Object.keys(globalThis); for (const entry of ${JSON.stringify(entries)}) await import(entry);`;
      const added = 'console.log(Object.keys(globalThis).filter((name) => !before.includes(name)).join())';
      expect(run(host, process.execPath, '--input-type=module', '-e', importAll + added).trim()).toBe('');

      for (const bundle of Object.values(bundlers)) {
        await bundle(host);
        const server = await vite.preview({ root: host, preview: { port: 0, host: '127.0.0.1' }, logLevel: 'silent' });
        await page.goto(server.resolvedUrls.local[0]);
        await page.evaluate(() => useKeymap('emacs'));
        for (const key of ['Control+c', 'Control+s', 'b']) await page.keyboard.press(key);
        await page.evaluate(() => useKeymap('vim'));
        await page.keyboard.type(':w\n');
        await expect(page).toHaveTitle('**word**');
        await server.close();
      }
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}
