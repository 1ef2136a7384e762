import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { shapeProblems } from '../check-imports.mjs';

test.each([
  ['packages/vim/src/a.ts', "import '@markeys/vimscript'; import './b.ts'; import('@markeys/vim-syntax');", 0],
  ['packages/vim/src/a.ts', "import { a } from '@markeys/vim-syntax';", 1],
  ['packages/markdown-utils/src/a.ts', "export * from '@markeys/keymaps'; import '@codemirror/view';", 2],
  ['packages/gpu-text/src/a.ts', "import('../../hotkeys/src/index.ts');", 1],
  ['packages/vimscript/src/a.ts', "import type { Text } from '@codemirror/state';", 1],
  ['packages/vim/src/a.ts', "import '@codemirror/lang-markdown'; import '@codemirror/language';", 1],
  ['packages/emacs/src/a.ts', "import type { MarkdownParser } from '@lezer/markdown';", 1],
  ['packages/keymap-core/src/a.ts', "import('@lezer/markdown'); import '@markeys/markdown-utils';", 2],
  ['packages/keymaps/src/a.ts', "import '@codemirror/lang-markdown';", 0],
  ['apps/editor/src/a.ts', "import 'markeys/vim'; import '@markeys/keymaps';", 1],
])('the import check on %s: %s [KEY-4.2]', (file, source, count) =>
  expect(shapeProblems({ [file]: source })).toHaveLength(count),
);

const src = 'packages/keymaps/src/';
const problemsIn = (files) =>
  shapeProblems(Object.fromEntries(files.map(([file, source]) => [src + file, source]))).map((problem) =>
    problem.split('\n')[0].replaceAll(src, ''),
  );

test.each([
  "import './a.ts';",
  "import { a } from './a';",
  "import type { A } from './a.ts';",
  "export * as a from './a.ts';",
  "export type { A } from './a.js';",
  "const load = () => import('./a.ts');",
  "type A = import('./a.ts').A;",
])('%s closes a circle of files [KEY-4.2]', (source) =>
  expect(
    problemsIn([
      ['a.ts', "import './b.ts';"],
      ['b.ts', source],
    ]),
  ).toEqual(['Circle: a.ts → b.ts → a.ts']),
);

/** Files for imports that are written `importer>imported`. */
function filesOf(imports) {
  const pairs = imports.split(' ').map((pair) => pair.split('>').map((name) => `${name}.ts`));
  const importsOf = (file) =>
    pairs.filter(([from]) => from === file).map(([, to]) => `import './${posix.relative(posix.dirname(file), to)}';`);
  return pairs.flat().map((file) => [file, importsOf(file).join('')]);
}

test.each([
  ['floors', 'a/x>b/x a/x>c/x b/x>c/y', []],
  ['three folders', 'a/x>b/x b/y>c/x c/y>a/y', ['Circle: a/ → b/ → c/ → a/']],
  ['a folder and the files beside it', 'x>a/x a/y>y', ['Circle: * → a/ → *']],
  ['nested folders', 'a/b/x>a/c/x a/c/d/y>a/b/y', ['Circle: a/b/ → a/c/ → a/b/']],
  ['an entry on top', 'index>a/x a/x>x index>public', []],
  ['an entry that is imported', 'a/x>index', ['a/x.ts may not import the entry index.ts']],
  ['an index that is no entry', 'a/index>a/b/x a/b/y>a/y', ['Circle: a/* → a/b/ → a/*']],
])('the folder check on %s [KEY-4.2]', (_, imports, problems) =>
  expect(problemsIn(filesOf(imports))).toEqual(problems),
);

test('the keymaps package stays under 4,000 lines [KEY-4.2]', () => {
  const problemsAt = (lines) =>
    problemsIn([
      ['a.ts', ';\n'.repeat(lines - 1)],
      ['b/c.ts', ';\n'],
    ]);
  expect(problemsAt(3999)).toEqual([]);
  expect(problemsAt(4000)).toEqual(['packages/keymaps/src has 4000 lines, and must stay under 4000']);
});
