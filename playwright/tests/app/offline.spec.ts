import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { appOn, test as base, expect } from '../../support/app.ts';
import { root } from '../../support/site.ts';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves the build under /app/. Each `version` has its assets in a folder of its own, and the others' are gone. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = { version: 1, isUp: true };
    const server = createServer(async ({ url, socket }, response) => {
      if (!host.isUp) return socket.destroy();
      const assets = `assets/${host.version}/`;
      const path = url.replace('/app/', '').replace(assets, 'assets/') || 'index.html';
      let body = await readFile(join(root, 'apps/editor/dist', path)).catch(() => undefined);
      if (/^(index|service-worker)\./.test(path))
        body = String(body)
          .replace(/(?<="|"\.\/)assets\//g, assets)
          .replace("version = '", `$&${host.version}`);
      response
        .writeHead(body ? 200 : 404, {
          'content-type': types[extname(path)] ?? 'text/plain',
          'cache-control': 'no-store',
        })
        .end(body);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await use(Object.assign(host, { url: `http://127.0.0.1:${server.address().port}/app/` }));
    server.closeAllConnections();
    server.close();
  },
});

async function openVimrc(page) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Vimrc' }).click();
}

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an update leaves an open page whole, and every part works offline [APP-7.1] [APP-7.2]', async ({
    page,
    host,
  }) => {
    test.slow();
    const app = appOn(page);
    await page.goto(host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const session = await page.context().newCDPSession(page);
    expect(await session.send('Page.getAppManifest')).toMatchObject({
      errors: [],
      data: expect.stringContaining('standalone'),
    });

    host.version = 2;
    await page.evaluate(async () => {
      const replaced = new Promise((done) => navigator.serviceWorker.addEventListener('controllerchange', done));
      await (await navigator.serviceWorker.ready).update();
      await replaced;
    });
    await app.chooseKeymap('Emacs');

    host.isUp = false;
    await page.reload();
    await expect(page.locator('script')).toHaveAttribute('src', /assets\/2\//);
    await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
    await app.chooseKeymap('Vim');
    await page.keyboard.type('O$x$\n```mermaid\npie\n"Tea": 1\n```');
    await expect(app.preview.locator('.katex')).toBeVisible();
    await expect(app.preview.getByLabel('Diagram')).toContainText('Tea', { timeout: 20_000 });
    await openVimrc(page);
    await expect(page.getByLabel('Vimrc')).toBeVisible();
  });
});

test('with no server and no service worker, a part that cannot load says so in its place [APP-7.3]', async ({
  page,
  host,
  consoleErrors,
}) => {
  const app = appOn(page);
  await page.goto(host.url);
  await expect(app.preview.getByRole('table')).toBeVisible();
  host.isUp = false;
  await page.keyboard.type('$x$\n\n```mermaid\npie\n```\n');
  await expect(app.preview.locator('.problem')).toContainText([/fetch/, /could not be loaded/]);
  await openVimrc(page);
  await expect(page.getByRole('dialog')).toContainText('This page could not be loaded');
  await page.getByRole('button', { name: 'General' }).click();
  await expect(page.getByLabel('Font size')).toBeVisible();
  consoleErrors.length = 0;
});
