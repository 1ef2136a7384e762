import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const read = (name) => readFileSync(join(dirname(fileURLToPath(import.meta.url)), name), 'utf8');

/** The names of the cases that are known to differ from Emacs. */
export const differing = JSON.parse(read('emacs-differences.json')).flatMap((difference) => difference.cases);

function nameOf(file, { keys, before }) {
  const lines = before.slice(0, before.indexOf('‸')).split('\n');
  return `${file}: ${keys} at ${lines.length}:${lines.at(-1).length} of "${before.replace('‸', '').slice(0, 6)}"`;
}

/** Each file of recordings, with its cases named. */
export const recordings = ['emacs-core', 'emacs-markdown', 'emacs-extra', 'emacs-gaps', 'emacs-pinned'].map((file) => {
  const cases = read(`${file}.jsonl`).trim().split('\n').map(JSON.parse);
  return { file, cases: cases.map((recorded) => ({ ...recorded, name: nameOf(file, recorded) })) };
});

/** What an editor shows, without its marks if the recording has none. */
export const comparable = (shown, after) => (after.includes('‸') ? shown : shown.replace(/[‸«]/g, ''));

/** The cases for which `replay` differs from Emacs though they are not listed, or matches though they are. */
export async function surprisesIn(cases, replay) {
  const surprises = [];
  for (const { name, keys, before, after } of cases) {
    const got = comparable(await replay(before, keys), after);
    if (differing.includes(name) === (got === after)) surprises.push({ name, got, after });
  }
  return surprises;
}
