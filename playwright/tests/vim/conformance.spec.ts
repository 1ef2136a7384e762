import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/site.ts';
import { expect, test } from './keys.ts';

const read = (name) => readFileSync(join(root, 'conformance', name), 'utf8');
const known = new Set(JSON.parse(read('vim-differences.json')).flatMap(({ cases }) => cases));

function casesIn(file) {
  return read(`${file}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((each) => {
      const lines = each.before.slice(0, each.before.indexOf('‸')).split('\n');
      const start = [...each.before.replace('‸', '')].slice(0, 6).join('');
      return {
        ...each,
        name: `${file}: ${each.keys} at ${lines.length}:${lines.at(-1).length + 1} of ${JSON.stringify(start)}`,
      };
    });
}

// The further cases type brackets where a command failed, which `basicSetup` would close and Vim does not.
const files = { vim: 'basicSetup', 'vim-extra': 'minimalSetup' };

for (const [file, setup] of Object.entries(files)) {
  const all = casesIn(file);
  for (const group of new Set(all.map((each) => each.group))) {
    test(`[VIM-1.1] ${file}: ${group}`, async ({ editor, page, keys }) => {
      test.slow();
      const cases = all.filter((each) => each.group === group);
      await editor.mount('vim');
      await page.evaluate(
        async ([befores, setup]) => {
          const { extension, precedence } = await markeys.getKeymap('vim');
          window.keymap = precedence(extension);
          startReplay(befores, setup);
        },
        [cases.map(({ before }) => before), setup],
      );
      // The recorder, too, ends whatever mode the keys leave open.
      for (const each of cases) await keys(`${each.keys}<Esc><F9>`);
      const results = await page.evaluate(() => results);
      expect(results).toHaveLength(cases.length);
      const surprises = cases.flatMap(({ name, after }, index) => {
        const ours = after.includes('‸') ? results[index] : results[index].replace('‸', '');
        return (ours === after) === known.has(name) ? { name, vim: after, ours } : [];
      });
      expect(surprises).toEqual([]);
    });
  }
}

test('[VIM-1.1] each listed difference is a recorded case, and they are under 2% of each file', () => {
  const names = Object.keys(files).map((file) => casesIn(file).map(({ name }) => name));
  expect([...known].filter((name) => !names.flat().includes(name))).toEqual([]);
  for (const all of names) expect(all.filter((name) => known.has(name)).length / all.length).toBeLessThan(0.02);
});
