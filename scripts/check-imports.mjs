// Holds the direction of imports between packages, and keeps CodeMirror and the DOM out of those that must not have them.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { listFiles, report } from './project-files.mjs';

const siblings = {
  'packages/text-edits': [],
  'packages/markdown-utils': ['text-edits'],
  'packages/patterns': [],
  'packages/vimscript': ['patterns'],
  'packages/keymap-core': ['text-edits'],
  'packages/vim': ['keymap-core', 'patterns', 'text-edits', 'vimscript'],
  'packages/emacs': ['keymap-core', 'patterns', 'text-edits'],
  'packages/keymaps': ['emacs', 'keymap-core', 'markdown-utils', 'text-edits', 'vim'],
  'packages/vim-syntax': ['patterns', 'vimscript'],
  'packages/gpu-text': [],
  'packages/hotkeys': [],
  'packages/react': ['keymaps', 'hotkeys'],
  'apps/editor': [],
};
/** Siblings that may be reached only by `import()`, so that they stay a chunk of their own. */
const lazySiblings = { 'packages/vim': ['vim-syntax'] };
const forbidden = {
  'packages/patterns': /^@(codemirror|lezer|replit)\//,
  'packages/text-edits': /^@codemirror\/view/,
  'packages/vimscript': /^@(codemirror|lezer|replit)\//,
  'packages/markdown-utils': /^@codemirror\/view/,
};

function isAllowed(owner, file, specifier, isLazy) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier).startsWith(`${owner}/`);
  if (/^markeys($|\/)/.test(specifier)) return owner.startsWith('apps/');
  const sibling = /^@markeys\/([^/]+)/.exec(specifier)?.[1];
  if (isLazy && lazySiblings[owner]?.includes(sibling)) return true;
  return sibling ? Boolean(siblings[owner]?.includes(sibling)) : !forbidden[owner]?.test(specifier);
}

/** The imports of a source file that run the wrong way. */
export function wrongImports(file, source) {
  const owner = file.split('/', 2).join('/');
  const isLazy = (pos) => /(import\(|import type [^;]*)$/.test(source.slice(Math.max(0, pos - 200), pos));
  return ts
    .preProcessFile(source)
    .importedFiles.filter(({ fileName, pos }) => !isAllowed(owner, file, fileName, isLazy(pos)))
    .map(({ fileName }) => `${file} may not import ${fileName}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const sources = listFiles(/^(packages|apps)\/[^/]+\/src\/.*\.tsx?$/);
  report(
    sources.flatMap((file) => wrongImports(file, readFileSync(file, 'utf8'))),
    `Imports run one way in ${sources.length} files.`,
  );
}
