import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Choice } from '../src/text/payoff.ts';

/** Who draws after each view, as G or D. */
function drawers(advantages) {
  const choice = new Choice();
  return advantages
    .map((advantage) => {
      choice.weigh(advantage, 1);
      return choice.gpuWins ? 'G' : 'D';
    })
    .join('');
}

test('the GPU takes dense text at once, and leaves it only for a long stretch of prose [GPU-6.1]', () => {
  expect(drawers([-1, -1, 1.3, -1, -1, 1.3, 1.3, -1, -1, -1, -1, 1.3])).toBe('DDGGGGGGGGDD');
  expect(drawers(Array(1000).fill(-0.01))).not.toContain('G');
});

test('whatever is scrolled through, switches are few [GPU-6.2]', () => {
  const stretch = fc.tuple(fc.double({ min: -1, max: 2, noNaN: true }), fc.integer({ min: 1, max: 20 }));
  const property = fc.property(fc.array(stretch, { minLength: 50, maxLength: 50 }), (stretches) => {
    const switches = `D${drawers(stretches.flatMap(([advantage, views]) => Array(views).fill(advantage)))}`;
    expect(switches.match(/G(?=D)|D(?=G)/g)?.length ?? 0).toBeLessThanOrEqual(4);
  });
  fc.assert(property, { seed: 17 });
});
