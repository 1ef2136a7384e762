import isWide from 'is-fullwidth-code-point';
import { expect, test } from 'vitest';
import { displayWidth } from '../src/index.ts';

test("a character takes two columns if Unicode's table says so [KEY-1.10]", () => {
  const wrong = [];
  for (let code = 0x80; code < 0x20100; code++) {
    const char = String.fromCodePoint(code);
    const isSpacing = !/[\p{C}\p{M}\p{Emoji_Presentation}]/u.test(char);
    if (isSpacing && displayWidth(char) !== (isWide(code) ? 2 : 1)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
