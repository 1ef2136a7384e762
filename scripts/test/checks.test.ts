import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { traceProblems } from '../check-requirements.mjs';
import { shortenDeclarations } from '../shorten-declarations.mjs';
import { measureSizes } from '../sizes.mjs';

test('the requirements check finds a criterion without a test, and a stray citation [KEY-4.2]', () => {
  const cite = (id) => `[${id}]`;
  expect(traceProblems('- **A-1.1** x\n- **A-1.2** y', cite('A-1.1') + cite('A-9.9'))).toEqual([
    'A-1.2 has no test',
    'A-9.9 is cited by a test, but is no criterion',
  ]);
});

/** In bytes, minified and gzipped. docs/performance.md has the sizes. */
const ceilings = { first: 34_000, vscode: 16_000, emacs: 45_000, emacsOnDemand: 30_000, vim: 130_000, pickers: 7500 };

test('no download has outgrown its ceiling [KEY-4.3]', async () => {
  const sizes = await measureSizes();
  for (const [part, ceiling] of Object.entries(ceilings)) expect.soft(sizes[part], part).toBeLessThanOrEqual(ceiling);
});

const built = (code) => shortenDeclarations.renderChunk.call({ parse: parseAst }, code);

test('the build splits a declaration of two lists only where that means the same', () => {
  expect(built('let [a, { b }] = [f(1), c]; for (let [d] = [0]; ; ) {}')).toBe(
    'let a = f(1), { b } = c; for (let d = 0; ; ) {}',
  );
  const kept = 'let [a = 1] = [b], [c, d] = [...e, 1], [, f] = [1, 2], [g] = [1, h()]; [a, c] = [c, a];';
  expect(built(kept)).toBe(kept);
});

test('the build writes a function as an arrow only where that means the same', () => {
  expect(built('a.f({ f: 1 }); async function f(b) { f() }')).toBe('a.f({ f: 1 }); var f = async (b) => { f() };');
  const kept =
    'f({ g }); function f() {} function g() {} function* h() {} function i() { this } function j() { arguments }';
  expect(built(kept)).toBe(kept);
});
