// @vitest-environment happy-dom
// What the recordings cannot show: messages, macros, the minibuffer, and the differences on purpose.
import { describe, expect, test } from 'vitest';
import { editor } from './headless.ts';

function testCases(title, cases) {
  describe(title, () => {
    test.for(cases)('%s %s', ([before, keys, after, message = '']) => {
      const emacs = editor(before.replaceAll('⏎', '\n'));
      expect(emacs.press(keys)).toBe(after.replaceAll('⏎', '\n'));
      expect(emacs.message()).toContain(message);
    });
  });
}

testCases('prefixes are echoed, cancelled and reported [EMACS-2.1]', [
  ['‸a', 'C-c C-s', '‸a', 'C-c C-s-'],
  ['‸a', 'C-c C-g b', 'b‸a'],
  ['‸a', 'C-c C-s z', '‸a', 'C-c C-s z is undefined'],
  ['‸a', 'C-u 1 2', '‸a', 'C-u 12-'],
  ['‸a', 'C-h k C-c C-s b', '‸a', 'C-c C-s b runs the command markdown-insert-bold'],
]);

testCases('keyboard macros and repeating [EMACS-2.2]', [
  ['‸a⏎b⏎c⏎d', 'C-x ( - SPC C-a <down> C-x ) C-x e e', '- a⏎- b⏎- c⏎‸d'],
  ['‸a⏎b⏎c', '<f3> <f3> . C-a <down> <f4> <f4>', '0.a⏎1.b⏎‸c'],
  ['‸a, b, c, d', 'C-x ( C-s , RET DEL ; C-x ) M-0 C-x e', 'a; b; c;‸ d', 'Search failed'],
  ['‸a b', 'C-x ( M-x upcase-w RET C-x e', 'A B‸'],
  ['‸', 'C-x ( C-u 3 x C-x ) C-u 2 C-x e', 'xxxxxxxxx‸'],
  ['‸a', 'C-x ( C-f C-g C-x )', 'a‸', 'Not defining kbd macro'],
]);

testCases('limits end a huge count or a runaway macro with a message [EMACS-2.3]', [
  ['‸', 'C-u 99999999 x', '‸', 'over the limit of 100000'],
  ['‸', 'C-x ( C-a C-e C-x ) C-u 99999 C-x e', '‸', 'Keyboard macro stopped'],
  ['‸', 'C-x ( C-a C-x ) M-0 C-x e', '‸', 'Keyboard macro stopped'],
  ['‸a', 'C-M-% \\( RET', '‸a', 'Invalid regexp'],
]);

testCases('the minibuffer completes and remembers [EMACS-2.4]', [
  ['‸a', 'M-x markdown-insert-bold RET', '**‸a**', 'with C-c C-s b'],
  ['‸a', 'M-x markdown-insert-it TAB RET', '*‸a*'],
  ['‸a', 'M-x M-p M-p RET', '**‸a**'],
  ['‸a', 'M-x zzzq RET', '‸a', '[No match]'],
  ['‸a', 'M-x abc C-g x', 'x‸a'],
  ['‸a b', 'C-u 2 M-x forward-word RET', 'a b‸'],
  ['‸a⏎b', 'M-g g x RET', '‸a⏎b', 'Not a number: "x"'],
  ['‸ab ab', 'C-s b C-s C-s C-s RET', 'ab‸ ab'],
  ['a‸b ab', 'C-s a b z C-g C-g', 'a‸b ab', 'Quit'],
]);

testCases("markdown-mode's keys that the recordings leave out [EMACS-3.1]", [
  ['a ‸', 'C-c C-l', 'a [‸]()'],
  ['‸', 'C-c C-i', '![‸]()'],
  ['[a‸](u "t")', 'C-c C-l 2 RET b RET C-a C-k RET', '[ab](u2)‸'],
  ['![‸a](u)', 'C-c C-i SPC v RET RET T RET', '![a](<u v> "T")‸'],
  ['[‸a][r]⏎⏎[r]: u', 'C-c C-l DEL 2] RET RET u TAB RET RET', '[a][r2]‸⏎⏎[r]: u⏎⏎[r2]: u⏎'],
  ['[g‸o](#two)⏎⏎# Two', 'C-c C-o', '[go](#two)⏎⏎‸# Two'],
  ['a‸', 'C-c C-s p', '```⏎a‸⏎```'],
  ['a‸', 'C-c C-s p C-c C-s p', 'a‸'],
  ['a‸', 'C-c C-s C js RET', 'a⏎⏎```js⏎‸⏎```'],
  ['a‸', 'C-c C-s q', '> a‸'],
  ['«> a‸', 'C-c C-s Q', '> > a‸'],
  ['x⏎«a‸', 'C-c C-s P', 'x⏎⏎    a‸'],
  ['«a⏎b‸', 'C-c > C-c > C-c <', '«    a⏎    b‸'],
  ['a‸', 'C-c C-s [', '- [ ] a‸'],
  ['a‸', 'C-c C-s H', 'a‸⏎='],
  ['a‸', 'C-c C-t s C-c C-t 3', '### a‸'],
  ['‸', 'C-c C-s t x', '| x‸ | Column 2 |⏎|----------|----------|⏎|          |          |'],
  ['‸A⏎===⏎⏎B⏎===', 'C-c <down>', 'B⏎===⏎⏎‸A⏎==='],
  ['> - a⏎> - b‸⏎>   - c', 'C-c <right>', '> - a⏎>   - b‸⏎>     - c'],
  ['> 1. a‸', 'M-RET b TAB', '> 1. a⏎>    1. b‸'],
  ['- a⏎  - b‸', '<backtab>', '- a⏎- b‸'],
  ['> |‸a|b|⏎> |-|-|', 'TAB', '> | a | ‸b |⏎> |---|---|'],
  ['|a|⏎|-|⏎|‸9|⏎|10|', 'C-c C-c ^ N', '|a|⏎|-|⏎|‸10|⏎|9|'],
  ['|‸a|b|⏎|-|-|⏎|1|2|', 'C-c C-c t', '| ‸a | 1 |⏎|---|---|⏎| b | 2 |'],
  ['«- a b‸', 'C-g C-x f 3 RET M-q', '- a⏎  b‸'],
]);

