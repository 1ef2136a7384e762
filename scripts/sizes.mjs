// Measures what a host downloads, minified and gzipped, without CodeMirror. Run it after a build to print the sizes.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './steps.mjs';

/** The bytes of the first download, and those that each lazy part adds to it. */
export async function measureSizes() {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export { getKeymap, markeys, runCommand, setKeymap } from 'markeys';", resolveDir: root },
    absWorkingDir: root,
    external: ['@codemirror/*', '@lezer/*'],
    outdir: 'out',
    tsconfigRaw: {},
    format: 'esm',
    charset: 'utf8',
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const chunks = metafile.outputs;
  const withImports = (path) => [
    path,
    ...chunks[path].imports
      .filter(({ kind, external }) => kind === 'import-statement' && !external)
      .flatMap((next) => withImports(next.path)),
  ];
  const chunksOf = (entry) =>
    new Set(withImports(Object.keys(chunks).find((path) => entry.test(chunks[path].entryPoint))));
  const gzipped = (path) =>
    gzipSync(outputFiles.find((file) => file.path.replaceAll('\\', '/').endsWith(path)).contents, { level: 9 }).length;
  const first = chunksOf(/stdin/);
  const total = (paths) => [...paths].reduce((sum, path) => sum + gzipped(path), 0);
  const added = (entry) => total([...chunksOf(entry)].filter((path) => !first.has(path)));
  return {
    first: total(first),
    vscode: added(/src\/vscode\.js$/),
    emacs: added(/keymaps\/src\/emacs\/index\.js$/),
    vim: added(/keymaps\/src\/vim\/index\.js$/),
    pickers: added(/pickers\/lists\.js$/),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await measureSizes());
