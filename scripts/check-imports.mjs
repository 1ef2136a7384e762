// Holds the shape of the sources: which way imports run, that none runs in a circle, and what a package may not know.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { fileCircles, folderCircles } from './import-circles.mjs';
import { listFiles, report } from './project-files.mjs';

const siblings = {
  'packages/text-edits': [],
  'packages/markdown-utils': ['text-edits'],
  'packages/patterns': [],
  'packages/vimscript': ['patterns'],
  'packages/keymap-core': ['text-edits'],
  'packages/vim': ['keymap-core', 'patterns', 'text-edits', 'vimscript'],
  'packages/emacs': ['keymap-core', 'patterns', 'text-edits'],
  'packages/vscode': ['keymap-core', 'text-edits'],
  'packages/writing-aids': ['keymap-core', 'markdown-utils', 'text-edits'],
  'packages/keymaps': ['emacs', 'keymap-core', 'markdown-utils', 'text-edits', 'vim', 'vscode', 'writing-aids'],
  'packages/vim-syntax': ['patterns', 'vimscript'],
  'packages/gpu-text': [],
  'packages/hotkeys': [],
  'packages/react': ['keymaps', 'hotkeys'],
  'apps/editor': [],
};
/** Siblings that may be reached only by `import()`, so that they stay a chunk of their own. */
const lazySiblings = { 'packages/vim': ['vim-syntax'] };
/** The files that do import those: that chunk, and what a host with plugins asks for. */
const eagerFiles = ['packages/vim/src/ex/syntax-chunk.ts', 'packages/vim/src/api/vim-plugin.ts'];
const markdown = /^@(codemirror\/lang-|lezer\/)markdown/;
const forbidden = {
  'packages/keymap-core': markdown,
  'packages/vim': markdown,
  'packages/emacs': markdown,
  'packages/vscode': markdown,
  'packages/patterns': /^@(codemirror|lezer|replit)\//,
  'packages/text-edits': /^@codemirror\/view/,
  'packages/vimscript': /^@(codemirror|lezer|replit)\//,
  'packages/markdown-utils': /^@codemirror\/view/,
};
/** The files that only re-export or assemble. */
const entry = /^[^/]+\/[^/]+\/src\/(index\.ts|main\.tsx|(.*\/)?(public|stock)\.ts)$/;
/** Where keys meet Markdown stays small: what grows belongs in an engine or in markdown-utils. */
const lineLimits = { 'packages/keymaps/src': 4000 };

function isAllowed({ file, specifier, isLazy }) {
  const owner = file.split('/', 2).join('/');
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier).startsWith(`${owner}/`);
  if (/^markeys($|\/)/.test(specifier)) return owner.startsWith('apps/');
  const sibling = /^@markeys\/([^/]+)/.exec(specifier)?.[1];
  if ((isLazy || eagerFiles.includes(file)) && lazySiblings[owner]?.includes(sibling)) return true;
  return sibling ? Boolean(siblings[owner]?.includes(sibling)) : !forbidden[owner]?.test(specifier);
}

/** What a node of the syntax tree imports or re-exports, if anything. It is lazy if it loads nothing at first. */
function importAt(node) {
  if (ts.isImportDeclaration(node)) return { literal: node.moduleSpecifier, isLazy: node.importClause?.isTypeOnly };
  if (ts.isExportDeclaration(node)) return { literal: node.moduleSpecifier, isLazy: node.isTypeOnly };
  if (ts.isImportTypeNode(node)) return { literal: node.argument.literal, isLazy: true };
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return { literal: node.arguments[0], isLazy: true };
}

function importsOf([file, source]) {
  const imports = [];
  const visit = (node) => {
    const { literal, isLazy } = importAt(node) ?? {};
    if (literal?.text) imports.push({ file, specifier: literal.text, isLazy });
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest));
  return imports;
}

function resolveRelative(file, specifier, sources) {
  const stem = posix.join(posix.dirname(file), specifier).replace(/\.[jt]sx?$/, '');
  return ['.ts', '.tsx', '/index.ts'].map((ending) => posix.normalize(stem + ending)).find((path) => path in sources);
}

function overgrownFolders(sources) {
  return Object.entries(lineLimits).flatMap(([folder, limit]) => {
    const lines = Object.entries(sources)
      .filter(([file]) => file.startsWith(`${folder}/`))
      .reduce((sum, [, source]) => sum + source.trimEnd().split('\n').length, 0);
    return lines < limit ? [] : `${folder} has ${lines} lines, and must stay under ${limit}`;
  });
}

/** What is wrong with the shape of the sources, which are given as texts by their paths. */
export function shapeProblems(sources) {
  const imports = Object.entries(sources).flatMap(importsOf);
  // Packages import one another one way, so a circle can only be made of relative imports.
  const withinPackages = imports
    .filter(({ specifier }) => specifier.startsWith('.'))
    .map(({ file, specifier }) => [file, resolveRelative(file, specifier, sources)])
    .filter(([, imported]) => imported);
  return [
    ...imports.filter((each) => !isAllowed(each)).map(({ file, specifier }) => `${file} may not import ${specifier}`),
    ...fileCircles(withinPackages),
    ...folderCircles(withinPackages, new Set(Object.keys(sources).filter((file) => entry.test(file)))),
    ...overgrownFolders(sources),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = listFiles(/^(packages|apps)\/[^/]+\/src\/.*\.tsx?$/);
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(file, 'utf8')]));
  report(shapeProblems(sources), `Imports run one way in ${files.length} files.`);
}
