import { hostMark, isText, literalMark } from '../base/notation.ts';
import { recordKeys, typeLiterally } from '../commands/insert.ts';
import { editingKeys, insertModeKeys } from '../commands/insert-keys.ts';
import type { Insertion } from '../context/modes.ts';
import { finish, type Reading } from '../context/reading.ts';
import { runEmbeddedCommand } from '../ex/prompt.ts';
import type { Machine } from './machine.ts';

/** Expands the abbreviation that was typed just before the cursor, if there is one. */
function expandAbbreviation(vim: Machine, insertion: Insertion): void {
  if (!vim.settings.abbreviations.all.length || vim.input.isNested) return;
  const typed = vim.slice(Math.max(insertion.start, vim.line().from), vim.cursor);
  const found = vim.settings.abbreviations.all.find(({ mode, from }) => {
    const word = from.join('');
    const before = vim.classOf(typed.charAt(typed.length - word.length - 1));
    return mode === 'i' && typed.endsWith(word) && (!before || before > 1 !== vim.classOf(word) > 1);
  });
  if (found) vim.play([...found.from.map(() => '<BS>'), ...found.to], false);
}

/** Reads and runs one key of insert or replace mode. */
export function* insertKey(vim: Machine, insertion: Insertion): Reading {
  const key = yield 'i';
  const isPressed = vim.pressedKey === key && !vim.input.isNested && !vim.input.waiting.length;
  const endsWord = isText(key) ? key[0] !== literalMark && vim.classOf(key) < 2 : /^<(Esc|CR|Tab|C-o)>$/.test(key);
  if (endsWord) expandAbbreviation(vim, insertion);
  if (!/^<(Up|Down)>$/.test(key)) vim.goal = undefined;
  // The browser types plain text, so that closing brackets, autocorrect and the like work; it also replaces a selection.
  const hasSelection = insertion.hasSelection && /^<(BS|Del|CR|Tab)>$/.test(key);
  const input = { count: 1, hasCount: false, register: '', char: '', operator: '' };
  const editing = editingKeys[key];
  if (isPressed && hasSelection) vim.keyIsUnused = true;
  else if (vim.tables.insertActions.get(key)?.some((action) => action(vim, input) !== false)) {
    // What a host's command types has been noted as text.
    if (!key.startsWith(hostMark)) recordKeys(vim, insertion, key);
  } else if (isText(key)) {
    if (isPressed && vim.mode === 'insert') vim.keyIsUnused = true;
    else typeLiterally(vim, insertion, key.replace(literalMark, ''));
  } else if (editing) {
    // A bracket that the host has just closed goes with the one that opened it.
    if (editing === editingKeys['<BS>'] && insertion.keys.at(-1) === '<Left>')
      vim.edit({ from: vim.cursor, to: vim.next(vim.cursor) });
    editing(vim, insertion);
    recordKeys(vim, insertion, key);
  } else if (insertModeKeys[key]) yield* finish(insertModeKeys[key](vim, insertion));
  else if (key === '<Cmd>') yield* runEmbeddedCommand(vim);
  else vim.keyIsUnused = isPressed;
}
