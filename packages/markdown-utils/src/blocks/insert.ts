import type { StateCommand } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand } from '@markeys/text-edits';
import { isBlank, linePrefix } from '../syntax/prefix.ts';
import { blocksIn, isVerbatim } from '../syntax/tree.ts';

/**
 * Puts a block on lines of its own at the cursor, with blank lines to part it from its neighbours, inside the same quote
 * or item. A paragraph is split; a heading, table or fence is not. Leaves the cursor after it, and returns its start.
 */
export function insertBlock(draft: Draft, lines: readonly string[]): number {
  const { doc } = draft;
  const unsplittable = blocksIn(
    doc,
    doc.lineAt(draft.range.to),
    /^(Table|FencedCode|HTMLBlock|MathBlock|FrontMatter)$|Heading\d$/,
  )[0];
  const pos = unsplittable && draft.range.to > unsplittable.from ? unsplittable.to : draft.range.to;
  const line = doc.lineAt(pos);
  const { continuation, end } = linePrefix(doc, line);
  const from = Math.max(pos, end);
  const newLine = `\n${continuation}`;
  const gap = newLine.trimEnd() || '\n';
  const filled = (number: number): boolean => number >= 1 && number <= doc.lines && !isBlank(doc.line(number));
  const opensItem = /[^\s>]/.test(draft.slice(line.from, end));
  const before = from > end ? gap + newLine : filled(line.number - 1) && !opensItem ? newLine : '';
  const after = from < line.to ? gap + newLine : filled(line.number + 1) ? gap : '';
  const block = lines.join(newLine);
  draft.apply({ from, insert: before + block + after });
  draft.select(from + before.length + block.length);
  return from + before.length;
}

/** Inserts a horizontal rule, and leaves the cursor on the line after it. */
export const insertRule: StateCommand = editCommand((draft) => {
  if (isVerbatim(draft.doc, draft.line)) return false;
  // On a bullet's own line, `---` would join the bullet into one rule.
  const afterBullet = /^[\s>]*- +$/.test(draft.slice(draft.line.from, draft.range.to));
  insertBlock(draft, [afterBullet ? '***' : '---']);
  const { doc, line } = draft;
  if (line.to === doc.length) draft.apply({ from: line.to, insert: `\n${linePrefix(doc, line).continuation}` });
  return draft.select(draft.doc.line(line.number + 1).to);
});
