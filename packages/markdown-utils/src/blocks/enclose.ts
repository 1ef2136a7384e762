// Blocks that have lines of their own above and below the selected text.
import type { Draft } from '@markeys/text-edits';
import { linePrefix } from '../syntax/prefix.ts';
import { isVerbatim } from '../syntax/tree.ts';
import { insertApart, isolateSelection } from './regions.ts';

/** Puts lines above and below the selected text, or round `empty` at the cursor. Returns the number of the first. */
function enclose(draft: Draft, above: readonly string[], below: string, empty: readonly string[]): number {
  const span = isolateSelection(draft);
  if (!span) {
    const { line, range } = draft;
    const end = line.from + draft.slice(line.from, range.head).trimEnd().length;
    if (end > linePrefix(draft.doc, line).end) draft.apply({ from: end, to: range.head });
    const { from } = insertApart(draft, [...above, ...empty, below]);
    return draft.doc.lineAt(from).number;
  }
  const line = draft.doc.lineAt(span.from);
  const newLine = `\n${linePrefix(draft.doc, line).continuation.slice(0, span.from - line.from)}`;
  draft.apply([
    { from: span.from, insert: above.join(newLine) + newLine },
    { from: span.to, insert: newLine + below },
  ]);
  return line.number;
}

/** Fences the selected text and leaves the cursor after the language, or opens an empty fence with the cursor in it. */
export function fenceSelection(draft: Draft, language: string): true {
  const text = draft.slice(draft.range.from, draft.range.to);
  const longest = (text.match(/`{3,}/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const marks = '`'.repeat(longest + 1);
  const first = enclose(draft, [marks + language.replace(/[`\n]/g, '')], marks, ['']);
  return draft.select(draft.doc.line(first + Number(!text.trim())).to);
}

/** Puts the selected text in a `<details>` element, and leaves the cursor where its summary ends. */
export function foldSelection(draft: Draft, summary = ''): boolean {
  if (isVerbatim(draft.doc, draft.line)) return false;
  const heading = summary ? [...`<summary>${summary}`.split('\n'), '</summary>'] : ['<summary></summary>'];
  const first = enclose(draft, ['<details>', ...heading], '</details>', []);
  return draft.select(draft.doc.line(first + heading.length).to - '</summary>'.length);
}
