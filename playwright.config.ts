import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/system-tools.mjs';

export default defineConfig({
  testDir: 'playwright/tests',
  // A folder for each run, so that two runs in one checkout leave each other's files alone.
  outputDir: process.env.MARKEYS_RESULTS ?? 'test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  reporter: 'dot',
  use: { launchOptions: chromiumOptions(), permissions: ['clipboard-read', 'clipboard-write'] },
});
