// Holds the direction of imports between packages, and keeps CodeMirror and the DOM out of those that must not have them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { listFiles, report } from './project-files.mjs';

const siblings = {
  'packages/markdown-utils': [],
  'packages/vimscript': [],
  'packages/gpu-text': [],
  'packages/hotkeys': [],
  'packages/vim-syntax': ['vimscript'],
  'packages/keymaps': ['markdown-utils', 'vimscript'],
  'packages/react': ['keymaps', 'hotkeys'],
  'apps/editor': [],
};
const forbidden = {
  'packages/vimscript': /^@(codemirror|lezer|replit)\//,
  'packages/markdown-utils': /^@codemirror\/view/,
};

function isAllowed(owner, file, specifier) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier).startsWith(`${owner}/`);
  if (/^markeys($|\/)/.test(specifier)) return owner.startsWith('apps/');
  const sibling = /^@markeys\/([^/]+)/.exec(specifier)?.[1];
  return sibling ? Boolean(siblings[owner]?.includes(sibling)) : !forbidden[owner]?.test(specifier);
}

/** The imports of a source file that run the wrong way. */
export function wrongImports(file, source) {
  const owner = file.split('/', 2).join('/');
  const specifiers = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
  return specifiers
    .filter((specifier) => !isAllowed(owner, file, specifier))
    .map((specifier) => `${file} may not import ${specifier}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const sources = listFiles(/^(packages|apps)\/[^/]+\/src\/.*\.tsx?$/);
  report(
    sources.flatMap((file) => wrongImports(file, readFileSync(file, 'utf8'))),
    `Imports run one way in ${sources.length} files.`,
  );
}