testCases('a command that cannot apply says why and changes nothing [EMACS-3.2]', [
  ['# ‸a', 'C-c C--', '# ‸a', 'cannot move further'],
  ['‸a', 'C-c S-<up>', '‸a', 'Not at a table'],
  ['‸a', 'C-c C-k', '‸a', 'Nothing found at point'],
  ['```⏎‸a⏎```', 'C-c C-s b', '```⏎‸a⏎```', 'code block'],
  ['‸a', 'C-w', '‸a', 'The mark is not set'],
  ['a‸', 'C-d', 'a‸', 'End of buffer'],
  ['[‸a](javascript:alert(1))', 'C-c C-o', '[‸a](javascript:alert(1))', 'Only http, https and mailto'],
]);

testCases('M-x runs only the command that is named [EMACS-2.10]', [
  ['«b = 1⏎aa = 2‸', 'M-x align RET', '«b = 1⏎aa = 2‸', '[No match]'],
  ['«b⏎a‸', 'M-x sort- RET', '«b⏎a‸', '[Ambiguous]'],
  ['«b⏎a‸', 'M-x srtlns RET', '«b⏎a‸', '[No match]'],
  ['«b⏎a‸', 'M-x sort SPC l RET', 'a⏎b‸'],
  ['‸a', 'M-x markdown-preview RET', '‸a', '[No match]'],
]);

testCases('occur lists matches, and narrowing keeps commands inside [EMACS-2.11]', [
  ['‸ab⏎cd⏎eb', 'M-s o b RET M-g n M-g n x', 'ab⏎cd⏎ex‸b'],
  ['‸ab⏎eb', 'M-s o b RET xx M-g n M-g n M-g p', 'xxa‸b⏎eb'],
  ['‸ab', 'M-s o b RET M-g n M-g n', 'a‸b', 'No more matches'],
  ['‸ab', 'M-s o z RET', '‸ab', '0 matches for "z"'],
  ['‸ab', 'M-s o b RET C-x 1 M-g n', '‸ab', 'There is no list'],
  ['‸[a][x] [b][y]⏎⏎[x]: u', 'C-c C-c c M-g n', '[a][x] ‸[b][y]⏎⏎[x]: u'],
  ['‸[a][X]⏎⏎[x]: u⏎[y]: v', 'C-c C-c u M-g n', '[a][X]⏎⏎[x]: u⏎‸[y]: v'],
  ['a⏎«a⏎a‸⏎a', 'C-x n n M-< M-% a RET b RET ! C-x n w M->', 'a⏎b⏎b⏎a‸'],
  ['a⏎«b‸⏎c', 'C-x n n C-d', 'a⏎b‸⏎c', 'End of buffer'],
  ['a⏎«b‸⏎c', 'C-x n n M-< M-^', 'a⏎‸b⏎c', 'outside the narrowed text'],
  ['# A⏎## ‸B⏎b⏎# C', 'C-x n s C-x h C-w', '# A⏎‸⏎# C'],
  ['‸getHTMLText', 'M-x subword-mode RET M-f M-d', 'get‸Text'],
  ['‸getHTMLText', 'M-x subword-mode RET M-x subword-mode RET M-f', 'getHTMLText‸'],
]);

testCases('what cannot be done is refused by name [EMACS-3.2]', [
  ['‸a', 'C-M-% a RET \\,x RET', '‸a', 'Invalid use of "\\,"'],
  ['‸a', 'C-x 8 RET NOPE RET', '‸a', '"NOPE" is no character'],
  ['‸a', 'C-x q', '‸a', 'Not defining or executing'],
  ['‸a', 'C-x r + ?', '‸a', 'does not contain a number'],
  ['[[A p‸age]]', 'C-c C-o', '[[A p‸age]]', 'Only http, https and mailto'],
]);
