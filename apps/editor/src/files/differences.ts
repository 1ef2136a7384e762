import { diff } from '@codemirror/merge';

/** A stretch of the earlier text, and what stands for it in the later one. */
export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** What turns one text into another. Where that takes over `timeout` ms to find, the stretches are coarser. */
export function differences(before: string, after: string, timeout = 100): Difference[] {
  return diff(before, after, { timeout }).map(({ fromA, toA, fromB, toB }) => ({
    from: fromA,
    to: toA,
    insert: after.slice(fromB, toB),
  }));
}

/** The later text. */
export function applyDifferences(before: string, changes: readonly Difference[]): string {
  const pieces = changes.map(({ from, insert }, index) => before.slice(changes[index - 1]?.to ?? 0, from) + insert);
  return pieces.join('') + before.slice(changes.at(-1)?.to ?? 0);
}
