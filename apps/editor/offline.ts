// Writes the service worker, with the list of the build's files.
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import type { Plugin } from 'vite';

const workerName = 'service-worker.js';
/** KaTeX has each font in three formats, and browsers take the first. */
const neverFetched = /\.(woff|ttf)$/;

/** Adds `service-worker.js` to the build. It changes whenever a file does, which is how browsers learn of an update. */
export function offline(): Plugin {
  return {
    name: 'offline',
    async writeBundle({ dir = '' }) {
      const files = (await readdir(dir, { recursive: true, withFileTypes: true }))
        .filter((entry) => entry.isFile() && entry.name !== workerName && !neverFetched.test(entry.name))
        .map(({ parentPath, name }) => relative(dir, join(parentPath, name)).replaceAll(sep, '/'))
        .sort();
      const hash = createHash('sha256');
      for (const file of files) hash.update(file).update(await readFile(join(dir, file)));
      const heading = `const version = '${hash.digest('hex').slice(0, 16)}';\nconst files = ${JSON.stringify(files)};\n`;
      await writeFile(join(dir, workerName), heading + (await readFile(new URL(workerName, import.meta.url), 'utf8')));
    },
  };
}
