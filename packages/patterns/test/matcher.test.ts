import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundedPattern, compilePattern, Machine } from '../src/index.ts';

function search(source, text, options = {}) {
  const machine = Object.assign(new Machine(text), { fuel: 1_000_000 });
  machine.survey(0, text.length);
  return new BoundedPattern(source, { singleLine: true, ...options }).search(machine, 0, text.length);
}

test('[SYN-1.5] the machine finds what the native translation finds', () => {
  const oneOf = (words) => fc.constantFrom(...words.split(' '));
  const multi = oneOf(String.raw`   * \+ \= \{2} \{-} \{-1,2}`);
  const piece = fc.tuple(oneOf(String.raw`a b B . \w \s [ab] [^a] é 😀 \_.`), multi).map((parts) => parts.join(''));
  const run = fc.array(piece, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
  const suffix = oneOf(String.raw` * \+ \{-} \{2} \@= \@! \@<= \@<! \@> \@2<=`);
  const group = fc.tuple(run, run, suffix).map(([left, right, end]) => `\\%(${left}\\|${right}\\)${end}`);
  const part = fc.oneof(run, run, group, oneOf(String.raw`\< \> \_^ \_$ \zs \ze \c \& \| \(\w\)\1`));
  const source = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const text = fc.string({ unit: fc.constantFrom(...'aabbB é😀\n'), maxLength: 10 });
  const place = (match) => match && [match.start, match.from, match.to, match.end];
  fc.assert(
    fc.property(source, text, (pattern, subject) => {
      expect(place(search(pattern, subject))).toEqual(
        place(compilePattern(pattern, { singleLine: true }).exec(subject)),
      );
    }),
    { seed: 6, numRuns: 1000 * Number(process.env.MARKEYS_FUZZ ?? 1) },
  );
}, 0);

test('[SYN-1.5] a pattern that would backtrack for ever gets its answer', () => {
  expect(search(String.raw`\(a*\)*b`, 'a'.repeat(200))).toBeNull();
  expect(search(String.raw`\(a\|aa\)\+c\|a\+b`, `${'a'.repeat(200)}b`)?.to).toBe(201);
});

test('[SYN-1.5] groups in a look-behind are greedy from the left, and a failed look leaves none', () => {
  expect(search(String.raw`\(^\z(\s*\).*\)\@<=:`, '  ab:').external[1]).toBe('  ');
  expect(search(String.raw`\%(\(a\)\@=x\|a\)`, 'a').groups[1]).toBe('');
});
