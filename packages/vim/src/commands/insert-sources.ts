import { isText, type Key, keysToText, literalMark, textToKeys } from '../base/notation.ts';
import type { Context } from '../context/context.ts';
import { awaitEditing } from '../context/editing.ts';
import type { Insertion } from '../context/modes.ts';
import { type Reading, readLiteral } from '../context/reading.ts';
import { fetchRegister } from '../context/registers.ts';
import { readExpression } from './command-line.ts';
import { type InsertCommand, insertText, recordKeys, typeLiterally } from './insert.ts';
import { lineBy } from './motions.ts';

function copyFromLine(by: number): InsertCommand {
  return (vim, insertion) => {
    const line = lineBy(vim, by, true);
    const char = line.from !== vim.line().from && vim.char(vim.atColumn(line, vim.cell().left));
    if (char) typeLiterally(vim, insertion, char);
  };
}

/** Reads a digraph. */
export function* readDigraph(vim: Context): Reading<string> {
  return yield* (yield* awaitEditing(vim)).readDigraph(vim);
}

function* quoted(vim: Context, insertion: Insertion): Reading {
  typeLiterally(vim, insertion, yield* readLiteral(vim.input));
}

/** Types a register. `how` is the key between `<C-r>` and its name, if there is one. */
function* typeRegister(vim: Context, insertion: Insertion, name: string, how = ''): Reading {
  if (name === '=') yield* readExpression(vim);
  const { text, kind } = yield* fetchRegister(vim, name, true);
  // The system clipboard's text goes in as it is.
  if (/[op]/.test(how) || /[+*]/.test(name)) {
    if (how && kind === 'line') {
      (yield* awaitEditing(vim)).putLines(vim, text, how === '<C-p>');
      return recordKeys(vim, insertion, '<C-r>', how, name);
    }
    insertText(vim, text);
    return recordKeys(vim, insertion, literalMark + text);
  }
  // `.` takes what its own change has deleted.
  if (name === '-' && !how) {
    insertText(vim, text);
    return recordKeys(vim, insertion, '<C-r>', name);
  }
  // As if typed, so line breaks bring their indent.
  const keys: Key[] = [];
  for (const key of textToKeys(text)) {
    const char = isText(key) ? key : how && !/^<(Tab|C-j)>$/.test(key) && keysToText([key]);
    keys.push(char ? (keys.at(-1)?.[0] === literalMark ? keys.pop() : literalMark) + char : key);
  }
  vim.play(keys, false);
}

/** The insert-mode keys that type text from elsewhere: registers, other lines and words, numbers and digraphs. */
export const textSourceKeys: Readonly<Record<Key, InsertCommand>> = {
  *'<C-r>'(vim, insertion): Reading {
    const key = yield 'key';
    const how = /^<C-[rop]>$/.test(key) ? key : '';
    yield* typeRegister(vim, insertion, how ? yield 'key' : key, how);
  },
  '<C-a>': (vim, insertion) => typeRegister(vim, insertion, '.'),
  '<C-e>': copyFromLine(1),
  '<C-y>': copyFromLine(-1),
  '<C-v>': quoted,
  '<C-q>': quoted,
  *'<C-k>'(vim, insertion): Reading {
    typeLiterally(vim, insertion, yield* readDigraph(vim));
  },
};
