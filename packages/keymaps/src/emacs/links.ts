import { type CommandGroup, type Emacs, type Reading, readString, skip } from '@markeys/emacs';
import { openUrl } from '@markeys/keymap-core';
import {
  addressOf,
  findFootnote,
  findLink,
  headingAnchors,
  insertFootnote,
  insertImage,
  insertLink,
  type Link,
  linkAt,
  writeUrl,
} from '@markeys/markdown-utils';
import { rewrite, type Span } from '@markeys/text-edits';

function* editLink(emacs: Emacs, { text, url, title, label }: Link): Reading {
  const { doc } = emacs;
  const written = (span?: Span): string => (span ? doc.sliceString(span.from, span.to) : '');
  if (!url) emacs.fail('Reference "$" is not defined', label);
  const newUrl = yield* readString(emacs, 'URL: ', { initial: written(url) });
  const newText = yield* readString(emacs, 'Link text: ', { initial: written(text) });
  const newTitle = yield* readString(emacs, 'Title (tooltip text, optional): ', { initial: written(title) });
  if (!emacs.doc.eq(doc)) emacs.fail('The text changed while the link was being edited');
  const bracketed = Number(doc.sliceString(url.from - 1, url.from) === '<');
  const end = title ? title.to + 1 : url.to + bracketed;
  const titlePart =
    newTitle === written(title)
      ? doc.sliceString(url.to + bracketed, end)
      : newTitle && ` "${newTitle.replace(/(?<!\\)"/g, '\\"')}"`;
  const destination = (bracketed ? `<${newUrl}>` : writeUrl(newUrl)) + titlePart;
  // A reference by its own text must keep that text as its label.
  const keepsLabel = label === written(text) && newText !== label && doc.sliceString(text.to + 1, text.to + 2) !== '[';
  emacs.editOnce((draft) =>
    draft.apply([
      newText === written(text) ? [] : rewrite(text.from, written(text), keepsLabel ? `${newText}][${label}` : newText),
      rewrite(url.from - bracketed, doc.sliceString(url.from - bracketed, end), destination),
    ]),
  );
}

function* insertOrEdit(emacs: Emacs, kind: 'link' | 'image'): Reading {
  const { doc, point, marks } = emacs;
  const link = marks.active ? undefined : linkAt(doc, point);
  if (link && link.kind !== 'url' && point < link.to) yield* editLink(emacs, link);
  else emacs.run(kind === 'link' ? insertLink : insertImage, 'A link cannot go in a code block');
}

function jump(emacs: Emacs, pos: number): true {
  emacs.markJump();
  emacs.moveTo(() => pos);
  return true;
}

/** Goes between a footnote's marker and its text, or from a reference link to its definition. Returns false elsewhere. */
export function jumpToCounterpart(emacs: Emacs): boolean {
  const { doc, point } = emacs;
  const line = doc.lineAt(point);
  const first = (accept: Parameters<typeof findFootnote>[2]) =>
    findFootnote(doc, line.from, (mark) => mark.from > line.to || accept(mark));
  const here = [
    first(({ from, to, defines }) => !defines && from <= point && point <= to),
    first(({ defines }) => defines),
  ].find((mark) => mark && mark.from <= line.to);
  if (here) {
    const other = findFootnote(doc, 0, ({ label, defines }) => label === here.label && defines !== here.defines);
    if (!other) emacs.fail('Footnote "$" has no counterpart', here.label);
    return jump(emacs, other.defines ? skip(doc, other.to + 1, 1, / /) : other.to);
  }
  const { label, url } = linkAt(doc, point) ?? {};
  return label !== undefined && jump(emacs, url?.from ?? emacs.fail('Reference "$" is not defined', label));
}

function follow(emacs: Emacs): void {
  const { doc, point } = emacs;
  const link = linkAt(doc, point);
  const address = (link && addressOf(doc, link)) ?? emacs.fail('Nothing to follow at point');
  const target =
    address.startsWith('#') &&
    headingAnchors(doc).find(({ anchor }) => [anchor, encodeURI(anchor)].includes(address.slice(1)));
  if (target) jump(emacs, target.heading.from);
  else emacs.withView((view) => openUrl(view, address));
}

function moveToLink(emacs: Emacs, sign: 1 | -1): void {
  const direction = emacs.count * sign > 0 ? 1 : -1;
  emacs.moveTo((start) => {
    let pos = start;
    for (let left = Math.abs(emacs.count); left > 0; left--) {
      const own = linkAt(emacs.doc, pos);
      pos = findLink(emacs.doc, own && pos < own.to ? own.from : pos, direction)?.from ?? emacs.fail('No further link');
    }
    return pos;
  });
}

/** markdown-mode's links, images and footnotes. */
export const linkCommands: CommandGroup = {
  category: 'Links',
  commands: {
    'markdown-insert-link': (emacs) => insertOrEdit(emacs, 'link'),
    'markdown-insert-image': (emacs) => insertOrEdit(emacs, 'image'),
    'markdown-insert-footnote': (emacs) => emacs.run(insertFootnote, 'A footnote cannot go in a code block'),
    'markdown-follow-thing-at-point': follow,
    'markdown-next-link': (emacs) => moveToLink(emacs, 1),
    'markdown-previous-link': (emacs) => moveToLink(emacs, -1),
  },
  keys: {
    'C-c C-l': 'markdown-insert-link',
    'C-c C-s l': 'markdown-insert-link',
    'C-c C-i': 'markdown-insert-image',
    'C-c TAB': 'markdown-insert-image',
    'C-c C-s f': 'markdown-insert-footnote',
    'C-c C-o': 'markdown-follow-thing-at-point',
    'M-n': 'markdown-next-link',
    'M-p': 'markdown-previous-link',
  },
};
