import { test as base, expect } from '@playwright/test';
import { startSite } from './site.ts';

/** Playwright's `test`, with the bundled pages at hand and any console error a failure. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  // A test that provokes an error on purpose takes it out of this list.
  consoleErrors: [
    async ({ context }, use) => {
      const errors = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (failure) => errors.push(failure.error().stack ?? String(failure.error())));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  openPage: async ({ page, site }, use) => {
    await use(async (name) => page.goto(await site.url(name)));
  },
});

export { expect };
