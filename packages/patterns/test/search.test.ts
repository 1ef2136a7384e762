import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileEmacsPattern, compilePattern, TooSlowError, withPatience } from '../src/index.ts';
import { stepsFromOneStart } from '../src/matcher/cost.ts';
import { Search } from '../src/matcher/search.ts';
import { readTree } from '../src/matcher/tree.ts';
import { Translator } from '../src/vim/translate.ts';

const sentence = 'the quick brown fox jumps over the lazy dog and then runs far away into the forest again now';

test.each([
  [String.raw`\v(\w+\s*)+:`, sentence, undefined],
  [String.raw`\v(\w+\s*)+:`, `${sentence}. so:`, 'so:'],
  [String.raw`\(a\|aa\)*b`, 'a'.repeat(300), undefined],
  [String.raw`\v(.*a){12}b`, 'a'.repeat(60), undefined],
  [String.raw`\v^(\s*\w+\n?)*$\n!`, `${sentence}\n${sentence}`, undefined],
  [String.raw`\s\+$`, `${' '.repeat(200_000)}x `, ' '],
])('[VIM-2.6] %s gets its answer', (pattern, text, expected) =>
  expect(withPatience(30_000, () => compilePattern(pattern).exec(text))?.groups[0]).toBe(expected),
);

test("[VIM-2.6] so does a pattern of Emacs's, with its groups and in any case", () => {
  const search = compileEmacsPattern(String.raw`\(\w+ *\)+\(:\)`, { regexp: true });
  expect(withPatience(30_000, () => search.find(`${sentence}\nNo WAY:`, 0)).texts).toEqual(['No WAY:', 'WAY', ':']);
});

test.each([String.raw`\v(a*)*\1b`, String.raw`\v((a|aa)*b)@=`, String.raw`\v(b(a|aa)*)@<=c`])(
  '[VIM-2.6] %s, which memory cannot help, is given up',
  (pattern) =>
    expect(() => withPatience(20, () => compilePattern(pattern).exec(`${'a'.repeat(200)}c`))).toThrow(TooSlowError),
);

const stepsOf = (pattern, options = {}) =>
  stepsFromOneStart(readTree(new Translator(pattern, options, false).translate()), 128);

test('[VIM-2.6] ordinary patterns are proven cheap on a line, so a RegExp runs them', () => {
  const ordinary = String.raw`word \<word\> \s\+$ ^#\+\s.* \[.\{-}\](\S\+) \v(foo|bar)+ \v(\w+,)*\w+ \d\+\.\d\+ \v<(\w+)\s+\1> a.*b.*c`;
  const dear = ordinary.split(' ').filter((pattern) => stepsOf(pattern) * 128 > 10_000_000);
  expect([dear, stepsOf(String.raw`\k\+`, { unicode: true }) < 100_000]).toEqual([[], true]);
  for (const pattern of String.raw`\v(a+b?)+c \v(a|a)*b \v(\w+\s*)+: \v(a?){40}b \v(é|é)*b`.split(' '))
    expect(stepsOf(pattern), pattern).toBeGreaterThan(1e9);
});

test('[VIM-2.6] whichever way a text is searched, the matches are those of a RegExp', () => {
  const oneOf = (words) => fc.constantFrom(...words.split(' '));
  const piece = fc.tuple(oneOf(String.raw`a B [^\n] \s [ab] é 😀 (?:a|ab) (?:a+|b)`), oneOf('   * + ? {2} *?'));
  const edge = oneOf(String.raw`(?<![^\n]) (?![^\n]) (?<=\s) (?=\s) (?<!a) ^ $ \n`);
  const source = fc.array(
    fc.oneof(
      piece.map((parts) => parts.join('')),
      edge,
    ),
    { minLength: 1, maxLength: 4 },
  );
  const lines = fc.string({ unit: fc.constantFrom(...'aabbB é😀\n\n'), maxLength: 12 });
  fc.assert(
    fc.property(source, lines, fc.boolean(), fc.boolean(), (parts, end, isLong, ignoreCase) => {
      // A long start makes the text too dear for one RegExp.
      const text = `${isLong ? '-\n'.repeat(3000) : ''}${end}`;
      const native = new RegExp(parts.join(''), ignoreCase ? 'giu' : 'gu');
      const whole = [...text.matchAll(native)].find(({ index }) => !/[\udc00-\udfff]/.test(text[index] ?? ''));
      const found = withPatience(30_000, () => new Search(parts.join(''), ignoreCase).find(text, 0));
      expect(found && [found.from, found.texts[0]]).toEqual(whole ? [whole.index, whole[0]] : null);
    }),
    { seed: 12, numRuns: 1500 * Number(process.env.MARKEYS_FUZZ ?? 1) },
  );
}, 0);
