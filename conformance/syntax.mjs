#!/usr/bin/env node
// Asks the real Vim which syntax group it gives each character of a UTF-8 file with LF line ends.
//   syntax.mjs python script.py
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Returns `{from, to, group}` runs in UTF-16 offsets. Line ends and text in no group are left out. */
export function vimGroups(language, file) {
  const dir = mkdtempSync(join(tmpdir(), 'oracle-'));
  const env = { ...process.env, LC_ALL: 'C.UTF-8', ORACLE_SYNTAX: language, ORACLE_OUT: join(dir, 'out.json') };
  const script = fileURLToPath(new URL('syntax.vim', import.meta.url));
  try {
    // The text comes through standard input, so that no file type is guessed from the name.
    const input = readFileSync(file);
    execFileSync(
      'vim',
      [
        '-u',
        'NONE',
        '-i',
        'NONE',
        '-n',
        '--not-a-term',
        '--cmd',
        'set encoding=utf-8 nomodeline | let did_load_filetypes = 1',
        '-S',
        script,
        '-',
      ],
      { env, input, stdio: ['pipe', 'ignore', 'ignore'], timeout: 120_000 },
    );
    const runs = [];
    let at = 0;
    for (const line of JSON.parse(readFileSync(env.ORACLE_OUT, 'utf8'))) {
      for (const [char, group] of line) {
        const last = runs.at(-1);
        if (last?.group === group && last.to === at) last.to += char.length;
        else if (group) runs.push({ from: at, to: at + char.length, group });
        at += char.length;
      }
      at++;
    }
    return runs;
  } finally {
    rmSync(dir, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [language, file] = process.argv.slice(2);
  const text = readFileSync(file, 'utf8');
  for (const { from, to, group } of vimGroups(language, file))
    console.log(from, to, group, JSON.stringify(text.slice(from, to)));
}
