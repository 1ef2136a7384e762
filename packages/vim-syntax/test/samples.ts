// Real files that every checkout has once it is set up, for the tests and the benchmark.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { vimRuntime } from '../../../conformance/syntax.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const inProject = (path) => here(`../../../${path}`);

const files = {
  python: here('samples/python.txt'),
  c: here('samples/c.txt'),
  javascript: inProject('node_modules/@lezer/highlight/dist/index.js'),
  json: inProject('node_modules/@codemirror/view/package.json'),
  sh: here('samples/sh.txt'),
  css: inProject('apps/editor/src/styles/layout.css'),
  html: here('samples/html.txt'),
  yaml: inProject('pnpm-lock.yaml'),
  markdown: inProject('node_modules/@lezer/markdown/README.md'),
  make: here('samples/make.txt'),
  diff: here('samples/diff.txt'),
  vim: join(vimRuntime(), 'syntax/python.vim'),
  typescript: inProject('node_modules/@lezer/common/dist/index.d.ts'),
  lisp: inProject('conformance/oracle.el'),
  help: join(vimRuntime(), 'doc/help.txt'),
};

/** For each language, whole lines from the top of a file, up to `length` characters. */
export const samples = (length) =>
  Object.entries(files).map(([name, file]) => {
    const top = readFileSync(file, 'utf8').slice(0, length);
    return { name, text: top.slice(0, top.lastIndexOf('\n') + 1) };
  });
