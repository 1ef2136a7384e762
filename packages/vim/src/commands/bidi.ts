import { Direction } from '@codemirror/view';
import type { Context } from '../context/context.ts';

const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/**
 * Where so many arrow keys lead from the cursor, to the right if positive, in a line that runs right to left in whole or
 * in part. With `isCaret` the cursor stands between characters. Undefined in any other line, and for keys not typed.
 */
export function byArrows(vim: Context, count: number, isCaret: boolean): number | undefined {
  const line = vim.line();
  if (!vim.input.wasTyped || (!rightToLeft.test(line.text) && vim.host.textDirection !== Direction.RTL))
    return undefined;
  const { view } = vim;
  const base = view.textDirectionAt(line.from);
  const step = base === Direction.RTL ? -count : count;
  if (isCaret) {
    const { head } = view.moveByChar(view.state.selection.main, step > 0);
    return vim.line(head).from === line.from ? head : vim.cursor;
  }
  const order = view.bidiSpans(line).flatMap(({ from, to, dir }) => {
    const starts: number[] = [];
    for (let at = line.from + from; at < line.from + to; at = vim.next(at)) starts.push(at);
    return dir === base ? starts : starts.reverse();
  });
  return order[Math.max(0, Math.min(order.length - 1, order.indexOf(vim.onCharacter(vim.cursor)) + step))];
}
