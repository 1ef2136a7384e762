import type { ChangeSpec } from '@codemirror/state';
import { rewrite } from '@markeys/text-edits';
import { byteLength, dictionaryOf, type Interpreter, indexOfByte, toDisplay, type Value } from '@markeys/vimscript';
import { type BuiltIns, call, isTheBuffer, lineNumber, takes } from '@markeys/vimscript/built-ins';
import { characters, indentOf } from '../../base/columns.ts';
import { repeatText } from '../../base/limits.ts';
import type { Context } from '../../context/context.ts';
import { visualRegion } from '../../context/region.ts';
import { visibly } from '../../ex/lines.ts';

/** A line break in a line is a NUL in Vim. */
const linesOf = (text: Value): string[] =>
  (Array.isArray(text) ? text : [text]).map((line) => toDisplay(line).replaceAll('\n', '\0'));

/** Edits as these functions do: the cursor and the marks `[` and `]` keep their columns, in the lines that `shift` gives. */
function keepingCursor(vim: Context, changes: ChangeSpec, shift = (number: number): number => number): void {
  const later = (pos: number): (() => number) => {
    const { number, from } = vim.line(pos);
    return () => (({ from: start, to }) => Math.min(to, start + pos - from))(vim.lineNumbered(shift(number)));
  };
  const [cursor, first, last] = [later(vim.cursor), later(vim.marks.named['['] ?? 0), later(vim.marks.named[']'] ?? 0)];
  vim.edit(changes);
  vim.cursor = vim.insertion || vim.visualKind ? cursor() : vim.onCharacter(cursor());
  vim.setMarks({ '[': first(), ']': last() });
}

function appendLines(vim: Context, after: number, lines: readonly string[]): boolean {
  if (after < 0 || after > vim.doc.lines) return true;
  const text = lines.join('\n');
  const change = after ? { from: vim.doc.line(after).to, insert: `\n${text}` } : { from: 0, insert: `${text}\n` };
  if (lines.length) keepingCursor(vim, change, (number) => (number > after ? number + lines.length : number));
  return false;
}

function setLines(vim: Context, first: number, lines: readonly string[]): boolean {
  if (first < 1 || first > vim.doc.lines + 1) return true;
  const count = Math.min(lines.length, vim.doc.lines - first + 1);
  const changes = lines.slice(0, count).map((text, index) => {
    const line = vim.doc.line(first + index);
    return rewrite(line.from, line.text, text);
  });
  if (count) keepingCursor(vim, changes);
  return appendLines(vim, vim.doc.lines, lines.slice(count));
}

function deleteLines(vim: Context, first: number, last: number): boolean {
  if (first < 1 || first > vim.doc.lines || last < first) return true;
  const [{ from }, { to }] = [vim.doc.line(first), vim.lineNumbered(last)];
  const change = to < vim.doc.length ? { from, to: to + 1 } : { from: Math.max(0, from - 1), to };
  keepingCursor(vim, change, (number) => (number > last ? number - (last - first + 1) : Math.min(number, first)));
  return false;
}

/** The functions that change and measure the text. */
export function textFunctions(vim: Context): BuiltIns {
  const append = (script: Interpreter, after: Value, text: Value): boolean =>
    appendLines(vim, lineNumber(script, after), linesOf(text));
  const setline = (script: Interpreter, first: Value, text: Value): boolean =>
    setLines(vim, lineNumber(script, first), linesOf(text));
  const counts = (text: string): [number, number, number] => [
    byteLength(text),
    characters(text).length,
    text.match(/\S+/g)?.length ?? 0,
  ];
  return {
    append: takes('vv', append),
    setline: takes('vv', setline),
    appendbufline: takes('vvv', (script, buffer, after, text) => !isTheBuffer(buffer) || append(script, after, text)),
    setbufline: takes('vvv', (script, buffer, first, text) => !isTheBuffer(buffer) || setline(script, first, text)),
    getbufline: takes('vv?v', (script, buffer, first, last = first) =>
      isTheBuffer(buffer) ? call(script, 'getline', [first, last]) : [],
    ),
    getbufoneline: takes('vv', (script, _buffer, line) => call(script, 'getline', [line])),
    deletebufline: takes(
      'vv?v',
      (script, buffer, first, last = first) =>
        !isTheBuffer(buffer) || deleteLines(vim, lineNumber(script, first), lineNumber(script, last)),
    ),
    indent: takes('v', (script, line) => {
      const text = script.host.line?.(lineNumber(script, line));
      return text === undefined ? -1 : vim.width(indentOf(text));
    }),
    shiftwidth: takes('?n', () => vim.options.shiftwidth || vim.options.tabstop),
    strwidth: takes('s', (_, text) => vim.width(text.replaceAll('\t', ' '))),
    strdisplaywidth: takes(
      's?n',
      (_, text, column = 0) =>
        vim.width(repeatText(' ', column) + text.replace(/[^\t]+/g, visibly)) - Math.max(0, column),
    ),
    charclass: takes('s', (_, char) => Math.min(2, vim.classOf(characters(char)[0] ?? ''))),
    line2byte: takes('v', (script, line) => {
      const number = lineNumber(script, line);
      if (number < 1 || number > vim.doc.lines + 1) return -1;
      return number > vim.doc.lines
        ? byteLength(`${vim.doc}`) + 2
        : byteLength(vim.slice(0, vim.doc.line(number).from)) + 1;
    }),
    byte2line: takes('n', (_, byte) =>
      byte < 1 || byte > byteLength(`${vim.doc}`) + 1 ? -1 : vim.line(indexOfByte(`${vim.doc}`, byte - 1)).number,
    ),
    wordcount: takes('', () => {
      const [bytes, chars, words] = counts(vim.doc.length ? `${vim.doc}\n` : '');
      const { from, to } = vim.visualKind ? visualRegion(vim) : { from: 0, to: vim.next(vim.cursor) };
      const part = counts(vim.slice(from, to)).map((count, index) => [
        `${vim.visualKind ? 'visual' : 'cursor'}_${['bytes', 'chars', 'words'][index]}`,
        count,
      ]);
      return dictionaryOf({ bytes, chars, words, ...Object.fromEntries(part) });
    }),
  };
}
