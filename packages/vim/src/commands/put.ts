import { indentOf } from '../base/columns.ts';
import { checkGrowth, repeatText } from '../base/limits.ts';
import type { VimInput, VimRegister } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Action, Definitions, Operator, Region } from '../context/definitions.ts';
import type { Reading } from '../context/reading.ts';
import { blockPart } from '../context/region.ts';
import { fetchRegister } from '../context/registers.ts';
import { remove } from './operators.ts';

/** Inserts whole lines after the line numbered `after`, which may be 0. Returns the start of the first. */
export function insertLines(vim: Context, after: number, text: string): number {
  const isLast = after >= vim.doc.lines;
  const from = isLast ? vim.doc.length : vim.doc.line(after + 1).from;
  vim.edit({ from, insert: isLast ? `\n${text.slice(0, -1)}` : text });
  const start = isLast ? from + 1 : from;
  vim.setMarks({ '[': start, ']': vim.onCharacter(start + text.length - 1) });
  return start;
}

/** Puts a block at a screen column. Unless it `isRagged`, short rows are filled up where text follows them. */
export function putBlock(vim: Context, text: string, column: number, count: number, isRagged = false): number {
  const rows = text.split('\n');
  const width = rows.reduce((widest, row) => Math.max(widest, vim.width(row)), 0);
  checkGrowth(rows.length * width * count);
  const first = vim.line().number;
  const missing = first + rows.length - 1 - vim.doc.lines;
  vim.edit({ from: vim.doc.length, insert: repeatText('\n', missing) });
  let end = 0;
  let added = 0;
  const changes = rows.map((row, index) => {
    const line = vim.doc.line(first + index);
    const part = blockPart(vim, line, column, column + 1);
    const padded = isRagged ? row : row + ' '.repeat(width - vim.width(row));
    const splitsTab = part.left < column && vim.char(part.from) === '\t';
    const body = padded.repeat(count - 1) + (part.from < line.to ? padded : row);
    const insert = ' '.repeat(column - part.left) + body + (splitsTab ? ' '.repeat(part.right - column) : '');
    end = part.from + added + insert.length;
    added += insert.length - Number(splitsTab);
    return { from: part.from, to: splitsTab ? part.to : part.from, insert };
  });
  vim.edit(changes);
  vim.cursor = vim.atColumn(vim.doc.line(first), column);
  return end;
}

/** Puts text at or after the cursor, and leaves the cursor as `p` does. Returns the position after the text. */
export function put(vim: Context, { text, kind }: VimRegister, after: boolean, count: number): number {
  const at = after ? vim.along(vim.cursor, 1) : vim.cursor;
  if (kind === 'block') return putBlock(vim, text, vim.cell(at).left, count);
  const insert = repeatText(text, count);
  if (kind === 'line') {
    const start = insertLines(
      vim,
      vim.line(vim.withFolds(vim.cursor)[after ? 'to' : 'from']).number - Number(!after),
      insert,
    );
    vim.cursor = vim.firstNonBlank(vim.line(start));
    return vim.line(start + insert.length).from;
  }
  vim.edit({ from: at, insert });
  if (text) vim.cursor = text.includes('\n') ? at : vim.previous(at + insert.length);
  return at + insert.length;
}

/** Lines moved sideways together, so that the first has the indent of the cursor's line. */
export function reindented(vim: Context, { text, kind }: VimRegister): VimRegister {
  const indentWidth = (line: string): number => vim.width(indentOf(line));
  const by = indentWidth(vim.line().text) - indentWidth(text.replace(/^\n+/, ''));
  const move = (line: string): string =>
    vim.blanks(Math.max(0, indentWidth(line) + by)) + line.slice(indentOf(line).length);
  return { kind, text: kind === 'line' ? text.replace(/[^\n]+/g, move) : text };
}

function putAction(after: boolean, variant?: 'pastIt' | 'indented'): Action {
  return function* (vim: Context, { register, count }: VimInput): Reading {
    // Even a put that fails is an undo step in Vim.
    vim.openUndoStep();
    const content = yield* fetchRegister(vim, register);
    // The last insert is typed again.
    if (register === '.')
      return void vim.play(
        [...`${count}`, after ? 'a' : 'i', '<C-a>', '<Esc>', ...(variant === 'pastIt' ? ['<Right>'] : [])],
        false,
      );
    const end = put(vim, variant === 'indented' ? reindented(vim, content) : content, after, count);
    if (variant === 'pastIt' || (vim.pausedInsert && content.kind === 'char' && !content.text.includes('\n')))
      vim.cursor = end;
  };
}

function putOver(keepsRegisters: boolean, variant?: 'pastIt' | 'indented'): Operator {
  return function* (vim: Context, region: Region, { register, count }: VimInput): Reading {
    let { text, kind } = yield* fetchRegister(vim, register, true);
    checkGrowth(text.length * count);
    const { from, to, parts } = region;
    const [lastLine, cursorLine] = [vim.line(to).number, vim.line(region.origin).number];
    const isWholeText = region.kind === 'line' && from === 0 && to === vim.doc.length;
    let after = region.kind === 'line' && to === vim.doc.length;
    remove(vim, region, keepsRegisters ? '_' : '');
    if (region.kind === 'line' && kind !== 'line') [text, kind] = [`${text}\n`, 'line'];
    else if (region.kind === 'char' && kind === 'line') {
      vim.edit({ from, insert: '\n' });
      after = true;
    } else if (region.kind === 'block' && kind === 'line' && !keepsRegisters) {
      vim.cursor = vim.doc.line(cursorLine).from;
      after = true;
    } else if (region.kind === 'block' && kind === 'char' && !text.includes('\n')) {
      const insert = text.repeat(count);
      const lines = vim.lines({ from, to: vim.doc.line(lastLine).from }).slice(1, parts.length);
      const reached = lines.filter((line) => vim.width(line.text) >= region.left);
      vim.edit(reached.map((line) => ({ from: vim.atColumn(line, region.left), insert })));
    }
    const end = put(vim, variant === 'indented' ? reindented(vim, { text, kind }) : { text, kind }, after, count);
    if (isWholeText) vim.edit({ from: 0, to: 1 });
    if (variant === 'pastIt') vim.cursor = end;
    const [start = 0, last = 0] = [vim.marks.named['['], vim.marks.named[']']];
    vim.setMarks({ '<': start, '>': last });
  };
}

/** Putting text from registers. */
export const putCommands: Definitions = {
  actions: {
    p: putAction(true),
    P: putAction(false),
    gp: putAction(true, 'pastIt'),
    gP: putAction(false, 'pastIt'),
    ']p': putAction(true, 'indented'),
    '[p': putAction(false, 'indented'),
    ']P': '[p',
    '[P': '[p',
  },
  visualOperators: {
    p: putOver(false),
    P: putOver(true),
    gp: putOver(false, 'pastIt'),
    gP: putOver(true, 'pastIt'),
    ']p': putOver(false, 'indented'),
    '[p': putOver(false, 'indented'),
    ']P': putOver(false, 'indented'),
    '[P': putOver(false, 'indented'),
  },
};
