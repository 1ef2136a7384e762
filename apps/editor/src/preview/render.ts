import type { Token } from 'markdown-it';
import { anchorsForTitles } from 'markeys/markdown';
import { markdown } from './markdown.ts';

/** A stretch of the preview. Its blocks' `data-line` count from `line`, so an edit above leaves its HTML the same. */
export interface Chunk {
  readonly line: number;
  readonly lines: number;
  /** Not yet sanitised. */
  readonly html: string;
}

/** A heading, for the outline. Lines count from 0. */
export interface Heading {
  readonly level: number;
  readonly title: string;
  readonly anchor: string;
  readonly line: number;
}

/** A rendered document. */
export interface Rendering {
  readonly chunks: Chunk[];
  readonly headings: Heading[];
}

/** A chunk ends at a heading once it has the first number of lines, and anywhere once it has the second. */
const [shortChunk, longChunk] = [30, 300];

function markTask(inline: Token, line: number): void {
  const [first] = inline.children ?? [];
  const box = first?.type === 'text' ? /^\[([ xX])\] /.exec(first.content) : null;
  if (!first || !box || inline.content[0] !== '[') return;
  const input = `<input type="checkbox" data-task="${line}" ${box[1] === ' ' ? 'aria-label="To do"' : 'aria-label="Done" checked'}> `;
  first.content = input + markdown.utils.escapeHtml(first.content.slice(4));
  first.type = 'html_inline';
}

function shownText({ type, content, meta }: Token): string {
  if (type === 'footnote_ref') return String(meta?.label ?? '');
  return type === 'html_inline' || type === 'image' ? '' : content;
}

/** Gives the headings GitHub's anchors. */
function nameHeadings(tokens: Token[]): Heading[] {
  const found = tokens.flatMap((token, index) =>
    token.type === 'heading_open' ? { token, title: tokens[index + 1]?.children?.map(shownText).join('') ?? '' } : [],
  );
  const anchors = anchorsForTitles(found.map(({ title }) => title));
  return found.map(({ token, title }, index) => {
    const anchor = anchors[index] as string;
    token.attrSet('id', anchor);
    return { level: Number(token.tag[1]), title, anchor, line: token.map?.[0] ?? 0 };
  });
}

/** Front matter is shown as a fence of its language, on the same lines. */
function fenceFrontMatter(text: string): string {
  return text
    .replace(
      /^---[ \t]*\n((?:#|[^\s:][^\n:]*:\s)(?:.*\n){0,500}?)(?<=\n)(?:---|\.\.\.)[ \t]*(?=\n|$)/,
      '~~~~~~yaml\n$1~~~~~~',
    )
    .replace(/^\+\+\+[ \t]*\n((?:.*\n){1,500}?)\+\+\+[ \t]*(?=\n|$)/, '~~~~~~toml\n$1~~~~~~');
}

/** Renders a document as GitHub-flavoured Markdown, in chunks that can be shown one at a time. */
export function render(text: string): Rendering {
  const env = {};
  const tokens = markdown.parse(fenceFrontMatter(text), env);
  const headings = nameHeadings(tokens);
  const chunks: Chunk[] = [];
  let [first, line, openTags] = [0, 0, 0];
  const cut = (index: number, nextLine: number): void => {
    chunks.push({
      line,
      lines: nextLine - line,
      html: markdown.renderer.render(tokens.slice(first, index), markdown.options, env),
    });
    [first, line] = [index, nextLine];
  };
  for (const [index, token] of tokens.entries()) {
    const start = token.map?.[0];
    if (start === undefined) continue;
    if (token.type === 'inline') {
      if (tokens[index - 1]?.type === 'paragraph_open' && tokens[index - 2]?.type === 'list_item_open')
        markTask(token, start - line);
      continue;
    }
    if (token.type === 'fence') token.attrSet('data-language', /[\w+#.-]+/.exec(token.info)?.[0] ?? '');
    const enough = token.type === 'heading_open' ? shortChunk : longChunk;
    // Raw HTML such as `<details>` may wrap the blocks after it.
    if (token.level === 0 && start - line >= enough && (openTags <= 0 || start - line > 10 * longChunk))
      cut(index, start);
    if (token.type === 'html_block')
      openTags += token.content.split(/<(?:details|div)\b/).length - token.content.split(/<\/(?:details|div)>/).length;
    token.attrSet('data-line', String(start - line));
  }
  cut(tokens.length, Math.max(line + 1, tokens.findLast((token) => token.map)?.map?.[1] ?? 0));
  return { chunks, headings };
}
