import { keywordRanges } from '@markeys/patterns';
import { type Key, literalMark } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import type { Insertion } from '../context/modes.ts';
import { type Reading, readChar, readLiteral } from '../context/reading.ts';
import { fetchRegister } from '../context/registers.ts';
import { readExpression } from './command-line.ts';
import { deleteBack, type InsertCommand, recordKeys, typeLiterally } from './insert.ts';
import { lineBy } from './motions.ts';

/** How far from the cursor `<C-n>` looks for words. */
const completionReach = 100_000;
/** The second character of a digraph, and the accent that it stands for. */
const accents: Readonly<Record<string, string>> = {
  '!': '\u0300',
  "'": '\u0301',
  '>': '\u0302',
  '?': '\u0303',
  '-': '\u0304',
  ':': '\u0308',
  '<': '\u030c',
  ',': '\u0327',
};

function copyFromLine(by: number): InsertCommand {
  return (vim, insertion) => {
    const line = lineBy(vim, by, true);
    const char = line.from !== vim.line().from && vim.char(vim.atColumn(line, vim.cell().left));
    if (char) typeLiterally(vim, insertion, char);
  };
}

function complete(direction: number): InsertCommand {
  return (vim, insertion) => {
    const { cursor } = vim;
    if (insertion.completion?.end !== cursor) {
      const keyword = new RegExp(`[${keywordRanges(vim.options.iskeyword)}]+`, 'gu');
      const before = vim.slice(Math.max(0, cursor - completionReach), cursor).match(keyword) ?? [];
      const typed = (vim.classAt(vim.along(cursor, -1)) > 1 && cursor > vim.line().from && before.pop()) || '';
      const all = [...(vim.slice(cursor, cursor + completionReach).match(keyword) ?? []), ...before];
      const fold = (word: string): string =>
        vim.options.ignorecase && !/\p{Lu}/u.test(typed) ? word.toLowerCase() : word;
      const found = (direction > 0 ? all : all.reverse()).filter(
        (word) => word !== typed && fold(word).startsWith(typed),
      );
      const words = [...new Set(found)];
      insertion.completion = { words: [typed, ...(direction > 0 ? words : words.reverse())], index: 0, end: cursor };
    }
    const { completion } = insertion;
    const old = completion.words[completion.index] as string;
    completion.index = (completion.index + direction + completion.words.length) % completion.words.length;
    deleteBack(vim, insertion, cursor - old.length);
    recordKeys(vim, insertion, ...Array.from(old, () => '<BS>'));
    typeLiterally(vim, insertion, completion.words[completion.index] as string);
    completion.end = vim.cursor;
  };
}

function* quoted(vim: Context, insertion: Insertion): Reading {
  const first = yield* readLiteral();
  const [radix, length] = { u: [16, 4], U: [16, 8], x: [16, 2], o: [8, 3] }[first] ?? (/\d/.test(first) ? [10, 3] : []);
  let digits = radix === 10 ? first : '';
  while (length && digits.length < length) {
    const key = yield 'key';
    if (key.length > 1 || Number.isNaN(Number.parseInt(key, radix))) {
      vim.input.prepend([key], false);
      break;
    }
    digits += key;
  }
  const code = Number.parseInt(digits, radix);
  typeLiterally(vim, insertion, code <= 0x10ffff && (code & ~0x7ff) !== 0xd800 ? String.fromCodePoint(code) : first);
}

function* typeRegister(vim: Context, name: string, literally: boolean): Reading {
  if (name === '=') yield* readExpression(vim);
  const { text } = yield* fetchRegister(vim, name, true);
  // As if typed, so line breaks bring their indent; but the system clipboard's text goes in as it is.
  const pieces = literally || /[+*]/.test(name) ? [text] : text.split(/([\n\t\b])/).filter(Boolean);
  const keys = pieces.map(
    (piece) => (!literally && { '\n': '<C-j>', '\t': '<Tab>', '\b': '<BS>' }[piece]) || literalMark + piece,
  );
  vim.play(keys, false);
}

/** The insert-mode keys that type text from elsewhere: registers, other lines and words, numbers and digraphs. */
export const textSourceKeys: Readonly<Record<Key, InsertCommand>> = {
  *'<C-r>'(vim): Reading {
    const key = yield 'key';
    const isModifier = /^<C-[rop]>$/.test(key);
    yield* typeRegister(vim, isModifier ? yield 'key' : key, isModifier && key !== '<C-r>');
  },
  '<C-a>': (vim) => typeRegister(vim, '.', false),
  '<C-e>': copyFromLine(1),
  '<C-y>': copyFromLine(-1),
  '<C-n>': complete(1),
  '<C-p>': complete(-1),
  '<C-v>': quoted,
  '<C-q>': quoted,
  *'<C-k>'(vim, insertion): Reading {
    const [base, accent] = [yield* readChar(), yield* readChar()];
    const composed = (base + accents[accent]).normalize();
    typeLiterally(vim, insertion, composed.length === 1 ? composed : base + accent === 'ss' ? 'ß' : accent);
  },
};
