import { expect, test } from 'vitest';
import { resolvePath } from '../src/files/folder.ts';
import { render } from '../src/preview/render.ts';

const htmlOf = (text) =>
  render(text)
    .chunks.map(({ html }) => html)
    .join('');
const allOf = (pattern, text) => [...htmlOf(text).matchAll(pattern)].map(([, ...found]) => found.join(' '));

test.each([
  ['$a_1$ and $b_2$', ['inline a_1', 'inline b_2']],
  ['$`a<b`$', ['inline a&lt;b']],
  ['$\\$5$', ['inline \\$5']],
  ['$5 and $10, or $5-$10, \\$a\\$', []],
  ['$5 for `$x`, `$y$`', []],
  ['text\n$$\na\n\n- b\n$$\nmore', ['block a\n\n- b']],
  ['$$a$$ follows\n\n# Next\n\n$$b$$', ['block a', 'block b']],
  ['> $$\n> a\n> $$', ['block a']],
  ['$$ is the process id\n\n# Next', []],
  ['    $$\n    a\n    $$', []],
])('the math of %j [APP-3.3]', (text, found) => expect(allOf(/data-math="(\w+)".*?>([^<]*)/g, text)).toEqual(found));

test.each([
  ['see www.example.com.', ['http://www.example.com']],
  ['(WWW.example.org/a_b?c=1)', ['http://WWW.example.org/a_b?c=1']],
  ['README.md, awww.no, www. and `www.example.com`', []],
])('the links of %j [APP-3.5]', (text, found) => expect(allOf(/href="(.*?)"/g, text)).toEqual(found));

test.each([
  ['> [!NOTE]\n> a', ['note Note']],
  ['> [!tip]- A <b>\n> a\n> > b\n>\n> c', ['tip A &lt;b&gt;']],
  ['> [!question]\n> a', ['question Question']],
  ['> [!constructor]\n> a', []],
  ['> a [!NOTE]', []],
])('the callouts of %j [APP-3.3]', (text, found) => {
  expect(allOf(/data-callout="(\w+)".*?<p>(?:<svg.*?<\/svg>)?(.*?)<\/p>/g, text)).toEqual(found);
  expect(allOf(/<blockquote/g, text)).toEqual(allOf(/<\/blockquote/g, text));
});

test.each([
  ['---\ntitle: a\n---\n# A', 'yaml'],
  ['--- \nlast seen: a\ntags:\n  - b\n...\n# A', 'yaml'],
  ['+++\ntitle = "a"\n+++\n# A', 'toml'],
  ['---\n\ntext\n\n---\n# A', undefined],
])('the front matter of %j [APP-3.3]', (text, language) => {
  expect(allOf(/data-language="(\w+)"/g, text)[0]).toBe(language);
  expect(render(text).headings).toEqual([{ level: 1, title: 'A', anchor: 'a', line: text.split('\n').length - 1 }]);
});

test.each([
  ['a/b.md', 'c.md', 'a/c.md'],
  ['a/b.md', './../d//c.md', 'd/c.md'],
  ['a/b.md', '/c.md', 'c.md'],
  ['a/b.md', 'd\\c.png', 'a/d/c.png'],
  ['a/b.md', '../../c.md', undefined],
])('from %s, %s is %s [APP-6.1]', (base, name, path) => expect(resolvePath(base, name)).toBe(path));
