// Runs the benchmarks: npm run bench -- [document.md] [part of a benchmark's file name]
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, install, run } from './steps.mjs';
import { ensureChromium, ensureFonts, ensureProgram, ensureVimPlugins } from './system-tools.mjs';

const args = process.argv.slice(2);
const given = args.find((arg) => /[./]/.test(arg));
const document = given && resolve(process.env.INIT_CWD ?? '.', given);
if (document && !existsSync(document)) {
  console.error(`There is no document at ${document}.`);
  process.exit(1);
}

install();
build();
ensureChromium();
ensureFonts();
ensureProgram('vim', 'vim');
ensureProgram('emacs', 'emacs-nox');
ensureVimPlugins();
const filters = args.filter((arg) => arg !== given);
run('playwright', ['test', '--config', 'playwright/bench', ...filters], document ? { MARKEYS_DOCUMENT: document } : {});
