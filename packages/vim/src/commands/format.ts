import type { Line } from '@codemirror/state';
import { type FillStyle, fillPassage, type Passage, rewrite, type Word } from '@markeys/text-edits';
import { indentOf } from '../base/columns.ts';
import type { Context } from '../context/context.ts';
import type { Definitions, Region } from '../context/definitions.ts';
import { linesOf } from '../context/region.ts';

/** What a line starts with, by Vim's default `comments` and `formatlistpat`: `>` marks, then a list marker. */
function leaderOf({ text }: Line): { quotes: string; marker: string; isEmpty: boolean } {
  const [all, quotes = '', marker = ''] = /^((?:[ \t]*>)*[ \t]*)((?:\d+[.)]|[-*+])[ \t]+(?=\S)|[-*+][ \t]*$)?/.exec(
    text,
  ) as RegExpExecArray;
  return { quotes, marker, isEmpty: all.length === text.length };
}

/** The paragraphs of plain text. */
function plainPassages(vim: Context, lines: readonly Line[]): Passage[] {
  const found: { words: Word[]; prefix: string }[] = [];
  let depth = -1;
  for (const line of lines) {
    const { quotes, marker, isEmpty } = leaderOf(line);
    const quoted = isEmpty ? -1 : quotes.split('>').length;
    if (!isEmpty && (marker || quoted !== depth))
      found.push({ words: [], prefix: quotes + ' '.repeat(vim.width(quotes + marker) - vim.width(quotes)) });
    const start = quotes.length + marker.length;
    for (const { 0: word, index } of line.text.slice(start).matchAll(/[^ \t]+/g))
      found.at(-1)?.words.push({ from: line.from + start + index, to: line.from + start + index + word.length });
    depth = quoted;
  }
  return found;
}

/** Vim keeps runs of spaces. In plain text it joins a line that starts with `)` without one. */
function fillStyle(vim: Context, isPlain: boolean): FillStyle {
  const { textwidth, joinspaces } = vim.options;
  return {
    width: textwidth || 79,
    measure: (text) => vim.width(text),
    space(gap, before, after) {
      const kept = gap.replace(/\n.*/, '');
      if (kept || (isPlain && after[0] === ')')) return kept;
      return joinspaces && /[.!?]$/.test(before) ? '  ' : ' ';
    },
  };
}

function format(vim: Context, region: Region, keepsCursor: boolean): void {
  const { doc } = vim;
  const lines = linesOf(vim, region);
  const span = { from: (lines[0] as Line).from, to: (lines.at(-1) as Line).to };
  const rest = doc.length - span.to;
  const ofDialect = vim.settings.dialect.passages?.(doc, span);
  const style = fillStyle(vim, !ofDialect);
  const retabbed = (text: string): string => text.replace(/^[ \t]+/, (indent) => vim.blanks(vim.width(indent)));
  const changes = (ofDialect ?? plainPassages(vim, lines)).map(({ words, prefix }) => {
    const { from, text } = doc.lineAt((words[0] as Word).from);
    // In a language, the indentation that is there may mean something.
    const indent = ofDialect ? '' : indentOf(text);
    return [rewrite(from, indent, retabbed(indent)), fillPassage(doc, { words, prefix: retabbed(prefix) }, style)];
  });
  vim.cursor = region.origin;
  vim.edit(changes);
  // After a motion that ended at the start of a line, that line is where `.` should carry on.
  if (!keepsCursor) vim.cursor = vim.firstNonBlank(vim.line(vim.doc.length - rest + Number(!!region.stopsShort)));
  vim.setMarks({ '[': region.start, ']': vim.firstNonBlank(vim.line(vim.doc.length - rest)) });
}

/** Formatting text. */
export const formatCommands: Definitions = {
  operators: { gq: (vim, region) => format(vim, region, false), gw: (vim, region) => format(vim, region, true) },
};
