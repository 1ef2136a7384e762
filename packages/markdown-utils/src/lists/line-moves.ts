import type { Line, StateCommand } from '@codemirror/state';
import { type Draft, editCommand, linesIn, rewrite, type Span } from '@markeys/text-edits';
import { columnAt, itemAt, itemOn, type ListItem } from './item.ts';
import { numberingOf, renumberAt } from './numbering.ts';

const looksNumbered = ({ text }: Line): boolean => /^[\s>]*\d+[.)](\s|$)/.test(text);

/**
 * Runs a change of the lines in a span, and then numbers the lists among them as they counted before. Lists are told
 * apart by their markers' column, since their items have moved.
 */
function keepingNumbers(draft: Draft, span: Span, change: () => void): true {
  const { doc } = draft;
  const numbered = linesIn(doc, span).flatMap((line) => (looksNumbered(line) && itemOn(doc, line)) || []);
  const firstOfColumn = new Map<number, ListItem>();
  for (const item of numbered.reverse()) firstOfColumn.set(columnAt(doc, item.from), item);
  change();
  const lines = linesIn(draft.doc, { from: span.from, to: span.to + draft.doc.length - doc.length });
  for (const [column, item] of firstOfColumn) {
    const line = lines
      .map(({ number }) => draft.doc.line(number))
      .find((moved) => looksNumbered(moved) && columnAt(draft.doc, moved.from + moved.text.search(/\d/)) === column);
    if (!line) continue;
    // Under a paragraph, a list that starts with another number than 1 is no list, so that is mended first.
    const at = line.from + line.text.search(/\d/);
    draft.apply(rewrite(at, /\d+[.)]/.exec(line.text)?.[0] as string, item.marker));
    if (itemAt(draft.doc, at)) renumberAt(draft, at, numberingOf(doc, item.node.parent));
  }
  return true;
}

function selectedLines({ doc, range }: Draft): Span {
  return { from: doc.lineAt(range.from).from, to: doc.lineAt(Math.max(range.from, range.to - 1)).to };
}

function moveLines(draft: Draft, direction: 1 | -1): boolean {
  const own = selectedLines(draft);
  const beyond = direction > 0 ? own.to + 1 : own.from - 1;
  if (beyond < 0 || beyond > draft.doc.length) return false;
  const other = draft.doc.lineAt(beyond);
  const { anchor, head } = draft.range;
  const moved = (pos: number): number => Math.min(pos + (other.length + 1) * direction, draft.doc.length);
  const span = { from: Math.min(own.from, other.from), to: Math.max(own.to, other.to) };
  draft.claim(own);
  return keepingNumbers(draft, span, () => {
    draft.swap(own, other);
    draft.select(moved(anchor), moved(head));
  });
}

function copyLines(draft: Draft, direction: 1 | -1): boolean {
  const own = selectedLines(draft);
  const text = draft.slice(own.from, own.to);
  const { anchor, head } = draft.range;
  const shift = direction > 0 ? text.length + 1 : 0;
  draft.claim(own);
  return keepingNumbers(draft, own, () => {
    draft.apply(direction > 0 ? { from: own.from, insert: `${text}\n` } : { from: own.to, insert: `\n${text}` });
    draft.select(anchor + shift, head + shift);
  });
}

/** Moves the selected lines up, and keeps list numbers in order. */
export const moveLineUp: StateCommand = editCommand((draft) => moveLines(draft, -1), 'move.line');
/** Moves the selected lines down, and keeps list numbers in order. */
export const moveLineDown: StateCommand = editCommand((draft) => moveLines(draft, 1), 'move.line');
/** Copies the selected lines, stays on the upper copy, and keeps list numbers in order. */
export const copyLineUp: StateCommand = editCommand((draft) => copyLines(draft, -1), 'input.copyline');
/** Copies the selected lines, goes to the lower copy, and keeps list numbers in order. */
export const copyLineDown: StateCommand = editCommand((draft) => copyLines(draft, 1), 'input.copyline');
