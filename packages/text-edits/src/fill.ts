import type { ChangeSpec, Text } from '@codemirror/state';
import { rewrite } from './draft.ts';
import type { Span } from './lines.ts';

/** Text that filling leaves as it is. It may hold spaces, and even line breaks. */
export interface Word extends Span {
  /** No line may break before it. */
  readonly sticks?: boolean;
}

/** Words among which filling is free to move the line breaks. */
export interface Passage {
  readonly words: readonly Word[];
  /** What a new line starts with. */
  readonly prefix: string;
}

/** How an editor fills. */
export interface FillStyle {
  readonly width: number;
  /** The columns that the start of a line takes. */
  readonly measure: (text: string) => number;
  /** What stands between two words on a line, given what did. */
  readonly space: (gap: string, before: string, after: string) => string;
}

/** The changes that fill a passage. Only what is between its words changes, so cursors stay by theirs. */
export function fillPassage(doc: Text, { words, prefix }: Passage, { width, measure, space }: FillStyle): ChangeSpec {
  const start = doc.lineAt(words[0]?.from ?? 0).from;
  const source = doc.sliceString(start, words.at(-1)?.to ?? start);
  const slice = (from: number, to: number): string => source.slice(from - start, to - start);
  const pieces = words.map(({ from, to, sticks }, index) => {
    const before = words[index - 1];
    const [text, gap] = [slice(before ? from : start, to), slice(before?.to ?? from, from)];
    return { from, sticks, text, gap, joint: before ? space(gap, slice(before.from, before.to), text) : '' };
  });
  const changes: ChangeSpec[] = [];
  let line = '';
  for (const [index, { from, sticks, text, gap, joint }] of pieces.entries()) {
    let needed = joint + text;
    for (let next = index + 1, piece = pieces[next]; !sticks && piece?.sticks; piece = pieces[++next])
      needed += piece.joint + piece.text;
    const breaks = index > 0 && !sticks && measure(line + needed.replace(/\n.*/s, '')) > width;
    const insert = breaks ? `\n${prefix}` : joint;
    if (insert !== gap) changes.push(rewrite(from - gap.length, gap, insert));
    const added = insert + text;
    line = added.includes('\n') ? added.slice(added.lastIndexOf('\n') + 1) : line + added;
  }
  return changes;
}
