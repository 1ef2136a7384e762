import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'scripts/test/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: 2,
  },
});
