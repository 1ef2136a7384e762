import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs `body`, the lines of a Vim function of `a:case`, on each case in the installed Vim. An error gives null. */
export function askVim(body, cases) {
  const folder = mkdtempSync(join(tmpdir(), 'pattern-'));
  const script = `set nocompatible encoding=utf-8
    function Answer(case)
      try
        ${body}
      catch
        return v:null
      endtry
    endfunction
    call writefile([json_encode(map(json_decode(readfile('in.json')[0]), 'Answer(v:val)'))], 'out.json')
    qall!`;
  try {
    writeFileSync(join(folder, 'in.json'), JSON.stringify(cases));
    writeFileSync(join(folder, 'ask.vim'), script);
    execFileSync('vim', ['-u', 'NONE', '-i', 'NONE', '-n', '-es', '-S', 'ask.vim'], {
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
      stdio: 'ignore',
    });
    return JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
