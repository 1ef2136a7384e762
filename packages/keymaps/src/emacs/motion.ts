import type { Text } from '@codemirror/state';
import { type Commands, type Emacs, type EmacsCommand, killBy, markUnit, moveBy, type Unit } from '@markeys/emacs';
import { narrowTo, narrowToUnit } from '@markeys/emacs/on-demand';
import {
  filledSection,
  type Heading,
  headingAbove,
  itemAt,
  listAround,
  parentItem,
  parentOf,
  siblingOf,
  stepBlock,
  stepTextBlock,
} from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';
import { headingStart, moveOutline, section } from './navigation.ts';

const ownHeading = (emacs: Emacs): Heading =>
  headingAbove(emacs.doc, emacs.point) ?? emacs.fail('Before first heading');

const fromHeading =
  (find: (doc: Text, heading: Heading, direction: 1 | -1) => Heading | undefined) =>
  (doc: Text, pos: number, direction: 1 | -1): number | undefined => {
    const heading = headingAbove(doc, pos);
    return heading && find(doc, heading, direction)?.from;
  };

const inList =
  (find: (doc: Text, pos: number, list: Span) => number): EmacsCommand =>
  (emacs) =>
    emacs.moveTo((pos) => find(emacs.doc, pos, listAround(emacs.doc, pos) ?? emacs.fail('Not in a list')));

/** From an outermost item, it is the list's start. */
function outerItem(doc: Text, pos: number, list: Span): number {
  const item = itemAt(doc, pos);
  return (item && parentItem(doc, item))?.line.from ?? list.from;
}

/** Kills the unit that the point is in. */
function killUnit(emacs: Emacs, unit: Unit): void {
  emacs.moveTo((pos) => unit(emacs.doc, unit(emacs.doc, pos, 1), -1), false);
  killBy(emacs, unit, 1);
}

/** markdown-mode's own names for commands that Emacs has for any language. */
const aliases =
  'forward-paragraph backward-paragraph mark-paragraph forward-page backward-page mark-page narrow-to-page'.split(' ');

/** markdown-mode's rarer motions, with marking, killing and narrowing by the same units. */
export const motionCommands: Commands = {
  ...Object.fromEntries(aliases.map((id) => [`markdown-${id}`, (emacs: Emacs) => emacs.call(id)])),
  'markdown-forward-block': (emacs) => moveBy(emacs, stepBlock, 1),
  'markdown-backward-block': (emacs) => moveBy(emacs, stepBlock, -1),
  'markdown-mark-block': (emacs) => markUnit(emacs, stepBlock),
  'markdown-kill-block': (emacs) => killUnit(emacs, stepBlock),
  'markdown-narrow-to-block': (emacs) => narrowToUnit(emacs, stepBlock),
  'markdown-end-of-text-block': (emacs) => moveBy(emacs, stepTextBlock, 1),
  'markdown-beginning-of-text-block': (emacs) => moveBy(emacs, stepTextBlock, -1),
  'markdown-mark-text-block': (emacs) => markUnit(emacs, stepTextBlock),
  'markdown-beginning-of-list': inList((_doc, _pos, { from }) => from),
  'markdown-end-of-list': inList((_doc, _pos, { to }) => to),
  'markdown-up-list': inList(outerItem),
  'markdown-back-to-heading': (emacs) => emacs.moveTo(() => ownHeading(emacs).from),
  'markdown-up-heading': moveOutline(fromHeading(parentOf), 1, 'Already at top level of the outline'),
  'markdown-next-visible-heading': moveOutline(headingStart, 1, 'No following heading'),
  'markdown-previous-visible-heading': moveOutline(headingStart, -1, 'No previous heading'),
  'markdown-forward-same-level': moveOutline(fromHeading(siblingOf), 1, 'No following same-level heading'),
  'markdown-backward-same-level': moveOutline(fromHeading(siblingOf), -1, 'No previous same-level heading'),
  'markdown-kill-outline': (emacs) => killUnit(emacs, headingStart),
  'markdown-narrow-to-subtree': (emacs) => narrowTo(emacs, filledSection(emacs.doc, ownHeading(emacs))),
  'mark-defun': (emacs) => markUnit(emacs, section),
  'narrow-to-defun': (emacs) => narrowToUnit(emacs, section),
};
