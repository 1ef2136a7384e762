// Lists the Markdown files in a folder that a meaning-keeping command damages: node scripts/check-documents.mjs folder
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { run } from './steps.mjs';

const [folder] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error('Name a folder of Markdown files. They are only read.');
  process.exit(1);
}
run('vitest', ['run', 'packages/keymaps/test/meaning/meaning.test.ts'], { MARKEYS_DOCUMENTS: resolve(folder) });
