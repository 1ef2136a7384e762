#!/usr/bin/env node
// Replays files of Vim cases without a browser, and counts those that match. With --show it prints the others.
//   replay.mjs [--show] [--only regexp of groups and names] cases.jsonl...
import { mkdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { Window } from 'happy-dom';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The tests' editor, bundled from the sources, on a simulated page. */
export async function loadEditor() {
  const window = new Window();
  for (const name of ['window', 'document', 'navigator', 'Window', 'MutationObserver', 'HTMLElement', 'InputEvent'])
    Object.defineProperty(globalThis, name, { value: name === 'window' ? window : window[name], configurable: true });
  const outfile = inProject('.cache/replay.mjs');
  mkdirSync(inProject('.cache'), { recursive: true });
  await build({
    entryPoints: [inProject('packages/keymaps/test/vim/headless.ts')],
    outfile,
    bundle: true,
    format: 'esm',
  });
  return import(pathToFileURL(outfile));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { show: { type: 'boolean' }, only: { type: 'string', default: '' } },
  });
  const { editor } = await loadEditor();
  for (const file of positionals) {
    const all = readFileSync(file, 'utf8').trim().split('\n').map(JSON.parse);
    const cases = all.filter(({ group, name }) => new RegExp(values.only).test(`${group} ${name}`));
    let matches = 0;
    for (const { group, name, before, keys, after, options, files } of cases) {
      const { type, messages } = editor(before, { ...options, files });
      // The recorder, too, ends whatever mode the keys leave open.
      const shown = type(`${keys}<Esc>`);
      const ours = after.includes('‸') ? shown : shown.replace('‸', '');
      if (ours === after) matches++;
      else if (values.show) {
        const what = name ? { name } : { before, keys, after };
        console.log(
          JSON.stringify({ group, ...what, ours: ours.slice(0, 600), message: messages.at(-1)?.slice(-200) }),
        );
      }
    }
    console.log(`${file}: ${matches} of ${cases.length}`);
  }
  process.exit();
}
