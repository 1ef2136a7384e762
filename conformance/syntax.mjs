#!/usr/bin/env node
// Asks the real Vim which syntax group it gives each character of a UTF-8 file with LF line ends.
//   syntax.mjs python script.py
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const plainVim = ['-u', 'NONE', '-i', 'NONE', '-n', '--not-a-term'];

function ask(cases, settings) {
  const cwd = mkdtempSync(join(tmpdir(), 'oracle-'));
  const script = fileURLToPath(new URL('syntax.vim', import.meta.url));
  try {
    // A final line break ends the last line, and starts no other.
    const trimmed = cases.map((each) => ({ ...each, text: each.text.replace(/\n$/, '') }));
    writeFileSync(join(cwd, 'cases.json'), JSON.stringify(trimmed));
    const env = { ...process.env, LC_ALL: 'C.UTF-8', ...settings };
    execFileSync('vim', [...plainVim, '-S', script], { cwd, env, stdio: 'ignore', timeout: 300_000 });
    return JSON.parse(readFileSync(join(cwd, 'answers.json'), 'utf8'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function toRuns(lines) {
  const runs = [];
  let from = 0;
  for (const line of lines) {
    for (const [length, group] of line) {
      if (group) runs.push({ from, to: from + length, group });
      from += length;
    }
    from++;
  }
  return runs;
}

/**
 * Vim's `{ from, to, group }` runs, in UTF-16 offsets, for each case: a `text`, with the `name` of a syntax or a
 * `script` that defines one. Line ends and text in no group are left out.
 */
export const vimGroups = (cases) => ask(cases, {}).map(toRuns);

/** The milliseconds that Vim takes to lex each case, once its syntax is loaded. */
export const vimTimes = (cases) => ask(cases, { ORACLE_TIME: '1' }).map((seconds) => seconds * 1000);

let runtime;

/** The folder of the installed Vim's runtime files. */
export function vimRuntime() {
  const print = ['-es', '-c', 'call setline(1, $VIMRUNTIME) | print | quit!'];
  runtime ??= execFileSync('vim', [...plainVim, ...print], { encoding: 'utf8' }).trim();
  return runtime;
}

/** A `read` for `loadVimSyntax`, over the installed Vim's runtime. */
export function readRuntime(path) {
  const file = join(vimRuntime(), path);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/** The share of a text's non-blank characters that two lists of runs put in the same group, whatever its case. */
export function agreement(text, ours, theirs) {
  const [a, b] = [ours, theirs].map((runs) => {
    const groups = Array(text.length).fill('');
    for (const { from, to, group } of runs) groups.fill(group.toLowerCase(), from, to);
    return groups;
  });
  const places = [...text.matchAll(/\S/g)].map(({ index }) => index);
  return places.filter((index) => a[index] === b[index]).length / places.length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [name, file] = process.argv.slice(2);
  if (!file) throw new Error('Give a syntax and a file, as in: syntax.mjs python script.py');
  const text = readFileSync(file, 'utf8');
  for (const { from, to, group } of vimGroups([{ name, text }])[0]) {
    console.log(from, to, group, JSON.stringify(text.slice(from, to)));
  }
}
