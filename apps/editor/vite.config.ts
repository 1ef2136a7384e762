import { defineConfig } from 'vite';
import { vimRuntime } from './vim-runtime.ts';

export default defineConfig({
  base: './',
  plugins: [vimRuntime()],
  // MARKEYS_SOURCE=1 reads the packages' sources in place of dist/.
  resolve: { tsconfigPaths: Boolean(process.env.MARKEYS_SOURCE) },
  build: {
    chunkSizeWarningLimit: 1200,
    // The icons' "use client" means nothing in an app without a server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
