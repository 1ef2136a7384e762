import MarkdownIt, { type Token } from 'markdown-it';
// @ts-expect-error: the plugin has no types for this version of markdown-it.
import footnotes from 'markdown-it-footnote';
import { anchorsForTitles } from 'markeys/markdown';

/** A stretch of the preview. Its blocks' `data-line` count from `line`, so an edit above leaves its HTML the same. */
export interface Chunk {
  readonly line: number;
  readonly lines: number;
  /** Not yet sanitised. */
  readonly html: string;
}

const markdown = new MarkdownIt({ html: true, linkify: true }).use(footnotes);

/** A chunk ends at a heading once it has the first number of lines, and anywhere once it has the second. */
const [shortChunk, longChunk] = [30, 300];

function markTask(inline: Token): void {
  const [first] = inline.children ?? [];
  const box = first?.type === 'text' ? /^\[([ xX])\] /.exec(first.content) : null;
  if (!first || !box) return;
  const input = `<input type="checkbox" disabled ${box[1] === ' ' ? 'aria-label="To do"' : 'aria-label="Done" checked'}> `;
  first.content = input + markdown.utils.escapeHtml(first.content.slice(4));
  first.type = 'html_inline';
}

function shownText({ type, content, meta }: Token): string {
  if (type === 'footnote_ref') return String(meta?.label ?? '');
  return type === 'html_inline' || type === 'image' ? '' : content;
}

/** Adds what GitHub has beyond markdown-it: task boxes and heading anchors. */
function addGitHubExtras(tokens: Token[]): void {
  const titles = new Map<Token, string>();
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const opening = tokens[index - 1];
    if (opening?.type === 'heading_open') titles.set(opening, token.children?.map(shownText).join('') ?? '');
    else if (tokens[index - 2]?.type === 'list_item_open') markTask(token);
  }
  const anchors = anchorsForTitles([...titles.values()]);
  for (const [index, heading] of [...titles.keys()].entries()) heading.attrSet('id', anchors[index] as string);
}

/** Renders a document as GitHub-flavoured Markdown, in chunks that can be shown one at a time. */
export function renderChunks(text: string): Chunk[] {
  const env = {};
  const source = text.replace(/^---\n((?:#|[^\s:]+:)(?:.*\n){1,500}?)(?:---|\.\.\.)[ \t]*(?=\n|$)/, '~~~~yaml\n$1~~~~');
  const tokens = markdown.parse(source, env);
  addGitHubExtras(tokens);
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
    if (start === undefined || token.type === 'inline') continue;
    const enough = token.type === 'heading_open' ? shortChunk : longChunk;
    // Raw HTML such as `<details>` may wrap the blocks after it.
    if (token.level === 0 && start - line >= enough && (openTags <= 0 || start - line > 10 * longChunk))
      cut(index, start);
    if (token.type === 'html_block')
      openTags += token.content.split(/<(?:details|div)\b/).length - token.content.split(/<\/(?:details|div)>/).length;
    token.attrSet('data-line', String(start - line));
  }
  cut(tokens.length, Math.max(line + 1, tokens.findLast((token) => token.map)?.map?.[1] ?? 0));
  return chunks;
}
