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
  platform: 'neutral',
  dts: true,
  logLevel: 'warn',
});
