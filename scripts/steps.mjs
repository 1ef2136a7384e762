// The steps that `npm start`, `npm test` and `npm run bench` share. They need nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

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
  run('npx', [
    '--yes',
    manifest.packageManager,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
  ]);
}

/** Where `build` leaves the packed package. */
export const tarball = join(root, '.cache', `${manifest.name}-${manifest.version}.tgz`);

/** Builds the package into dist/ by packing it, and then the editor app from that. */
export function build() {
  mkdirSync(dirname(tarball), { recursive: true });
  run('npm', ['pack', '--silent', '--ignore-scripts=false', '--pack-destination', dirname(tarball)]);
  run('vite', ['build', 'apps/editor', '--logLevel', 'warn']);
}
