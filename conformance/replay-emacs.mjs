#!/usr/bin/env node
// Replays a file of cases in the Emacs keymap, without a browser, and counts the matches in each group.
//   replay-emacs.mjs cases.jsonl [--misses]
// With --misses, each case that differs is printed as a JSON line, with what Markeys left as `got`.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Window } from 'happy-dom';
import { comparable } from './emacs-cases.mjs';

const window = new Window();
for (const name of ['window', 'document', 'Window', 'MutationObserver', 'InputEvent', 'KeyboardEvent', 'Event'])
  globalThis[name] = window[name];

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('../packages/keymaps/test/emacs/headless.ts', import.meta.url))],
  bundle: true,
  format: 'esm',
  write: false,
});
const source = `${outputFiles[0].text}\n//# sourceURL=markeys.js`;
const { editor } = await import(`data:text/javascript,${encodeURIComponent(source)}`);

const cases = readFileSync(process.argv[2], 'utf8').trim().split('\n').map(JSON.parse);
const groups = new Map();
for (const recorded of cases) {
  const got = comparable(editor(recorded.before).press(recorded.keys), recorded.after);
  if (got !== recorded.after && process.argv.includes('--misses')) console.log(JSON.stringify({ ...recorded, got }));
  groups.set(recorded.group, [...(groups.get(recorded.group) ?? []), got === recorded.after]);
}
for (const [group, results] of [...groups, ['all', [...groups.values()].flat()]]) {
  const { length } = results.filter(Boolean);
  console.error(`${group}: ${length} of ${results.length} (${((100 * length) / results.length).toFixed(1)}%)`);
}
await window.happyDOM.close();
