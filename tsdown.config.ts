import { relative, resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { shortenDeclarations } from './scripts/shorten-declarations.mjs';
import { downloadedModules } from './scripts/sizes.mjs';

const { first, emacs, vim } = await downloadedModules();

/** What the keymaps that are loaded on demand take from `keymap-core`. */
const support =
  /^keymap-core.*\/(screen|hidden|clipboard|close-guard|open-link|composition|prompt|hints|labels|describe-keys)$/;

/**
 * Bundlers split by file. With one file a module, a host can take a single Markdown edit, and Vim's and Emacs's stay out
 * of its first chunk. What every keymap needs at once is one file, or they would cut that into several chunks. So is
 * what every edit needs, what Emacs needs at once, and what Vim does, apart from `support` and the little that a host's
 * `extendEmacs` or `vimExtension` takes.
 */
function fileFor(id: string, graph: Rolldown.ChunkingContext): string | null {
  const [, name] = /^packages\/(.*)\.tsx?$/.exec(relative('.', id).replaceAll('\\', '/')) ?? [];
  // What is loaded with `import()` gets its file without help.
  if (!name || graph.getModuleInfo(id)?.dynamicImporters.length) return null;
  if (/^(emacs\/src\/(?!base)|keymaps\/src\/emacs)/.test(name) && emacs.has(resolve(id))) return 'emacs-keymap';
  if (/^text-edits\/src\/(command|dense-changes|draft|lines)$/.test(name)) return 'drafts';
  if (support.test(name)) return 'keymap-support';
  if (/^(vim\/src\/(?!base\/notation|engine\/tables)|keymaps\/src\/vim)/.test(name) && vim.has(resolve(id)))
    return 'vim-keymap';
  return name.startsWith('keymap') && first.has(resolve(id)) ? 'first-download' : name;
}

const shared: UserConfig = {
  entry: {
    index: 'packages/keymaps/src/index.ts',
    markdown: 'packages/markdown-utils/src/public.ts',
    vim: 'packages/keymaps/src/vim/public.ts',
    'stock-vim': 'packages/keymaps/src/vim/stock.ts',
    emacs: 'packages/keymaps/src/emacs/public.ts',
    vscode: 'packages/keymaps/src/vscode/public.ts',
    lint: 'packages/writing-aids/src/public.ts',
    gpu: 'packages/gpu-text/src/index.ts',
    'vim-syntax': 'packages/vim-syntax/src/index.ts',
    hotkeys: 'packages/hotkeys/src/index.ts',
    react: 'packages/react/src/index.ts',
  },
  checks: { legacyCjs: false, pluginTimings: false },
  platform: 'neutral',
  logLevel: 'warn',
};

const code: UserConfig = {
  // A host that calls `require` has CodeMirror's CommonJS build, whose extensions are not those of its ES one.
  format: ['esm', 'cjs'],
  dts: false,
  hash: false,
  minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
  inputOptions: { preserveEntrySignatures: 'allow-extension', optimization: { inlineConst: { mode: 'all' } } },
  outputOptions: {
    generatedCode: { symbols: false },
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: fileFor }] },
  },
  plugins: [
    shortenDeclarations,
    {
      name: 'require-es-modules',
      // Rolldown takes all that `require` returns for the default export, which is wrong for an ES-only dependency.
      renderChunk: (code, _chunk, { format }) =>
        format === 'cjs' ? code.replace(/(__toESM\(\w+), 1\)/g, '$1)') : null,
    },
  ],
};

const types: UserConfig = {
  unbundle: true,
  dts: { emitDtsOnly: true },
  plugins: {
    name: 'types-for-require',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk' || !file.fileName.endsWith('.d.ts')) continue;
        const source = file.code.replace(/("\.[^"]*)\.js"/g, '$1.cjs"');
        this.emitFile({ type: 'asset', fileName: file.fileName.replace(/ts$/, 'cts'), source });
      }
    },
  },
};

export default defineConfig([code, types].map((part) => ({ ...shared, ...part })));
