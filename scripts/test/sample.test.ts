import { afterEach, expect, test, vi } from 'vitest';
import { sampleOfEachGroup } from '../../conformance/sample.mjs';

const groupOf = (group, length) => Array.from({ length }, (_, count) => ({ group, keys: `${count}x`, before: group }));
const cases = [...groupOf('large', 40), ...groupOf('small', 2)];

afterEach(() => vi.unstubAllEnvs());

test('the sample has cases of each group, and the same ones in any order', () => {
  vi.stubEnv('MARKEYS_ALL_CASES', '');
  const sample = sampleOfEachGroup(cases);
  expect(sample.map(({ group }) => group)).toEqual([...Array(5).fill('large'), 'small', 'small']);
  expect(sample.slice(0, 5)).not.toEqual(cases.slice(0, 5));
  expect(sampleOfEachGroup(cases.toReversed())).toEqual(sample.toReversed());
});

test('MARKEYS_ALL_CASES=1 gives every case', () => {
  vi.stubEnv('MARKEYS_ALL_CASES', '1');
  expect(sampleOfEachGroup(cases)).toEqual(cases);
});
