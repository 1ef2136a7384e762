import type { Draft } from '@markeys/text-edits';
import { blocksIn } from '../syntax/tree.ts';
import { columnAt, itemsOf } from './item.ts';
import { renumberIn, withNumber } from './numbering.ts';

/** Straight under an item's text, numbered lines are only a list once the first has the number 1. */
function startSublists(draft: Draft): void {
  const { doc } = draft;
  const starts = blocksIn(doc, { from: 0, to: doc.length }, /^Paragraph$/).flatMap(({ from, to, parent }) => {
    const run = parent?.name === 'ListItem' && /(?<=\n( +))\d+(?=[.)] .*\n\1\d+[.)] )/.exec(doc.sliceString(from, to));
    return run ? { from: from + run.index, to: from + run.index + run[0].length, insert: '1' } : [];
  });
  draft.apply(starts);
}

/** Numbers every list from 1. Numbers that are aligned on their right stay so. */
export function renumberFromOne(draft: Draft): void {
  startSublists(draft);
  const { doc } = draft;
  const realigned = blocksIn(doc, { from: 0, to: doc.length }, /^OrderedList$/).flatMap((list) => {
    const items = itemsOf(doc, list);
    const count = (values: number[]): number => new Set(values).size;
    const isAligned =
      count(items.map(({ from }) => columnAt(doc, from))) > 1 &&
      count(items.map(({ from, marker }) => columnAt(doc, from) + marker.length)) === 1;
    return (isAligned ? items : []).map((item, index) => ({
      from: item.from,
      to: item.from + item.marker.length,
      insert: withNumber(item, index + 1).padStart(item.marker.length),
    }));
  });
  draft.apply(realigned);
  renumberIn(draft, { from: 0, to: draft.doc.length }, () => ({ start: 1, step: 1 }));
}
