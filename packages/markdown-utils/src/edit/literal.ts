// The two primitives that take the text as it stands, without asking what it means.
import type { Line } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editRanges, linesIn, type Target } from '@markeys/text-edits';

/** Puts `prefix` and `suffix` round a span, with the selection staying on the same text. */
export function surround(draft: Draft, from: number, to: number, prefix: string, suffix: string): true {
  const { anchor, head } = draft.range;
  const move = (pos: number): number => pos + (pos < from ? 0 : prefix.length) + (pos > to ? suffix.length : 0);
  draft.apply([
    { from, insert: prefix },
    { from: to, insert: suffix },
  ]);
  return draft.select(move(anchor), move(head));
}

/** Wraps each selection in `prefix` and `suffix`, or unwraps it where they are at its ends or just outside them. */
export function toggleMarkdownSymbol(target: Target, prefix: string, suffix: string): boolean {
  return editRanges(target, (draft) => {
    const { from, to } = draft.range;
    const unwrap = (start: number, end: number): boolean => {
      const text = draft.slice(start, end);
      const fits = start >= 0 && end <= draft.doc.length && text.length >= prefix.length + suffix.length;
      if (!fits || !text.startsWith(prefix) || !text.endsWith(suffix)) return false;
      draft.apply([
        { from: start, to: start + prefix.length },
        { from: end - suffix.length, to: end },
      ]);
      return true;
    };
    return (
      unwrap(from, to) || unwrap(from - prefix.length, to + suffix.length) || surround(draft, from, to, prefix, suffix)
    );
  });
}

/** The lines that a line command acts on, which it claims: the selected ones, less the empty ones if there are others. */
export function claimLines(draft: Draft): Line[] {
  const lines = linesIn(draft.doc, draft.range);
  draft.claim({ from: (lines[0] as Line).from, to: (lines.at(-1) as Line).to });
  const filled = lines.filter((line) => line.text.trim());
  return filled.length ? filled : lines.slice(0, 1);
}

/**
 * Puts `prefix` and a space before each selected line that is not empty, or removes it where all of them have it.
 * With `noSpaceIfPrefixExists` it stacks instead: `#` on `# a` gives `## a`.
 */
export function insertLinePrefix(target: Target, prefix: string, noSpaceIfPrefixExists = false): boolean {
  return editRanges(target, (draft) => {
    const lines = claimLines(draft);
    const spaced = prefix.endsWith(' ') ? prefix : `${prefix} `;
    const has = ({ text }: Line): boolean => text.startsWith(spaced) || text === prefix;
    if (noSpaceIfPrefixExists) {
      draft.apply(lines.map(({ from, text }) => ({ from, insert: text.startsWith(prefix) ? prefix : spaced })));
    } else if (lines.every(has)) {
      draft.apply(lines.map(({ from, to }) => ({ from, to: Math.min(to, from + spaced.length) })));
    } else {
      draft.apply(lines.map(({ from }) => ({ from, insert: spaced })));
    }
    return true;
  });
}
