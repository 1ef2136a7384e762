import { defineConfig } from 'vite';
import { offline } from './offline.ts';
import { vimRuntime } from './vim-runtime.ts';

export default defineConfig({
  base: './',
  plugins: [vimRuntime(), offline()],
  // MARKEYS_SOURCE=1 reads the packages' sources in place of dist/.
  resolve: { tsconfigPaths: Boolean(process.env.MARKEYS_SOURCE) },
  // Mermaid loads each kind of diagram when it is first drawn.
  worker: { format: 'es' },
  build: {
    chunkSizeWarningLimit: 1200,
    // The icons' "use client" means nothing in an app without a server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
