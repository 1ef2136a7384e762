// Installs what the tests need, and runs every check.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { build, install, run, tarball } from './steps.mjs';
import { ensureProgram, ensureVimPlugins } from './system-tools.mjs';

install();
ensureProgram('vim', 'vim');
ensureVimPlugins();
// On a fresh machine the browsers download while the checks that need none run.
const browsers = once(fork(new URL('install-browsers.mjs', import.meta.url)), 'exit');
run('biome', ['ci', '--error-on-warnings', '.']);
run('tsc');
run('node', ['scripts/check-imports.mjs']);
run('node', ['scripts/check-requirements.mjs']);
build();
run('publint', ['--strict', tarball]);
run('attw', [tarball, '--profile', 'node16', '--format', 'table-flipped']);
run('vitest', ['run']);
const [status] = await browsers;
if (status !== 0) process.exit(status ?? 1);
run('playwright', ['test']);
