// Turns what word processors put on the clipboard into the HTML that it means.

const monospace = /mono|courier|consolas|menlo|monaco/i;
const styleOf = (element: Element, property: string): string =>
  new RegExp(`(?:^|[;\\s])${property}\\s*:\\s*([^;]*)`, 'i').exec(element.getAttribute('style') ?? '')?.[1]?.trim() ??
  '';
const all = (root: Element, selector: string): Element[] => Array.from(root.querySelectorAll(selector));
const unwrap = (element: Element): void => element.replaceWith(...Array.from(element.childNodes));

function wrapContent(element: Element, tag: string): void {
  const wrapper = element.ownerDocument.createElement(tag);
  wrapper.append(...Array.from(element.childNodes));
  element.append(wrapper);
}

/** Whether all the text is laid out as code, as an editor or a terminal copies it. */
export function isAllCode(body: Element): boolean {
  const { length } = (body.textContent ?? '').trim();
  return all(body, 'pre, div, span, code').some(
    (element) =>
      (element.textContent ?? '').trim().length === length &&
      (element.localName === 'pre' ||
        element.matches('.cm-content, .cm-line') ||
        (styleOf(element, 'white-space').startsWith('pre') && monospace.test(styleOf(element, 'font-family')))),
  );
}

/** Word's lists are paragraphs, each with its level in its style and its marker as text. */
function buildWordLists(body: Element): void {
  let open: Element[] = [];
  for (const paragraph of all(body, 'p[style*="mso-list"]')) {
    const level = Number(/level(\d)/.exec(styleOf(paragraph, 'mso-list'))?.[1]);
    if (!level) continue;
    const marker = all(paragraph, 'span').find((span) => /ignore/i.test(styleOf(span, 'mso-list')));
    const tag = /^\s*\(?\w+[.)]/.test(marker?.textContent ?? '') ? 'ol' : 'ul';
    marker?.remove();
    open = paragraph.previousElementSibling === open[0] ? open.slice(0, level) : [];
    if (open.length === level && open.at(-1)?.localName !== tag) open.pop();
    if (open.length < level) {
      const list = body.ownerDocument.createElement(tag);
      const parent = open.at(-1)?.lastElementChild;
      if (parent) parent.append(list);
      else paragraph.before(list);
      open.push(list);
    }
    wrapContent(paragraph, 'li');
    open.at(-1)?.append(paragraph.firstChild as Node);
    paragraph.remove();
  }
}

/** Emphasis that is given by styles becomes tags, and tags whose style undoes them go. */
function readStyles(body: Element): void {
  for (const element of all(body, 'b[style], strong[style]'))
    if (/^(normal|[1-4]00)/.test(styleOf(element, 'font-weight'))) unwrap(element);
  // A page that is all in such a font has no code in it.
  const hasCodeFont = all(body, 'span[style]').some(
    (span) => styleOf(span, 'font-family') && !monospace.test(styleOf(span, 'font-family')),
  );
  for (const element of all(body, 'span[style], td[style]')) {
    if (element.closest('pre, code') || !element.textContent?.trim()) continue;
    if (hasCodeFont && monospace.test(styleOf(element, 'font-family'))) wrapContent(element, 'code');
    if (styleOf(element, 'text-decoration(?:-line)?').includes('line-through')) wrapContent(element, 'del');
    if (styleOf(element, 'font-style') === 'italic') wrapContent(element, 'em');
    if (/^(bold|[6-9]00)/.test(styleOf(element, 'font-weight'))) wrapContent(element, 'strong');
  }
  for (const span of all(body, 'span, font')) unwrap(span);
}

/** Emphasis inside the same emphasis, in a heading or next to its like would give markers that do not render. */
function mergeEmphasis(body: Element): void {
  for (const kind of ['b, strong', 'i, em', 's, del, strike', 'code']) {
    for (const element of all(body, kind)) {
      const before = element.previousSibling as Element | null;
      if (
        element.parentElement?.closest(
          kind.startsWith('b') ? `${kind}, h1, h2, h3, h4, h5, h6, th, tr:first-child` : kind,
        )
      )
        unwrap(element);
      else if (before?.matches?.(kind)) {
        before.append(...Array.from(element.childNodes));
        element.remove();
      }
    }
  }
}

/** Leaves only what a reader sees, in the tags that say what it is. */
export function tidy(body: Element): void {
  for (const element of all(
    body,
    'script, style, title, template, noscript, iframe, object, svg, button, select, textarea, [hidden], [aria-hidden=true], [style*="display:none"], [style*="display: none"]',
  ))
    element.remove();
  buildWordLists(body);
  readStyles(body);
  mergeEmphasis(body);
  // Google Docs puts a nested list beside the item that it belongs to.
  for (const list of all(body, ':is(ul, ol) > :is(ul, ol)')) list.previousElementSibling?.append(list);
  for (const paragraph of all(body, 'li > p:only-of-type, :is(td, th) > p:only-child')) unwrap(paragraph);
  // A table of one cell, or with headings or tables in it, is a page's layout.
  for (const table of all(body, 'table')) {
    if (all(table, 'td, th').length > 1 && !table.querySelector('table, h1, h2, h3, pre')) continue;
    for (const part of [
      table,
      ...all(table, 'tbody, thead, tfoot, tr, td, th').filter((each) => each.closest('table') === table),
    ]) {
      wrapContent(part, 'div');
      unwrap(part);
    }
  }
}
