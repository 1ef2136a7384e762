import { expect, test } from 'vitest';
import { traceProblems } from '../check-requirements.mjs';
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
