// Runs the commands that should keep a document's meaning, and names those that did not. markdown-it is the judge.
import { EditorState } from '@codemirror/state';
import MarkdownIt from 'markdown-it';
import * as commands from '../../../markdown-utils/src/public.ts';
import { apply } from '../../../markdown-utils/test/run.ts';
import { editor as emacsEditor } from '../emacs/headless.ts';
import { editor as vimEditor } from '../vim/headless.ts';

const markdownIt = new MarkdownIt({ html: true });

/** The HTML, with white space counting only in code. */
const rendered = (text) =>
  markdownIt.render(text).replace(/<code[^>]*>.*?<\/code>|[ \t\n]+/gs, (found) => (found[0] === '<' ? found : ' '));

/** What markdown-it takes for prose and note-taking apps do not: front matter, math, callout titles and wiki links. */
const extensions = (text) =>
  JSON.stringify([
    /^---\n\w+:.*?\n---$/ms.exec(text.startsWith('---') ? text : '')?.[0],
    text.match(/^[ >]*\$\$ *$|^> \[!\w+\].*$/gm),
    text.match(/\[\[[^[\]\n`|]+\]\]/g),
  ]);

const meaning = (text) => rendered(text) + extensions(text);
const withoutContents = (text) => rendered(text).replace(/<\/?(ul|ol|li|p)\b[^>]*>|<a href="#.*?<\/a>| /g, '');

function after(ids, doc, anchor, head = anchor) {
  let state = EditorState.create({ doc, selection: { anchor, head } });
  for (const id of ids) state = apply(commands[id], state) || state;
  return state.doc.toString();
}

/** Works on an editor that starts empty, since the text may have the marks of a cursor in it. */
function afterKeys({ view, type, press }, text, keys) {
  view.dispatch({ changes: { from: 0, insert: text }, selection: { anchor: 0 } });
  (type ?? press)(keys);
  return view.state.doc.toString();
}

function* trials(text, width) {
  yield ['fillParagraph', after(['fillParagraph'], text, 0, text.length), meaning];
  const operator = width % 2 ? 'gw' : 'gq';
  yield [operator, afterKeys(vimEditor('‸', { language: false }), text, `:set tw=${width}<CR>${operator}G`), meaning];
  const digits = [...String(width)].join(' ');
  yield ['M-q', afterKeys(emacsEditor('‸'), text, `C-u ${digits} C-x f C-x h M-q`), meaning];
  yield ['updateTableOfContents', after(['updateTableOfContents'], text, 0), withoutContents];
  const { doc } = EditorState.create({ doc: text });
  const tokens = markdownIt.parse(text, {});
  let toggled = 0;
  for (const [index, { type, map, level }] of tokens.entries()) {
    const line = map && doc.line(Math.min(map[0] + 1, doc.lines));
    if (type === 'table_open') yield ['formatTable', after(['formatTable'], text, line.to), rendered];
    if (type === 'ordered_list_open') yield ['renumberList', after(['renumberList'], text, line.to), meaning];
    // A toggle starts from plain words: markup that it takes off comes back in its own spelling.
    const word = type === 'paragraph_open' && toggled < 5 && /^([^*_~`$<[\\]*? )[a-z]{3,} /.exec(line.text);
    if (!word) continue;
    toggled++;
    const ids = ['toggleBold', 'toggleItalic', 'toggleStrikethrough', 'toggleInlineCode', 'toggleMath'];
    if (!level && /^\w/.test(line.text))
      ids.push('toggleQuote', 'toggleCodeBlock', 'toggleBulletList', 'toggleTaskList');
    if (/^\[[ x]\] /.test(tokens[index + 1].content)) ids.push('toggleTask');
    for (const id of ids) yield [id, after([id, id], text, line.from + word[1].length + 1), String];
  }
}

/** The commands that damage a text, each with where its result first differs. Filling is to `width` columns. */
export function damageTo(source, width) {
  const text = source.replace(/\r\n?/g, '\n');
  return [...trials(text, width)].flatMap(([command, result, read]) => {
    const [was, is] = result === text ? ['', ''] : [read(text), read(result)];
    if (was === is) return [];
    let at = 0;
    while (was[at] === is[at]) at++;
    const near = (whole) => whole.slice(Math.max(0, at - 60), at + 60);
    return { command, was: near(was), is: near(is) };
  });
}
