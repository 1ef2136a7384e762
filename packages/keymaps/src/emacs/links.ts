import type { CommandGroup, Emacs, Reading } from '@markeys/emacs';
import { openUrl } from '@markeys/keymap-core';
import {
  addDefinition,
  addressOf,
  counterpartAt,
  definitionAt,
  findLink,
  footnoteLabelAbove,
  footnoteMarkerAt,
  headingAnchors,
  inlineNodeAt,
  insertFootnote,
  insertImage,
  insertLink,
  linkAt,
  referencesTo,
} from '@markeys/markdown-utils';

function* insertOrEdit(emacs: Emacs, kind: 'link' | 'image'): Reading {
  const { doc, point, marks } = emacs;
  if (!marks.active && linkAt(doc, point)) yield* emacs.callOnDemand(`markdown-edit-${kind}`);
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

function* goToReference(emacs: Emacs): Reading {
  const { label } = definitionAt(emacs.doc, emacs.point) ?? emacs.fail('No reference definition at point');
  const links = referencesTo(emacs.doc, label);
  if (links.length === 1 && links[0]) jump(emacs, links[0].from);
  else yield* emacs.callOnDemand('markdown-list-references');
}

function* follow(emacs: Emacs): Reading {
  const { doc, point } = emacs;
  if (inlineNodeAt(doc, point, /^WikiLink$/)) return yield* emacs.call('markdown-follow-wiki-link-at-point');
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
export const linkCommands: CommandGroup = {
  category: 'Links',
  commands: {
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
  },
  keys: {
    'C-c C-l': 'markdown-insert-link',
    'C-c C-s l': 'markdown-insert-link',
    'C-c C-a l': 'markdown-insert-link',
    'C-c C-a L': 'markdown-insert-link',
    'C-c C-a r': 'markdown-insert-link',
    'C-c C-i': 'markdown-insert-image',
    'C-c TAB': 'markdown-insert-image',
    'C-c C-a u': 'markdown-insert-uri',
    'C-c C-s f': 'markdown-insert-footnote',
    'C-c C-a f': 'markdown-insert-footnote',
    'C-c C-o': 'markdown-follow-thing-at-point',
    'M-n': 'markdown-next-link',
    'M-p': 'markdown-previous-link',
  },
};
