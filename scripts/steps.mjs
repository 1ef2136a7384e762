// The steps that `npm start`, `npm test` and `npm run bench` share. They need nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program from the project's root, and ends this one if it fails. */
export function run(command, args = [], env = {}) {
  console.log(`\n> ${command} ${args.join(' ')}`);
  const PATH = join(root, 'node_modules/.bin') + delimiter + process.env.PATH;
  const options = {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, PATH, ...env },
    shell: process.platform === 'win32',
  };
  const { status, error } = spawnSync(command, args, options);
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the locked dependencies, with the pnpm that package.json names. */
export function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  run('npx', [
    '--yes',
    packageManager,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
  ]);
}

/** Builds the package into dist/, and the editor app from that. */
export function build() {
  run('tsdown');
  run('vite', ['build', 'apps/editor', '--logLevel', 'warn']);
}
