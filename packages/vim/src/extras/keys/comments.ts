import type { Line } from '@codemirror/state';
import { indentOf } from '../../base/columns.ts';
import { copiedIndent } from '../../commands/insert.ts';
import type { Context } from '../../context/context.ts';

/** One item of the `comments` option. */
interface Part {
  readonly flags: string;
  readonly text: string;
  readonly next?: Part;
}

/** The marks of a comment at the start of a line, with the blanks round them. */
export interface Leader {
  readonly text: string;
  readonly part: Part;
  /** Where its last mark starts. */
  readonly markAt: number;
}

function partsOf(vim: Context): Part[] {
  const items: string[] = `${vim.option('comments')}`.match(/(?:\\.|[^,])+/g) ?? [];
  const parts: Part[] = [];
  for (const item of items.reverse()) {
    const [, flags = '', text = ''] = /^(.*?):(.*)/.exec(item) ?? [];
    parts.unshift({ flags, text: text.replace(/\\,/g, ','), next: parts[0] });
  }
  return parts;
}

/** The leader of a line, if it has one. `isAbove` is for `O`. */
export function leaderOf(vim: Context, line: string, isAbove = false): Leader | undefined {
  const parts = partsOf(vim).filter(({ flags }) => !(isAbove && flags.includes('O')));
  let leader: Leader | undefined;
  for (let at = indentOf(line).length; !leader || leader.part.flags.includes('n'); at = leader.text.length) {
    const fits = ({ flags, text }: Part): boolean => {
      const mark = text.trimStart();
      const hasBlanks =
        (mark === text || /[ \t]/.test(line.charAt(at - 1))) &&
        !(flags.includes('b') && /\S/.test(line.charAt(at + mark.length)));
      return !!mark && line.startsWith(mark, at) && hasBlanks && (!leader || flags.includes('n'));
    };
    const first = parts.find(fits);
    // The end of a comment may start as its middle does.
    const part =
      first?.flags.includes('m') && first.next && fits(first.next) && first.next.text.length > first.text.length
        ? first.next
        : first;
    if (!part) break;
    const end = at + part.text.trimStart().length;
    leader = { part, markAt: at, text: line.slice(0, end) + indentOf(line.slice(end)) };
  }
  return leader;
}

/** What the line after one with a leader starts with, or with `isAbove` the line before it. */
export function continuation(vim: Context, line: string, { text, part, markAt }: Leader, isAbove = false): string {
  const { flags, next } = part;
  const spaced = (mark: string, isNeeded: boolean): string => (isNeeded && !/\s$/.test(mark) ? `${mark} ` : mark);
  const offset = Number(/-?\d+/.exec(flags) ?? 0);
  if (flags.includes('f'))
    return vim.options.autoindent || markAt ? vim.blanks(vim.width(text)) : ' '.repeat(vim.width(text));
  if (flags.includes('e')) {
    const middle = partsOf(vim).find((each) => each.next?.text === part.text && each.flags.includes('m'));
    if (isAbove && middle) return spaced(text.slice(0, markAt) + middle.text, true);
    const start = partsOf(vim).find((each) => each.next?.next?.text === part.text);
    return vim.options.autoindent
      ? vim.blanks(Math.max(0, vim.width(indentOf(text)) - Number(/-?\d+/.exec(start?.flags ?? '') ?? 0)))
      : '';
  }
  const middle = flags.includes('s') ? next : flags.includes('m') ? part : undefined;
  const isOver = middle?.next && line.includes(middle.next.text, text.length);
  if ((isOver && !isAbove) || (isAbove && flags.includes('s'))) return copiedIndent(vim, line);
  if (!middle || middle === part) return spaced(text, flags.includes('b'));
  const shift = flags.includes('r') ? vim.width(part.text) - vim.width(middle.text) : offset;
  const start = vim.blanks(Math.max(0, vim.width(text.slice(0, markAt)) + shift)) + middle.text;
  const gap = text.slice(markAt + part.text.length);
  return spaced(
    start + (gap.includes('\t') ? gap : ' '.repeat(Math.max(0, vim.width(text) - vim.width(start)))),
    !!gap || middle.flags.includes('b'),
  );
}

/** Whether a line with the `second` leader carries on the paragraph of one with the `first`. */
export function isSameComment(line: Line, first: Leader | undefined, second: Leader | undefined): boolean {
  if (!first || first.part.flags.includes('f')) return !second;
  if (first.part.flags.includes('e')) return false;
  if (first.part.flags.includes('s')) return line.length > first.text.length && !!second?.part.flags.includes('m');
  return first.text.replace(/\s/g, '') === second?.text.replace(/\s/g, '');
}

/** The comment that a line ends in, which may start after other text. */
export function lastComment(vim: Context, line: string): Leader | undefined {
  let found = leaderOf(vim, line);
  for (const { index } of line.matchAll(/(?<=\s)[^\w\s]/g)) {
    const later = leaderOf(vim, line.slice(index));
    if (later && !/[fm]/.test(later.part.flags))
      found = { ...later, markAt: index + later.markAt, text: line.slice(0, index) + later.text };
  }
  return found;
}
