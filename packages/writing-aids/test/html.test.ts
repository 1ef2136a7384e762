// @vitest-environment happy-dom
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { toMarkdown } from '../src/html/convert.ts';

const docs = (html) => `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">${html}</b>`;
const span = (text, style = '') => `<span style="font-family:Arial;font-weight:400;${style}">${text}</span>`;
const wordItem = (level, marker, text) =>
  `<p class=MsoListParagraph style='mso-list:l0 level${level} lfo1'><span style='mso-list:Ignore'>${marker}<span>&nbsp;</span></span>${text}<o:p></o:p></p>`;

test.each([
  [
    'a page',
    '<h2>Tea</h2><p>Very <em>hot</em> and <a href="https://t.example/a b">good</a></p>',
    '## Tea⏎⏎Very *hot* and [good](<https://t.example/a b>)',
  ],
  ['blanks in emphasis', '<p>a<b> b </b>c<s>d</s></p>', 'a **b** c~~d~~'],
  ['nested lists', '<ol start="9"><li>a<ul><li>b</li></ul></li><li>c</li></ol>', '9. a⏎   - b⏎10. c'],
  ['a link after a shout', '<p>Go!<a href="/a">a</a> now!</p>', 'Go\\![a](/a) now!'],
  ['tasks', '<ul><li><input type="checkbox" checked> done</li></ul>', '- [x] done'],
  ['code', '<p>So:</p><pre><code class="language-js">a &lt; b;\n```\n</code></pre>', 'So:⏎⏎````js⏎a < b;⏎```⏎````'],
  ['a quote with a break', '<blockquote><p>a<br>b</p></blockquote>', '> a\\⏎> b'],
  [
    'merged cells',
    '<table><tr><th colspan="2">a|b</th></tr><tr><td>1<br>2</td><td>3</td></tr></table>',
    '| a\\|b   |   |⏎|--------|---|⏎| 1<br>2 | 3 |',
  ],
  ['a table that lays out a page', '<table><tr><td><h1>a</h1></td><td>b</td></tr></table>', '# a⏎⏎b'],
  ['what is not shown', '<style>p{}</style><b>a</b><span hidden>b</span><script>c</script>', '**a**'],
  ['addresses that run', '<a href=" java\tscript:x()">a</a> <img src="data:text/html,x" alt="b"> <i>c</i>', 'a b *c*'],
  [
    'Google Docs',
    docs(`<p>${span('a ')}${span('b', 'font-style:italic')}<span style="font-weight:700"> c</span></p>`),
    'a *b* **c**',
  ],
  [
    "Google Docs' lists",
    docs(`<ul><li><p>${span('a')}</p></li><ul><li><p>${span('b')}</p></li></ul></ul>`),
    '- a⏎  - b',
  ],
  [
    "Google's redirects",
    '<a href="https://www.google.com/url?q=https://t.example/&amp;sa=D">a</a>',
    '[a](https://t.example/)',
  ],
  ["Word's lists", wordItem(1, '1.', 'a') + wordItem(2, 'o', 'b') + wordItem(1, '2.', 'c'), '1. a⏎   - b⏎2. c'],
  [
    'a spreadsheet',
    '<table><tr><td style="font-weight:bold">a</td><td>b</td></tr><tr><td>*</td><td></td></tr></table>',
    '| a  | b |⏎|----|---|⏎| \\* |   |',
  ],
])('%s [KEY-11.1]', (_, html, markdown) => expect(toMarkdown(html)?.replaceAll('\n', '⏎')).toBe(markdown));

test.each([
  '<div style="font-family: Consolas, monospace; white-space: pre;"><div><span style="font-weight: bold"># a</span></div></div>',
  '<p><span style="color: red">**Markdown** already</span></p>',
])('the plain text is better than %s [KEY-11.1]', (html) => expect(toMarkdown(html)).toBeUndefined());

test('text that looks like markup reads the same once it is rendered [KEY-11.1]', () => {
  const renderer = new MarkdownIt({ html: true });
  const pieces = ['a', ' ', '*', '_', '`', '[', '](b)', '<i>', '&amp;', '#', '1.', '-', '>', '~~', '\\', '!', '|', '='];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }).map((all) => all.join(''));
  const readsTheSame = fc.property(texts, (text) => {
    const markdown = toMarkdown(`<p>${renderer.utils.escapeHtml(text)}</p><hr>`);
    const shown = text.trim().replace(/ +/g, ' ');
    expect(renderer.render(markdown)).toBe(`${shown && `<p>${renderer.utils.escapeHtml(shown)}</p>\n`}<hr>\n`);
  });
  fc.assert(readsTheSame, { seed: 15, numRuns: 1000 });
});
