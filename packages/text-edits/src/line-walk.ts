import { type ChangeDesc, type Line, Text } from '@codemirror/state';
import { ChangeOutline } from './change-outline.ts';

/** Visits the lines from `first` to the one numbered `last`. That is several times faster than looking each up. */
export function walkLines(doc: Text, first: Line, last: number, visit: (line: Line) => void): void {
  let { from, number } = first;
  for (const text of number === last ? [first.text] : doc.slice(from, doc.line(last).to).toJSON()) {
    const { length } = text;
    visit({ from, to: from + length, number: number++, text, length });
    from += length + 1;
  }
}

/** Says what is to change in a line, from left to right. A change may lie in further lines too. */
export type LineEdit = (line: Line, change: (change: { from: number; to: number; insert: string }) => void) => void;

/** Changes with the text that they leave. */
export interface Outcome {
  readonly changes: ChangeDesc;
  readonly doc: Text;
}

/** Text this far from a change is not built again, so that the documents before and after share it. */
const reach = 1000;

/** Walks lines and changes them, keeping nothing for each change but its place. Positions are those of `doc`. */
export function changeLines(doc: Text, first: Line, last: number, edit: LineEdit): Outcome {
  const outline = new ChangeOutline(doc.length);
  let result = doc;
  // The stretch from `start` to `done` turns into `rows`, and the `open` one after them.
  let [start, done, lastChange] = [-1, 0, 0];
  let rows: string[] = [];
  let open = '';
  let line = first;
  const change: Parameters<LineEdit>[1] = ({ from, to, insert }) => {
    if (from === to && !insert) return;
    if (start < 0) start = done = line.from;
    outline.add(from, to, insert.length);
    if (from <= line.to && !insert.includes('\n')) open += line.text.slice(done - line.from, from - line.from) + insert;
    else {
      const kept = from > line.to ? doc.sliceString(done, from) : line.text.slice(done - line.from, from - line.from);
      for (const row of (open + kept + insert).split('\n')) rows.push(row);
      open = rows.pop() as string;
    }
    done = lastChange = to;
  };
  const closeStretch = (): void => {
    const shift = result.length - doc.length;
    rows.push(open);
    if (start >= 0) result = result.replace(start + shift, done + shift, Text.of(rows));
    [start, rows, open] = [-1, [], ''];
  };
  walkLines(doc, first, last, (next) => {
    if (start >= 0 && done < next.from) {
      rows.push(open + line.text.slice(done - line.from));
      open = '';
      done = next.from;
      if (done - lastChange > reach) closeStretch();
    }
    line = next;
    edit(line, change);
  });
  closeStretch();
  return { changes: outline.finish(), doc: result };
}
