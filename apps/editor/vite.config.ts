import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // MARKEYS_SOURCE=1 reads the packages' sources in place of dist/.
  resolve: { tsconfigPaths: Boolean(process.env.MARKEYS_SOURCE) },
  build: {
    chunkSizeWarningLimit: 1200,
    // The icons' "use client" means nothing in an app without a server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
