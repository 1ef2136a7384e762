// Bundles the pages in playwright/pages as a host would for production, and serves them on loopback.
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: { main: join(root, 'playwright/pages', name) },
    outdir: '/',
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    logLevel: 'silent',
    // The stock Emacs keymap marks its own set-up as pure, and would be compared without its keys.
    ignoreAnnotations: name.startsWith('stock'),
    chunkNames: '[name]-[hash]',
    // MARKEYS_SOURCE=1 reads the sources, unminified, in place of dist/: no build between an edit and a test.
    ...(process.env.MARKEYS_SOURCE ? { tsconfig: join(root, 'tsconfig.json') } : { tsconfigRaw: {}, minify: true }),
  });
  return new Map(outputFiles.map((file) => [basename(file.path), file.contents]));
}

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Markeys</title>
<link rel="icon" href="data:,"><body><script type="module" src="main.js"></script>`;

/** Starts a server on which `/<name>/` runs `playwright/pages/<name>`. */
export async function startSite() {
  const bundles = new Map();
  const filesOf = (name) => bundles.get(name) ?? bundles.set(name, bundle(name)).get(name);
  const server = createServer(async (request, response) => {
    const [, name, file] = new URL(request.url, 'http://localhost').pathname.split('/');
    const body = file ? (await bundles.get(name))?.get(file) : html;
    response.writeHead(body ? 200 : 404, { 'content-type': file ? 'text/javascript' : 'text/html' }).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    async url(name) {
      await filesOf(name);
      return `http://127.0.0.1:${server.address().port}/${name}/`;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
