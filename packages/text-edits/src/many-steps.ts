import { Draft } from './draft.ts';

/** Makes a step for each of many items. It goes by halves, since one by one a draft takes quadratic time. */
export function stepForEach<Item>(
  draft: Draft,
  items: readonly Item[],
  step: (draft: Draft, item: Item) => void,
): void {
  const half = items.length >> 1;
  for (const some of [items.slice(0, half), items.slice(half)]) {
    const part = new Draft(draft.doc, draft.range);
    if (some.length > 8) stepForEach(part, some, step);
    else for (const item of some) step(part, item);
    draft.apply(part.changes);
  }
}
