import { defineConfig } from '@playwright/test';
import { chromiumOptions, firefoxOptions } from './scripts/system-tools.mjs';

// Playwright 1.66 sends a BiDi command that Firefox ESR 153 lacks, which is why the project has 1.64.
const firefox = firefoxOptions();

export default defineConfig({
  testDir: 'playwright/tests',
  // A folder for each run, so that two runs in one checkout leave each other's files alone.
  outputDir: process.env.MARKEYS_RESULTS ?? 'test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 60_000,
  reporter: 'list',
  projects: [
    {
      name: 'chromium',
      use: {
        launchOptions: chromiumOptions({ preferShell: true }),
        permissions: ['clipboard-read', 'clipboard-write'],
      },
    },
    ...(firefox ? [{ name: 'firefox', use: firefox, grep: /@core/ }] : []),
  ],
});
