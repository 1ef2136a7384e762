import { fail } from '@markeys/vimscript';
import { isText, type Key, keysToText, literalMark, textToKeys } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import type { Context } from '../context/context.ts';
import type { Action, Definitions } from '../context/definitions.ts';
import { awaitEditing } from '../context/editing.ts';
import type { Reading } from '../context/reading.ts';
import { emptyErrors, fetchAhead, isRegister, writeRegister } from '../context/registers.ts';
import { readExpression, windowKey } from './command-line.ts';
import { selectAgain } from './visual.ts';

function* repeatChange(vim: Context, typed: VimInput): Reading {
  const { lastChange, changeBeforeInsert } = vim.memory;
  const change = (vim.pausedInsert && lastChange?.insertion ? changeBeforeInsert : lastChange) ?? fail();
  const { keys, input, size, insertion, skipped } = change;
  const { count, hasCount } = typed.hasCount && !size ? typed : input;
  // Repeating a put from a numbered register takes the next one.
  const register = /[1-8]/.test(input.register) ? `${Number(input.register) + 1}` : input.register || typed.register;
  yield* fetchAhead(vim, `."${register}${keys.join('')}`);
  const { marks, doc } = vim;
  const { lastVisual, lastVisualSize } = vim.memory;
  vim.input.isRepeatable = false;
  // After `$`, a block reaches the ends of its lines whatever its width was.
  if (size) selectAgain(vim, size.kind === 'block' && vim.goal === Infinity ? { ...size, columns: Infinity } : size);
  vim.repeatedWidth = size?.columns;
  const typedText = insertion ? [...insertion.keys.slice(skipped), '<Esc>'] : [];
  const done = vim.play(
    [...(register && `"${register}`), ...(hasCount ? `${count}` : ''), ...keys, ...typedText],
    false,
  );
  vim.repeatedWidth = undefined;
  if (size) {
    vim.setMode('normal');
    Object.assign(vim.memory, { lastChange: change, lastVisual, lastVisualSize });
    for (const name of '<>') {
      const pos = marks.named[name] ?? 0;
      const { from, to } = vim.lineNumbered(doc.lineAt(pos).number);
      vim.setMarks({ [name]: Math.min(to, from + pos - doc.lineAt(pos).from) });
    }
  }
  if (!done) fail();
}

function* record(vim: Context): Reading {
  const { recording } = vim;
  if (recording) {
    vim.recording = undefined;
    const text = keysToText(recording.keys.slice(0, recording.lastTaken));
    writeRegister(recording.register, { text: vim.pausedInsert ? text.replace(/\x0f$/, '') : text, kind: 'char' });
    return;
  }
  const register = yield 'key';
  if (/^[:/?]$/.test(register)) return vim.input.prepend([register, windowKey], false);
  vim.recording = /^[a-zA-Z\d"]$/.test(register) ? { register, keys: [], lastTaken: 0 } : fail();
}

let lastRead = { text: '', keys: [] as Key[] };

/** A macro that calls itself, or is called for each line, is read once. */
function keysOfMacro(text: string): readonly Key[] {
  if (text !== lastRead.text) lastRead = { text, keys: textToKeys(text) };
  return lastRead.keys;
}

function* playMacro(vim: Context, { count }: VimInput): Reading {
  const key = yield 'key';
  const name = key === '@' ? vim.memory.lastMacro || fail('E748: No previously used register') : key;
  if (!isRegister(name) || /[%#]/.test(name)) fail(isText(name) ? `E354: Invalid register name: '${name}'` : '');
  if (key === '=') yield* readExpression(vim);
  vim.memory.lastMacro = name;
  const { text } = vim.register(name);
  if (!text && emptyErrors[name]) fail(emptyErrors[name]);
  const keys = name === ':' ? [':', '<C-u>', literalMark + text, '<CR>'] : keysOfMacro(text);
  // A count that is too large for the limit may still end early, at the first command that fails.
  const now = Math.min(count, Math.ceil(1000 / (keys.length || 1)));
  vim.allowance.spend(keys.length * now || now);
  if (count > now) vim.input.prepend([...`${count - now}`, '@', name], false);
  for (let left = now; left > 0; left--) vim.input.prepend(keys, name !== ':');
}

const undoLine: Action = (vim) => {
  const saved = vim.memory.editedLine?.lines === vim.doc.lines ? vim.memory.editedLine : fail();
  const { from, to, text } = vim.doc.line(saved.number);
  const column = vim.line().from === from ? vim.cursor - from : 0;
  vim.cursor = from + Math.min(saved.column, text.length);
  vim.replace(from, to, saved.text);
  vim.cursor = from + Math.min(saved.column, saved.text.length);
  vim.memory.editedLine = { ...saved, text, column };
  vim.input.isRepeatable = false;
};

const inTime = (direction: number): Action =>
  function* (vim: Context, { count }: VimInput): Reading {
    if (vim.memory.undoTree.hasBranches) (yield* awaitEditing(vim)).travelInTime(vim, direction * count);
    else vim.travel(direction < 0, count);
  };

/** Repeating, macros and undo. */
export const repeatCommands: Definitions = {
  actions: {
    '.': repeatChange,
    q: record,
    '@': playMacro,
    u: (vim, { count }) => vim.travel(true, count),
    '<C-r>': (vim, { count }) => vim.travel(false, count),
    '<Undo>': 'u',
    'g-': inTime(-1),
    'g+': inTime(1),
    U: undoLine,
  },
  visualActions: { q: record, '@': playMacro },
};
