// Finds, and where it must installs, the programs that tests need beside Node.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

/** The full path of the first of `names` that is on PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

let aptIsCurrent = false;

/** Installs Debian packages. Returns false where there is no apt or it fails. */
export function aptInstall(...packages) {
  if (!findOnPath('apt-get')) return false;
  const [command, ...prefix] = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', 'apt-get'];
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args) => spawnSync(command, [...prefix, '-qq', ...args], { stdio: 'inherit', env }).status === 0;
  if (!aptIsCurrent) aptIsCurrent = apt('update');
  return apt('install', '-y', '--no-install-recommends', ...packages);
}

/** Installs `debianPackage` unless `program` is on PATH already. */
export function ensureProgram(program, debianPackage) {
  if (findOnPath(program) || aptInstall(debianPackage)) return;
  throw new Error(`The tests need "${program}" on PATH, and it could not be installed. Install it and try again.`);
}

/** On Linux, installs the plugins that the tests run beside Vim. */
export function ensureVimPlugins() {
  const missing = ['vim-tabular', 'vim-textobj-user'].filter((name) => !existsSync(`/usr/share/${name}`));
  if (process.platform === 'linux' && missing.length && !aptInstall(...missing))
    throw new Error(`The tests need Debian's ${missing.join(' and ')}, which could not be installed.`);
}

function findChromium() {
  const named = process.env.MARKEYS_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`MARKEYS_CHROMIUM names ${named}, which does not exist.`);
  const found = named ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  if (found) return found;
  const downloaded = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
  return existsSync(downloaded) ? downloaded : undefined;
}

/** Makes sure of a Chromium: the one named in MARKEYS_CHROMIUM, one on PATH, Playwright's download, or Debian's. */
export function ensureChromium() {
  if (findChromium()) return;
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit', timeout: 120_000 });
  if (findChromium() || aptInstall('chromium')) return;
  throw new Error('No Chromium was found or could be installed. Set MARKEYS_CHROMIUM to the path of one.');
}

const findShell = () => (process.env.MARKEYS_CHROMIUM ? undefined : findOnPath('chromium-headless-shell'));

/** Prefers Chromium's headless shell, in which a page or a key press takes a third of the processor time. */
export function ensureTestChromium() {
  if (process.env.MARKEYS_CHROMIUM || !(findShell() || aptInstall('chromium-headless-shell'))) ensureChromium();
}

/** Playwright's launch options for Chromium or its shell, with WebGL2 in software where there is no GPU. */
export function chromiumOptions({ preferShell = false } = {}) {
  return {
    executablePath: (preferShell && findShell()) || findChromium(),
    args: ['--enable-unsafe-swiftshader', '--disable-quic'],
  };
}

/** Playwright's options for a stock Firefox, which it drives over WebDriver BiDi. Undefined where there is none. */
export function firefoxOptions() {
  const executablePath = process.env.MARKEYS_FIREFOX ?? findOnPath('firefox-esr', 'firefox');
  return executablePath && { browserName: 'firefox', channel: 'moz-firefox', launchOptions: { executablePath } };
}

/** On Linux, installs the fonts that the screenshot tests draw with. Other systems come with fonts for these scripts. */
export function ensureFonts() {
  if (process.platform !== 'linux') return;
  const packages = {
    'DejaVu Sans Mono': 'fonts-dejavu-core',
    'Noto Sans CJK': 'fonts-noto-cjk',
    'Noto Color Emoji': 'fonts-noto-color-emoji',
  };
  const installed = spawnSync('fc-list', [':', 'family'], { encoding: 'utf8' }).stdout ?? '';
  const missing = Object.keys(packages).filter((family) => !installed.includes(family));
  if (missing.length && !aptInstall('fontconfig', ...missing.map((family) => packages[family]))) {
    throw new Error(`The tests need these fonts, and they could not be installed: ${missing.join(', ')}.`);
  }
}
