// Measures what a host downloads, minified and gzipped, without CodeMirror. Run it after a build to print the sizes.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './steps.mjs';

/** Bundles a host that switches keymaps, from dist/ or with `fromSource` from the packages. */
async function bundleHost(fromSource) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export { getKeymap, markeys, runCommand, setKeymap } from 'markeys';", resolveDir: root },
    absWorkingDir: root,
    external: ['@codemirror/*', '@lezer/*'],
    outdir: 'out',
    ...(fromSource ? { tsconfig: 'tsconfig.json' } : { tsconfigRaw: {} }),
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
  /** The chunks that loading an export takes. */
  const chunksOf = (name) =>
    new Set(
      withImports(Object.keys(chunks).find((path) => chunks[path].entryPoint && chunks[path].exports.includes(name))),
    );
  /** The further chunks that some chunks may go on to load. */
  const chunksAfter = (paths) =>
    new Set(
      paths
        .flatMap((path) => chunks[path].imports.filter(({ kind }) => kind === 'dynamic-import'))
        .flatMap(({ path }) => withImports(path)),
    );
  return { outputFiles, chunks, chunksOf, chunksAfter };
}

/** The source files that have code in the first download, and in those of the Emacs and Vim keymaps. */
export async function downloadedModules() {
  const { chunks, chunksOf } = await bundleHost(true);
  const filesOf = (name) => {
    const inputs = [...chunksOf(name)].flatMap((path) => Object.entries(chunks[path].inputs));
    return new Set(inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => resolve(root, file)));
  };
  return { first: filesOf('markeys'), emacs: filesOf('emacsKeymap'), vim: filesOf('vimKeymap') };
}

/** The bytes of the first download, and those that each lazy part adds to it. */
export async function measureSizes() {
  const { outputFiles, chunksOf, chunksAfter } = await bundleHost(false);
  const gzipped = (path) =>
    gzipSync(outputFiles.find((file) => file.path.replaceAll('\\', '/').endsWith(path)).contents, { level: 9 }).length;
  const first = chunksOf('markeys');
  const emacs = [...chunksOf('emacsKeymap')].filter((path) => !first.has(path));
  const total = (paths) => [...paths].reduce((sum, path) => sum + gzipped(path), 0);
  const added = (name) => total([...chunksOf(name)].filter((path) => !first.has(path)));
  return {
    first: total(first),
    vscode: added('vscodeKeymap'),
    emacs: added('emacsKeymap'),
    emacsOnDemand: total([...chunksAfter(emacs)].filter((path) => !first.has(path) && !emacs.includes(path))),
    vim: added('vimKeymap'),
    pickers: added('pickCommand'),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await measureSizes());
