import { expect, test } from 'vitest';
import * as commands from '../src/public.ts';
import { run } from './run.ts';

test.each([
  ['insertRule', 'text‸', 'text⏎⏎---⏎‸'],
  ['insertRule', 'a‸b', 'a⏎⏎---⏎‸⏎b'],
  ['insertRule', 'a⏎‸⏎b', 'a⏎⏎---⏎‸⏎b'],
  ['insertRule', '# Ti‸tle', '# Title⏎⏎---⏎‸'],
  ['insertRule', '> a‸', '> a⏎>⏎> ---⏎> ‸'],
  ['insertRule', '«text‸', 'text⏎⏎---⏎‸'],
  ['toggleCodeBlock', '‸', '```⏎‸⏎```'],
  ['toggleCodeBlock', '«a⏎b‸', '```⏎«a⏎b‸⏎```'],
  ['toggleCodeBlock', '```js⏎a‸⏎```⏎z', 'a‸⏎z'],
  ['toggleCodeBlock', '```⏎‸⏎```', '‸'],
  ['toggleCodeBlock', '> a‸', '> ```⏎> a‸⏎> ```'],
  ['toggleCodeBlock', '- ```⏎  a‸⏎  ```', '- a‸'],
  ['toggleCodeBlock', '«a⏎```⏎b⏎```‸', '````⏎«a⏎```⏎b⏎```‸⏎````'],
  ['toggleQuote', '«a⏎⏎b‸', '> «a⏎>⏎> b‸'],
  ['toggleQuote', '«> a⏎>⏎> b‸', '«a⏎⏎b‸'],
  ['toggleQuote', '```⏎> a‸⏎```', '```⏎> > a‸⏎```'],
  ['fillParagraph', `> - ${'word '.repeat(16)}‸end`, `> - ${'word '.repeat(15).trim()}⏎>   word ‸end`],
  ['fillParagraph', '‸a  ⏎b⏎c', '‸a  ⏎b c'],
  ['fillParagraph', `‸${'x'.repeat(77)} ab - c`, `‸${'x'.repeat(77)}⏎ab - c`],
])('%s on %s [KEY-1.5]', (id, before, after) => expect(run(commands[id], before)).toBe(after));

test.each([
  ['setHeading2', 'a‸', '## a‸'],
  ['setHeading2', '#### a‸ ####', '## a‸ ##'],
  ['setHeading2', 'a‸⏎===', 'a‸⏎---'],
  ['setHeading3', 'a‸⏎b⏎===', '### a‸ b'],
  ['setHeading1', '> a‸', '> # a‸'],
  ['setHeading1', '```⏎a‸⏎```', false],
  ['clearHeading', 'a‸⏎---', 'a‸'],
  ['increaseHeadingLevel', '‸a', '# ‸a'],
  ['increaseHeadingLevel', '###### ‸a', false],
  ['decreaseHeadingLevel', '# ‸a', '‸a'],
  ['demoteHeading', 'A‸⏎===⏎⏎B⏎---⏎⏎# C', 'A‸⏎---⏎⏎### B⏎⏎# C'],
  ['promoteHeading', '## ‸A⏎```⏎## no⏎```⏎### B', '# ‸A⏎```⏎## no⏎```⏎## B'],
  ['promoteHeading', '# ‸A', false],
  ['moveSectionDown', '# ‸A⏎a⏎⏎# B⏎## b', '# B⏎## b⏎⏎# ‸A⏎a'],
  ['moveSectionUp', '# A⏎## ‸b', false],
  ['nextHeading', '‸a⏎⏎```⏎# no⏎```⏎⏎B⏎---', 'a⏎⏎```⏎# no⏎```⏎⏎‸B⏎---'],
  ['nextHeading', '‸---⏎a: 1⏎# note⏎---⏎# A', '---⏎a: 1⏎# note⏎---⏎‸# A'],
  ['nextHeading', '‸a⏎⏎---⏎⏎<!--⏎# no⏎-->', false],
  ['nextHeading', '‸# One⏎⏎<textarea>⏎⏎# no⏎⏎</textarea>', false],
  ['previousHeading', 'A⏎===⏎⏎B‸⏎---', '‸A⏎===⏎⏎B⏎---'],
  ['nextSiblingHeading', '## ‸A⏎### a⏎## B', '## A⏎### a⏎‸## B'],
  ['previousSiblingHeading', '## A⏎# X⏎## ‸B', false],
  ['parentHeading', '# A⏎## a⏎## b⏎te‸xt', '‸# A⏎## a⏎## b⏎text'],
])('%s on %s [KEY-1.6]', (id, before, after) => expect(run(commands[id], before)).toBe(after));

test.each([
  [
    'insertTableOfContents',
    '‸⏎⏎# A *b*!⏎### [C](u)⏎# A b',
    '- [A *b*!](#a-b)⏎  - [C](#c)⏎- [A b](#a-b-1)‸⏎⏎# A *b*!⏎### [C](u)⏎# A b',
  ],
  ['insertTableOfContents', '# T <!-- omit from toc -->⏎⏎‸⏎⏎## Ü', '# T <!-- omit from toc -->⏎⏎- [Ü](#ü)‸⏎⏎## Ü'],
  ['insertTableOfContents', '# <a name="x"></a>T⏎⏎‸', '# <a name="x"></a>T⏎⏎- [T](#t)‸'],
  ['insertTableOfContents', 'no‸ne', false],
  ['updateTableOfContents', '* [Old](#old)⏎⏎# New⏎## More‸', '* [New](#new)⏎  * [More](#more)⏎⏎# New⏎## More‸'],
  ['updateTableOfContents', '‸- [x] taste the [Soup](#soup)⏎⏎# Soup⏎# Tea', false],
  ['updateTableOfContents', '‸- [a](#a) or [b](#b)⏎⏎# Soup', false],
  ['updateTableOfContents', '‸- [a](#a)⏎⏎  A note.⏎⏎# Soup', false],
  ['updateTableOfContents', '- [a](#a)⏎- milk⏎⏎# B‸', false],
])('%s on %s [KEY-5.3]', (id, before, after) => expect(run(commands[id], before)).toBe(after));
