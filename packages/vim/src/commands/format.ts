import type { ChangeSpec, Line } from '@codemirror/state';
import { rewrite } from '@markeys/text-edits';
import { indentOf } from '../base/columns.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Region } from '../context/definitions.ts';
import { linesOf } from '../context/region.ts';

// Vim's own formatting, not the Markdown fill: it keeps runs of spaces, and formats exactly the lines that it is given.

/** What a line starts with: its quote marks, then a list marker, each with the blanks after it. */
function leaderOf({ text }: Line): { quotes: string; marker: string; isEmpty: boolean } {
  const [all, quotes = '', marker = ''] = /^((?:[ \t]*>)*[ \t]*)((?:\d+[.)]|[-*+])[ \t]+(?=\S)|[-*+][ \t]*$)?/.exec(
    text,
  ) as RegExpExecArray;
  return { quotes, marker, isEmpty: all.length === text.length };
}

function paragraphs(lines: readonly Line[]): Line[][] {
  const found: Line[][] = [];
  let depth = -1;
  for (const line of lines) {
    const { quotes, marker, isEmpty } = leaderOf(line);
    const quoted = isEmpty ? -1 : quotes.split('>').length;
    if (!isEmpty && (marker || quoted !== depth)) found.push([]);
    if (!isEmpty) found.at(-1)?.push(line);
    depth = quoted;
  }
  return found;
}

/** The changes to the blanks between a paragraph's words that fill it to `textwidth`. */
function fill(vim: Context, lines: readonly Line[]): ChangeSpec[] {
  const first = lines[0] as Line;
  const { quotes, marker } = leaderOf(first);
  const indent = indentOf(quotes);
  const lead = vim.blanks(vim.width(indent)) + quotes.slice(indent.length);
  const prefix = quotes.includes('>')
    ? lead + ' '.repeat(vim.width(lead + marker) - vim.width(lead))
    : vim.blanks(vim.width(lead + marker));
  const changes: ChangeSpec[] = [rewrite(first.from, quotes, lead)];
  let filled = lead + marker;
  let end = -1;
  for (const line of lines) {
    const start = leaderOf(line).quotes.length + (line === first ? marker.length : 0);
    for (const { 0: word, index } of line.text.slice(start).matchAll(/[^ \t]+/g)) {
      const from = line.from + start + index;
      const old = end < 0 ? '' : vim.slice(end, from);
      let gap = old.replace(/\n.*/, '');
      if (old.includes('\n') && word[0] !== ')') gap ||= vim.options.joinspaces && /[.!?]$/.test(filled) ? '  ' : ' ';
      const breaks = end >= 0 && vim.width(filled + gap + word) > (vim.options.textwidth || 79);
      if (end >= 0) changes.push(rewrite(end, old, breaks ? `\n${prefix}` : gap));
      filled = (breaks ? prefix : filled + gap) + word;
      end = from + word.length;
    }
  }
  return changes;
}

function format(vim: Context, region: Region, keepsCursor: boolean): void {
  const lines = linesOf(vim, region);
  const rest = vim.doc.length - (lines.at(-1) as Line).to;
  vim.cursor = region.origin;
  vim.edit(paragraphs(lines).flatMap((paragraph) => fill(vim, paragraph)));
  // After a motion that ended at the start of a line, that line is where `.` should carry on.
  if (!keepsCursor) vim.cursor = vim.firstNonBlank(vim.line(vim.doc.length - rest + Number(!!region.stopsShort)));
  vim.setMarks({ '[': region.start, ']': vim.firstNonBlank(vim.line(vim.doc.length - rest)) });
}

/** Formatting text. */
export const formatCommands: Definitions = {
  operators: { gq: (vim, region) => format(vim, region, false), gw: (vim, region) => format(vim, region, true) },
};
