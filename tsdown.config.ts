import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'packages/keymaps/src/index.ts',
    markdown: 'packages/markdown-utils/src/public.ts',
    vim: 'packages/keymaps/src/vim/public.ts',
    'stock-vim': 'packages/keymaps/src/vim/stock.ts',
    emacs: 'packages/keymaps/src/emacs/public.ts',
    gpu: 'packages/gpu-text/src/index.ts',
    'vim-syntax': 'packages/vim-syntax/src/index.ts',
    hotkeys: 'packages/hotkeys/src/index.ts',
    react: 'packages/react/src/index.ts',
  },
  // Bundlers split by file, so one file a module keeps Vim's and Emacs's edits out of a host's first chunk.
  unbundle: true,
  // A host that calls `require` has CodeMirror's CommonJS build, whose extensions are not those of its ES one.
  format: ['esm', 'cjs'],
  checks: { legacyCjs: false, pluginTimings: false },
  plugins: {
    name: 'require-es-modules',
    // Rolldown takes all that `require` returns for the default export, which is wrong for an ES-only dependency.
    renderChunk: (code, _chunk, { format }) => (format === 'cjs' ? code.replace(/(__toESM\(\w+), 1\)/g, '$1)') : null),
  },
  platform: 'neutral',
  dts: true,
  logLevel: 'warn',
});
