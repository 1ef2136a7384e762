import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../support/editor.ts';
import { pressEmacs } from '../../support/emacs-keys.ts';
import { root } from '../../support/site.ts';

const read = (name) => readFileSync(join(root, 'conformance', name), 'utf8');
const listed = JSON.parse(read('emacs-differences.json')).flatMap((difference) => difference.cases);

function nameOf(file, { keys, before }) {
  const lines = before.slice(0, before.indexOf('‸')).split('\n');
  return `${file}: ${keys} at ${lines.length}:${lines.at(-1).length} of "${before.replace('‸', '').slice(0, 6)}"`;
}

const files = ['emacs-core', 'emacs-markdown', 'emacs-extra'].map((file) => {
  const cases = read(`${file}.jsonl`).trim().split('\n').map(JSON.parse);
  return { file, cases: cases.map((recorded) => ({ ...recorded, name: nameOf(file, recorded) })) };
});

async function replayWithKeys({ editor, page }, before, keys) {
  await editor.mount('emacs', before);
  await pressEmacs(page, keys);
  return editor.shown();
}

/** Several times quicker than key presses. It has no closing brackets, since Emacs was recorded without them. */
function replayInPage({ page }, before, keys) {
  const replay = async ([doc, sequence]) => {
    await mount({ keymap: 'emacs', doc, setup: 'bare' });
    emacs.execEmacs(view, sequence);
    return shown();
  };
  return page.evaluate(replay, [before, keys]);
}

test.use({ pageName: 'emacs.ts' });

for (const { file, cases } of files) {
  for (const group of new Set(cases.map((recorded) => recorded.group))) {
    test(`${file}, ${group}: only the listed cases differ from Emacs [EMACS-1.1]`, async ({ editor, page }) => {
      test.slow();
      const wrong = [];
      for (const { name, keys, before, after } of cases.filter((recorded) => recorded.group === group)) {
        const shown = await (file === 'emacs-extra' ? replayInPage : replayWithKeys)({ editor, page }, before, keys);
        const got = after.includes('‸') ? shown : shown.replace(/[‸«]/g, '');
        if (listed.includes(name) ? got === after : got !== after) wrong.push({ name, got, after });
      }
      expect(wrong).toEqual([]);
    });
  }
}

test('the listed differences exist, and leave 98% of each sample [EMACS-1.2]', () => {
  expect(files.flatMap(({ cases }) => cases.map(({ name }) => name))).toEqual(expect.arrayContaining(listed));
  for (const { cases } of files.slice(0, 2)) {
    expect(cases.filter(({ name }) => !listed.includes(name)).length / cases.length).toBeGreaterThanOrEqual(0.98);
  }
});
