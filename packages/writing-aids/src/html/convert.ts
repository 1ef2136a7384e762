import { tableLines, writeUrl } from '@markeys/markdown-utils';
import TurndownService from 'turndown';
import { isAllCode, tidy } from './tidy.ts';

/** The tags that Markdown has something for. Without any, the plain text says as much, and may itself be Markdown. */
const formatting =
  'h1, h2, h3, h4, h5, h6, b, strong, i, em, s, del, strike, a[href], img, li, pre, code, table, blockquote, hr';

/** An address that a link may have: no script, and nothing that only means something on the machine or page it came from. */
function addressIn(node: HTMLElement, attribute: string): string {
  const written = (node.getAttribute(attribute) ?? '').replace(/\p{Cc}/gu, '').trim();
  const redirected = /^https:\/\/www\.google\.com\/url\?/.test(written)
    ? new URL(written).searchParams.get('q')
    : undefined;
  const address = redirected ?? written;
  return /^(https?|mailto|tel|ftp):|^[^:]*([/?#]|$)/i.test(address) ? address : '';
}

/** Markers round text, with its blanks outside, on each of its lines. */
const marked =
  (marker: string) =>
  (content: string): string =>
    content.replace(/[^\s\\](?:.*\S)?|\\\S(?:.*\S)?/g, (text) => marker + text + marker);

function tableOf(service: TurndownService, table: HTMLElement): string {
  const rows: string[][] = [];
  for (const [index, row] of Array.from(table.querySelectorAll('tr')).entries()) {
    for (const cell of Array.from(row.children)) {
      const span = (name: string): number => Math.max(1, Math.min(100, Number(cell.getAttribute(name)) || 1));
      const text = service
        .turndown(cell as HTMLElement)
        .replace(/ *\\?\n\s*/g, '<br>')
        .replaceAll('|', '\\|');
      let column = 0;
      while (rows[index]?.[column] !== undefined) column++;
      for (let down = 0; down < span('rowspan'); down++)
        for (let right = 0; right < span('colspan'); right++)
          rows[index + down] = Object.assign(rows[index + down] ?? [], { [column + right]: down || right ? '' : text });
    }
  }
  const filled = rows.slice(0, table.querySelectorAll('tr').length).filter(Boolean);
  const width = filled.reduce((most, { length }) => Math.max(most, length), 0);
  return tableLines(filled.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? ''))).join(
    '\n',
  );
}

function fenceOf(pre: HTMLElement): string {
  for (const lineBreak of Array.from(pre.querySelectorAll('br'))) lineBreak.replaceWith('\n');
  const code = (pre.textContent ?? '').replace(/\n+$/, '');
  const classes = [pre.firstElementChild, pre, pre.parentElement].map((each) => each?.getAttribute('class')).join(' ');
  const marks = '`'.repeat((code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), 3));
  return `${marks}${/(?:lang(?:uage)?|highlight-source)-([\w+#]+)/.exec(classes)?.[1] ?? ''}\n${code}\n${marks}`;
}

function itemOf(content: string, item: HTMLElement): string {
  const list = item.parentElement;
  const number =
    list?.localName === 'ol' && (Number(list.getAttribute('start')) || 1) + Array.from(list.children).indexOf(item);
  const marker = number ? `${number}. ` : '- ';
  const state = item.getAttribute('aria-checked');
  const box = state ? (state === 'true' ? '[x] ' : '[ ] ') : '';
  return `${marker}${box}${content.trim().replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`)}\n`;
}

/** Stands for a `!` at the end of a text until it is known whether a link follows, which it would make an image. */
const bang = '\ufdd0';

function createService(): TurndownService {
  const service = new TurndownService({ headingStyle: 'atx', hr: '---', br: '\\' });
  const escapeMarkup = service.escape.bind(service);
  // Text that reads like HTML or math stays text.
  service.escape = (text) =>
    escapeMarkup(text.replaceAll('\xa0', ' ').replace(/!$/, bang))
      .replace(/<(?=[a-z/!?])|&(?=#?\w+;)|(?<!^\\)~(?=~)|\$(?=\S[^$]*\$)/gi, '\\$&')
      .replace(/^(?=(\+|#+)$)|(?<=^\d+)(?=[.)]( |$))/, '\\')
      .replace(/(?<=[\p{L}\p{N}])\\_(?=[\p{L}\p{N}])/gu, '_');
  const rules: Record<string, (content: string, node: HTMLElement) => string> = {
    'b strong': marked('**'),
    'i em': marked('*'),
    's del strike': marked('~~'),
    br: (_, node) =>
      (node.nextSibling && node.previousSibling?.nodeType === node.TEXT_NODE) || node.closest('p, li, td')
        ? '\\\n'
        : '\n\n',
    li: itemOf,
    input: (_, node) =>
      node.getAttribute('type') === 'checkbox' && node.closest('li')
        ? `[${node.hasAttribute('checked') ? 'x' : ' '}] `
        : '',
    pre: (_, node) => `\n\n${fenceOf(node)}\n\n`,
    table: (_, node) => `\n\n${tableOf(service, node)}\n\n`,
    a(content, node) {
      const [address, text] = [addressIn(node, 'href'), content.trim().replace(/\s*\n\s*/g, ' ')];
      if (!address || !text) return content;
      return node.textContent?.trim() === address && /^https?:\S+$/.test(address)
        ? address
        : `[${text}](${writeUrl(address)})`;
    },
    img(_, node) {
      const [address, text] = [
        addressIn(node, 'src'),
        service.escape(node.getAttribute('alt') ?? '').replace(/\s+/g, ' '),
      ];
      return address ? `![${text}](${writeUrl(address)})` : node.closest('[aria-checked]') ? '' : text;
    },
  };
  for (const [tags, replacement] of Object.entries(rules))
    service.addRule(tags, {
      filter: tags.split(' ') as TurndownService.TagName[],
      replacement: (content, node) => replacement(content, node as HTMLElement),
    });
  return service;
}

/** The Markdown for HTML from the clipboard, unless the plain text is better. The HTML is read in a document that runs and loads nothing. */
export function toMarkdown(html: string): string | undefined {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  if (isAllCode(body)) return undefined;
  tidy(body);
  if (!body.querySelector(formatting)) return undefined;
  return createService()
    .turndown(body)
    .replaceAll(`${bang}[`, '\\![')
    .replaceAll(bang, '!')
    .replace(/(?<!\\)\\\n(?=\s*\n)|(?<!\\)\\$/g, '')
    .replace(/^(\s*(?:-|\d+\.) \[[ x]\]) +/gm, '$1 ');
}
