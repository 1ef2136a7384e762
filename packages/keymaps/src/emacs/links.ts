import { type Commands, type Emacs, type Reading, readString } from '@markeys/emacs';
import { showOccurrences } from '@markeys/emacs/on-demand';
import { openUrl } from '@markeys/keymap-core';
import {
  addDefinition,
  addressOf,
  counterpartAt,
  definitionAt,
  definitionsIn,
  findDefinition,
  findLink,
  footnoteLabelAbove,
  footnoteMarkerAt,
  headingAnchors,
  insertFootnote,
  insertImage,
  insertLink,
  type Link,
  linkAt,
  linksIn,
  referencesTo,
  undefinedReferences,
  unusedDefinitions,
  writeDestination,
} from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';

/** Asks for a link's parts again. An answer in brackets makes it a reference, which is defined if it is new. */
function* editLink(emacs: Emacs, link: Link, isImage: boolean): Reading {
  const { doc } = emacs;
  const written = (span?: Span): string => (span ? doc.sliceString(span.from, span.to) : '');
  const urls = linksIn(doc, { from: 0, to: doc.length }).map(({ url }) => written(url));
  const labels = definitionsIn(doc).map(({ label }) => `[${label}]`);
  const isReference = link.label !== undefined;
  const initial = isReference ? `[${link.label}]` : written(link.url);
  const target = yield* readString(emacs, 'URL or [reference]: ', { initial, suggestions: [...urls, ...labels] });
  const ownText = link.kind === 'url' ? '' : written(link.text);
  const text = yield* readString(emacs, isImage ? 'Alt text: ' : 'Link text: ', { initial: ownText });
  const reference = /^\[(.*)\]$/.exec(target)?.[1];
  const label = reference || text;
  const isNew = reference !== undefined && !findDefinition(doc, label);
  const isBare = reference === undefined && !text && !isImage;
  const url = isNew ? yield* readString(emacs, 'Definition URL: ', { suggestions: urls }) : target;
  const title =
    isNew || (reference === undefined && !isBare)
      ? yield* readString(emacs, 'Title (tooltip text, optional): ', {
          initial: isReference ? '' : written(link.title),
        })
      : '';
  if (!emacs.doc.eq(doc)) emacs.fail('The text changed while the link was being edited');
  const destination = writeDestination(url, title);
  const ending = reference === undefined ? `(${destination})` : target;
  const markup = isBare ? `<${url}>` : `${isImage ? '!' : ''}[${text}]${ending}`;
  emacs.editOnce((draft) => {
    draft.replace(link, markup);
    draft.select(link.from + markup.length);
    if (isNew) addDefinition(draft, label, destination);
  });
}

function* insertOrEdit(emacs: Emacs, kind: 'link' | 'image'): Reading {
  const { doc, point, marks } = emacs;
  const link = marks.active ? undefined : linkAt(doc, point);
  if (link) yield* editLink(emacs, link, (link.kind === 'url' ? kind : link.kind) === 'image');
  else emacs.run(kind === 'link' ? insertLink : insertImage, 'A link cannot go in a code block');
}

function jump(emacs: Emacs, pos: number): void {
  emacs.markJump();
  emacs.moveTo(() => pos);
}

/** Goes to the other half of a footnote, if the point is `here` in the half that the command starts from. */
function jumpInFootnote(emacs: Emacs, here: unknown, refusal: string): void {
  if (!here) emacs.fail(refusal);
  jump(emacs, counterpartAt(emacs.doc, emacs.point) ?? emacs.fail('The footnote has no counterpart'));
}

/** Goes to a reference's definition, which is added if there is none. */
function goToDefinition(emacs: Emacs): void {
  const { label = emacs.fail('No reference link at point'), url } = linkAt(emacs.doc, emacs.point) ?? {};
  if (url) jump(emacs, url.from);
  else emacs.editOnce((draft) => draft.select(addDefinition(draft, label, '')));
}

function goToReference(emacs: Emacs): void {
  const { label } = definitionAt(emacs.doc, emacs.point) ?? emacs.fail('No reference definition at point');
  const links = referencesTo(emacs.doc, label);
  if (links.length === 1 && links[0]) jump(emacs, links[0].from);
  else list(emacs, '$ links refer to this definition', links);
}

function list(emacs: Emacs, title: string, spans: readonly Span[]): void {
  showOccurrences(emacs, emacs.state.phrase(title, spans.length), spans);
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
      if (definitionAt(emacs.doc, pos)) left++;
    }
    return pos;
  });
}

/** markdown-mode's links, images and footnotes. */
export const linkCommands: Commands = {
  'markdown-insert-link': (emacs) => insertOrEdit(emacs, 'link'),
  'markdown-insert-image': (emacs) => insertOrEdit(emacs, 'image'),
  'markdown-insert-footnote': (emacs) => emacs.run(insertFootnote, 'A footnote cannot go in a code block'),
  'markdown-follow-thing-at-point': follow,
  'markdown-next-link': (emacs) => moveToLink(emacs, 1),
  'markdown-previous-link': (emacs) => moveToLink(emacs, -1),
  'markdown-follow-link-at-point': follow,
  'markdown-footnote-goto-text': (emacs) =>
    jumpInFootnote(emacs, footnoteMarkerAt(emacs.doc, emacs.point), 'Not at a footnote marker'),
  'markdown-footnote-return': (emacs) =>
    jumpInFootnote(emacs, footnoteLabelAbove(emacs.doc, emacs.point), 'Not in a footnote'),
  'markdown-reference-goto-definition': goToDefinition,
  'markdown-reference-goto-link': goToReference,
  'markdown-check-refs': (emacs) => list(emacs, 'Undefined references: $', undefinedReferences(emacs.doc)),
  'markdown-unused-refs': (emacs) => list(emacs, 'Unused definitions: $', unusedDefinitions(emacs.doc)),
};
