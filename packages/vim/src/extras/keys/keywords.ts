import { keywordRanges } from '@markeys/patterns';
import { characters } from '../../base/columns.ts';
import { literalMark } from '../../base/notation.ts';
import { deleteBack, insertText, recordKeys } from '../../commands/insert.ts';
import type { Context } from '../../context/context.ts';
import type { Candidate, Completion, Insertion } from '../../context/modes.ts';

/** How far from the cursor candidates are looked for. */
const reach = 100_000;

/** The source of an expression for one character of a keyword. */
export const keywordSyntax = (vim: Context): string => `[${keywordRanges(vim.options.iskeyword)}]`;

/** The text round what is being completed, from the cursor on and then from the top. */
export const textAround = (vim: Context, start: number): string =>
  `${vim.slice(vim.cursor, vim.cursor + reach)}\n\n${vim.slice(Math.max(0, start - reach), start)}`;

/** The texts that start with what was typed and add to it. Of equal ones, the first in a direction stays. */
export function candidatesAmong(vim: Context, texts: string[], typed: string, direction: number): Candidate[] {
  const { ignorecase, smartcase, infercase } = vim.options;
  const ignoresCase = ignorecase && !(smartcase && !infercase && /\p{Lu}/u.test(typed));
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  const ordered = <Item>(items: Item[]): Item[] => (direction > 0 ? items : items.reverse());
  const found = texts.filter((text) => text !== typed && text.length > 1 && fold(text).startsWith(fold(typed)));
  return ordered([...new Set(ordered(found))]).map((word) => ({ word }));
}

/** Where the keyword before the cursor starts. */
export function keywordStart(vim: Context): number {
  let start = vim.cursor;
  while (start > vim.line().from && vim.classAt(vim.previous(start)) > 1) start = vim.previous(start);
  return start;
}

/** The keywords of a text, or of the document, that complete the one before the cursor. */
export function keywordCompletion(vim: Context, direction: number, text?: string): Completion {
  const start = keywordStart(vim);
  const typed = vim.slice(start, vim.cursor);
  const keyword = `${keywordSyntax(vim)}+`;
  // What follows the cursor in the same word is no word of its own.
  const source = text ?? textAround(vim, start).replace(new RegExp(`^${typed ? keyword : ''}`, 'u'), '');
  const words = source.match(new RegExp(keyword, 'gu')) ?? [];
  return { start, typed, candidates: candidatesAmong(vim, [...words], typed, direction), index: -1 };
}

/** Puts a text in place of what is being completed. */
export function completeWith(vim: Context, insertion: Insertion, { start }: Completion, text: string): void {
  const erased = characters(vim.slice(start, vim.cursor)).map(() => '<BS>');
  const begun = insertion.start;
  deleteBack(vim, insertion, start);
  insertText(vim, text);
  insertion.start = Math.min(begun, vim.cursor);
  recordKeys(vim, insertion, ...erased, literalMark + text);
}

/** Chooses the next candidate in a direction. After the last comes what was typed. */
export function chooseNext(completion: Completion, direction: number): string {
  const size = completion.candidates.length + 1;
  completion.index = ((completion.index + 1 + direction + size) % size) - 1;
  return completion.candidates[completion.index]?.word ?? completion.typed;
}
