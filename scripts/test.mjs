// Installs what the tests need, and runs every check.
import { build, install, run, tarball } from './steps.mjs';
import { aptInstall, ensureFonts, ensureProgram, ensureTestChromium, firefoxOptions } from './system-tools.mjs';

install();
run('biome', ['ci', '--error-on-warnings', '.']);
run('tsc');
run('node', ['scripts/check-imports.mjs']);
run('node', ['scripts/check-requirements.mjs']);
build();
run('publint', ['--strict', tarball]);
run('attw', [tarball, '--profile', 'esm-only', '--format', 'table-flipped']);
ensureProgram('vim', 'vim');
run('vitest', ['run']);
ensureTestChromium();
ensureFonts();
if (!firefoxOptions() && !aptInstall('firefox-esr'))
  console.warn('There is no Firefox, so the core tests run in Chromium alone.');
run('playwright', ['test']);
