import { type CommandGroup, type Emacs, type Reading, saveKill, skip, wordAround } from '@markeys/emacs';
import {
  definitionAt,
  elementAt,
  footnoteLabelAbove,
  footnoteMarkerAt,
  headingAt,
  itemOn,
  linkAt,
  removeFootnote,
  tickTasks,
  toggleAngles,
  toggleKey,
  toggleWiki,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';
import { insertCheckbox } from './lists.ts';
import { alignAndEnter } from './tables.ts';

/** Makes an edit at each cursor, and a new kill of the texts that it gives. */
function killWith(emacs: Emacs, remove: (draft: Draft) => string | undefined, refusal: string): void {
  const texts: string[] = [];
  emacs.edit((draft) => {
    const text = remove(draft);
    return text !== undefined && texts.push(text);
  }, refusal);
  emacs.last = '';
  saveKill(emacs, texts);
}

function removeThing(draft: Draft): string | undefined {
  const { doc, range } = draft;
  const definition = definitionAt(doc, range.head);
  const element = definition ? { ...definition, text: definition.url ?? definition } : elementAt(doc, range.head);
  if (!element || footnoteMarkerAt(doc, range.head)) return removeFootnote(draft);
  const line = doc.lineAt(element.from);
  // As in markdown-mode, an item goes with its indentation, and a definition without a title with the gap after it.
  const from = itemOn(doc, line)?.from === element.from ? skip(doc, element.from, -1, / /) : element.from;
  const to = definition?.url?.to === element.to ? skip(doc, element.to, 1, /\s/) : element.to;
  draft.apply({ from, to });
  return doc.sliceString(from < element.from ? from : element.text.from, element.text.to);
}

function* doAtPoint(emacs: Emacs): Reading {
  const { doc, point } = emacs;
  const link = linkAt(doc, point);
  const nothing = 'Nothing to do in context at point';
  if (footnoteMarkerAt(doc, point)) yield* emacs.call('markdown-footnote-goto-text');
  else if (footnoteLabelAbove(doc, point)) yield* emacs.call('markdown-footnote-return');
  else if (definitionAt(doc, point)) yield* emacs.call('markdown-reference-goto-link');
  else if (link?.label !== undefined) yield* emacs.call('markdown-reference-goto-definition');
  else if (link || headingAt(doc, point)) emacs.say(nothing);
  else emacs.edit((draft, pos) => alignAndEnter(draft) || insertCheckbox(draft, pos) || tickTasks(draft), nothing);
}

/** markdown-mode's commands on whatever markup is at the point. */
export const markupCommands: CommandGroup = {
  category: 'Formatting',
  commands: {
    'markdown-insert-kbd': (emacs) => emacs.edit((draft, point) => toggleKey(draft, wordAround(draft.doc, point))),
    'markdown-insert-wiki-link': (emacs) =>
      emacs.edit((draft, point) => toggleWiki(draft, wordAround(draft.doc, point))),
    'markdown-insert-uri': (emacs) => emacs.edit(toggleAngles),
    'markdown-kill-thing-at-point': (emacs) => killWith(emacs, removeThing, 'Nothing found at point to kill'),
    'markdown-footnote-kill': (emacs) => killWith(emacs, removeFootnote, 'Not at a footnote'),
    'markdown-do': doAtPoint,
  },
  keys: {
    'C-c C-s k': 'markdown-insert-kbd',
    'C-c C-s w': 'markdown-insert-wiki-link',
    'C-c C-a w': 'markdown-insert-wiki-link',
    'C-c C-k': 'markdown-kill-thing-at-point',
    'C-c C-d': 'markdown-do',
  },
};
