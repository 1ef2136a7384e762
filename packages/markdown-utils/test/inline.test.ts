import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import * as commands from '../src/public.ts';
import { apply, run, stateOf } from './run.ts';

test.each([
  ['toggleBold', 'a wo‸rd', 'a **wo‸rd**'],
  ['toggleBold', 'a« b ‸c', 'a **«b‸** c'],
  ['toggleBold', 'word‸', '**word**‸'],
  ['toggleBold', '**word**‸', 'word‸'],
  ['toggleBold', '**done‸**', '**done**‸'],
  ['toggleBold', '__a ‸b__', 'a ‸b'],
  ['toggleBold', 'a ‸ b', 'a **‸** b'],
  ['toggleBold', 'a **‸** b', 'a ‸ b'],
  ['toggleBold', '**‸**', '‸'],
  ['toggleBold', "do‸n't snake‸_case", "**do‸n't** **snake‸_case**"],
  ['toggleBold', '«- one⏎- two‸', '- **«one**⏎- **two‸**'],
  ['toggleBold', '«- **one**⏎- [ ] **two**‸', '- «one⏎- [ ] two‸'],
  ['toggleBold', '«# Title #⏎⏎> a⏎> b‸', '# **«Title** #⏎⏎> **a⏎> b‸**'],
  ['toggleBold', '«| a | b |⏎|-|-|‸', '| **«a** | **b‸** |⏎|-|-|'],
  ['toggleBold', '**a «b‸ c**', '**a** «b‸ **c**'],
  ['toggleBold', '«a **b** c‸', '**«a b c‸**'],
  ['toggleBold', '«a *b‸ c*', '**«a** ***b‸** c*'],
  ['toggleBold', '`a «b‸ c`', '**`a «b‸ c`**'],
  ['toggleBold', '[a ‸b](u)', '[a **‸b**](u)'],
  ['toggleBold', 'x«(b)‸y', 'x«(**b**)‸y'],
  ['toggleBold', '***«x‸***', '*«x‸*'],
  ['toggleBold', '```⏎co‸de⏎```', false],
  ['toggleItalic', '**«x‸**', '***«x‸***'],
  ['toggleItalic', '***«x‸***', '**«x‸**'],
  ['toggleItalic', 'a **‸** b', 'a ***‸*** b'],
  ['toggleStrikethrough', 'a ‸b', 'a ~~‸b~~'],
  ['toggleStrikethrough', '~~a‸ b~~', 'a‸ b'],
  ['toggleInlineCode', '«a`b‸', '``«a`b‸``'],
  ['toggleInlineCode', '«`a‸', '`` «`a‸ ``'],
  ['toggleInlineCode', '`` `‸a ``', '`‸a'],
  ['toggleMath', '«x+1‸', '$«x+1‸$'],
  ['toggleMath', '$x‸+1$', 'x‸+1'],
  ['insertLink', 'a ‸', 'a [‸]()'],
  ['insertLink', '«docs ‸x', '[docs](‸) x'],
  ['insertLink', '«https://a.org‸', '[‸](https://a.org)'],
  ['insertLink', '[a‸](url)', '[a](«url‸)'],
  ['insertImage', '‸', '![‸]()'],
  ['insertFootnote', 'a[^1] `[^7]`‸⏎⏎[^1]: x', 'a[^1] `[^7]`[^2]⏎⏎[^1]: x⏎⏎[^2]: ‸'],
  ['killElement', 'a **b‸c** d', 'a ‸ d'],
  ['killElement', '- a‸⏎  - b⏎- c', '‸⏎- c'],
  ['killElement', 'a [b‸c] d', false],
])('%s on %s [KEY-1.3]', (id, before, after) => expect(run(commands[id], before)).toBe(after));

const renderer = new MarkdownIt();

/** Each character that markdown-it renders, with the tags that are open round it. */
function rendered(text) {
  const open = [];
  const characters = [];
  const visit = (token) => {
    if (token.nesting > 0) open.push(token.tag + (token.attrGet('href') ?? ''));
    else if (token.nesting < 0) open.pop();
    else if (token.children) token.children.forEach(visit);
    else for (const char of token.content.replace(/\s/g, '')) characters.push({ char, tags: [...open, token.type] });
  };
  renderer.parse(text, {}).forEach(visit);
  return characters;
}

const word = fc.constantFrom('tea', 'Über', '日本語', 'x', 'no1', 'naïve', 'мир');
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
const styled = fc.oneof(
  words,
  ...['*W*', '**W**', '~~W~~', '`W`', '[W](u)', '(W),'].map((shape) => words.map((text) => shape.replace('W', text))),
);
const side = fc.array(styled, { maxLength: 3 });
const block = fc.constantFrom('', '# ', '- ', '> ', '1. ', '> - ');
const around = fc.constantFrom(['', ''], ['*', '*'], ['~~', '~~'], ['[', '](u)']);
const padding = fc.constantFrom('', ' ');

test('bold on words renders as bold, leaves the rest alone, and a second toggle restores the text [KEY-1.4]', () => {
  const property = fc.property(
    block,
    side,
    around,
    padding,
    words,
    padding,
    side,
    (prefix, left, [open, close], lead, chosen, trail, right) => {
      const before = `first\n\n${prefix}${[...left, `${open}a`].join(' ')} ${lead}`;
      const doc = `${before}${chosen}${trail} ${[`z${close}`, ...right].join(' ')}\n\nlast`;
      const selection = { anchor: before.length - lead.length, head: before.length + chosen.length + trail.length };
      const bold = apply(commands.toggleBold, stateOf(doc).update({ selection }).state);
      const start = rendered(`${before.trimEnd()}${close}`).length;
      const inRange = (index) => index >= start && index < start + chosen.replaceAll(' ', '').length;
      const expected = rendered(doc).map(({ char, tags }, index) => ({
        char,
        tags: inRange(index) ? tags.toSpliced(-1, 0, 'strong') : tags,
      }));
      expect(rendered(bold.doc.toString())).toEqual(expected);
      expect(apply(commands.toggleBold, bold).doc.toString()).toBe(doc);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('bold from any word to any other renders just those as bold, across markup and blocks [KEY-1.4]', () => {
  const plainOrNested = fc.oneof(
    words,
    ...['*W*', '~~W~~', '[W](/)'].map((shape) => words.map((text) => shape.replace('W', text))),
  );
  const line = fc
    .tuple(block, fc.array(plainOrNested, { minLength: 1, maxLength: 4 }))
    .map(([prefix, parts]) => prefix + parts.join(' '));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), fc.nat(), fc.nat(), (lines, a, b) => {
    const doc = lines.join('\n\n');
    const found = [...doc.matchAll(/\p{L}[\p{L}\d]*/gu)];
    const [first, last] = [a % found.length, b % found.length].sort((x, y) => x - y);
    const selection = { anchor: found[first].index, head: found[last].index + found[last][0].length };
    const after = rendered(apply(commands.toggleBold, stateOf(doc).update({ selection }).state).doc.toString());
    const withoutBold = after.map(({ char, tags }) => ({ char, tags: tags.filter((tag) => tag !== 'strong') }));
    expect(withoutBold).toEqual(rendered(doc));
    const boldText = after.filter(({ tags }) => tags.includes('strong')).map(({ char }) => char);
    expect(boldText.join('')).toBe(found.slice(first, last + 1).join(''));
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
