import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../../scripts/system-tools.mjs';

export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: process.env.MARKEYS_RESULTS ?? '../../test-results',
  workers: 1,
  timeout: 20 * 60_000,
  reporter: 'list',
  use: { launchOptions: chromiumOptions() },
});
