import { readFileSync } from 'node:fs';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** The names of the cases that are known to differ from Vim. */
export const listed = new Set(JSON.parse(read('vim-differences.json')).flatMap(({ cases }) => cases));

export const vimFiles = ['vim', 'vim-extra', 'vim-gaps', 'vim-keys'];

/** The cases of one of `vimFiles`, each with its name. */
export function recordedCases(file) {
  return read(`${file}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => {
      const each = JSON.parse(line);
      const lines = each.before.slice(0, each.before.indexOf('‸')).split('\n');
      const start = [...each.before.replace('‸', '')].slice(0, 6).join('');
      const name = `${file}: ${each.keys} at ${lines.length}:${lines.at(-1).length + 1} of ${JSON.stringify(start)}`;
      // These count the rows of a screen, which only a browser has.
      return { ...each, name, needsLayout: each.group === 'scroll-column', isListed: listed.has(name) };
    });
}
