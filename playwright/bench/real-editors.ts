// Runs a job in the installed Vim or Emacs, and gives the text that it leaves and its CPU milliseconds.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a shell command in a new folder that holds `files`. Gives `text` as it then is, and what went to stderr. */
function runWith(files, command) {
  const cwd = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const env = { ...process.env, HOME: cwd, LC_ALL: 'C.UTF-8', TIMEFORMAT: '%3U %3S' };
    const { stderr } = spawnSync('bash', ['-c', command], {
      cwd,
      env,
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    return { text: readFileSync(join(cwd, 'text'), 'utf8'), said: stderr.trim().split('\n').at(-1) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Vim has no CPU clock, so this is the time of its process, less that of one which only reads and writes the text. */
export function inVim(doc, keys, plugin = '.') {
  const run = (typed) => {
    const script = [
      `set nocp ai et sw=2 ts=4 ic scs nojs tw=0 nomore lazyredraw rtp^=${plugin} rtp+=${plugin}/after`,
      'runtime! plugin/Tabular*.vim',
      'edit text',
      `call feedkeys("${typed.replace(/[\\"]|<(?=CR>|Esc>|C-v>)/g, '\\$&')}", 'ntx')`,
      'write | quit',
    ];
    const files = { text: `${doc}\n`, script: script.join('\n') };
    const { text, said } = runWith(files, 'time timeout -s KILL 120 vim -u NONE -i NONE -n --not-a-term -S script');
    const [user, system] = said.split(' ').map(Number);
    return { text: text.slice(0, -1), ms: 1000 * (user + system) };
  };
  const { text, ms } = run(keys);
  return { text, ms: ms - run('').ms };
}

/** Evaluates a form in a text-mode buffer that keeps undo. */
export function inEmacs(doc, form) {
  const script = `(with-current-buffer (find-file-noselect "text")
    (text-mode)
    (setq fill-column 80 sentence-end-double-space nil indent-tabs-mode nil make-backup-files nil)
    (let ((start (get-internal-run-time)) (inhibit-message t))
      ${form}
      (setq ms (* 1000 (float-time (time-subtract (get-internal-run-time) start))))
      (write-region nil nil "text"))
    (message "%f" ms))`;
  const { text, said } = runWith({ text: doc, script }, 'timeout -s KILL 120 emacs -Q --batch -l ./script');
  return { text, ms: Number(said) };
}
