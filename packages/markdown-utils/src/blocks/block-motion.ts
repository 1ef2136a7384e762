import type { Line, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { itemAt } from '../lists/item.ts';
import { blocksIn } from '../syntax/tree.ts';
import { edgeOfRun, filledLine, isQuoted, lineBeside, lineMet, stepParagraph } from './paragraph-motion.ts';

const isEmpty = ({ text }: Line): boolean => !text.trim();

/** The whole lines of the list that a position is in, with any lists of other markers next to it. */
export function listAround(doc: Text, pos: number): Span | undefined {
  const line = lineMet(doc, doc.lineAt(pos).to, -1);
  if (!line || !itemAt(doc, line.from)) return undefined;
  const edge = (direction: 1 | -1): number => {
    let last = line;
    for (let next: Line | undefined = line; next && itemAt(doc, next.from); ) {
      last = next;
      next = filledLine(doc, lineBeside(doc, next, direction), direction);
    }
    return direction > 0 ? Math.min(last.to + 1, doc.length) : last.from;
  };
  return { from: edge(-1), to: edge(1) };
}

/** Steps over a block: a heading, a rule, code, a whole list or quote, or else a paragraph. */
export function stepBlock(doc: Text, pos: number, direction: 1 | -1): number {
  const line = lineMet(doc, pos, direction, isEmpty);
  if (!line) return direction > 0 ? doc.length : 0;
  const [whole] = blocksIn(doc, line, /Heading\d$|^(FencedCode|CodeBlock|HorizontalRule)$/);
  const list = whole?.name === 'FencedCode' || !itemAt(doc, line.from) ? undefined : listAround(doc, line.from);
  if (list) return direction > 0 ? list.to : list.from;
  if (isQuoted(line) && whole?.name !== 'FencedCode') return edgeOfRun(doc, line, direction, isQuoted);
  if (!whole) return stepParagraph(doc, pos, direction);
  return direction > 0 ? Math.min(whole.to + 1, doc.length) : doc.lineAt(whole.from).from;
}

/** Steps over lines with no empty one among them, whatever they are. */
export function stepTextBlock(doc: Text, pos: number, direction: 1 | -1): number {
  const own = doc.lineAt(pos);
  const line = direction < 0 && pos > own.from && !isEmpty(own) ? own : lineMet(doc, pos, direction, isEmpty);
  if (!line) return direction > 0 ? doc.length : 0;
  return edgeOfRun(doc, line, direction, (next) => !isEmpty(next));
}
