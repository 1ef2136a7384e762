import { hostMark, isText, type Key, literalMark } from '../base/notation.ts';
import { recordKeys, typeLiterally } from '../commands/insert.ts';
import { editingKeys, insertModeKeys } from '../commands/insert-keys.ts';
import { expandAbbreviation } from '../context/mapped-keys.ts';
import type { Insertion } from '../context/modes.ts';
import { finish, type Reading } from '../context/reading.ts';
import { runEmbeddedCommand } from '../ex/prompt.ts';
import type { Machine } from './machine.ts';

/** Whether something has to see each typed character, which the browser then cannot be left to type. */
export const watchesTyping = ({ settings: { events, indenter } }: Machine): boolean =>
  !!indenter || (!!events && ['InsertCharPre', 'TextChangedI', 'CursorMovedI'].some((event) => events.has(event)));

/** A typed character, or what an `InsertCharPre` autocommand makes of it. */
function typedText({ settings }: Machine, key: Key): string {
  if (key[0] === literalMark || !settings.events?.has('InsertCharPre')) return key.replace(literalMark, '');
  const { variables } = settings.script;
  return variables.with({ char: key }, () => {
    settings.events?.fire('InsertCharPre');
    return `${variables.get('v:char')}`;
  });
}

/** Reads and runs one key of insert or replace mode. */
export function* insertKey(vim: Machine, insertion: Insertion): Reading {
  const key = yield 'i';
  const isPressed = vim.pressedKey === key && !vim.input.isNested && !vim.input.waiting.length;
  const typed = (): string => vim.slice(Math.max(Math.min(insertion.start, vim.cursor), vim.line().from), vim.cursor);
  if (key[0] !== literalMark && expandAbbreviation(vim, 'i', typed, key)) return;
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
    if (isPressed && vim.mode === 'insert' && !watchesTyping(vim)) vim.keyIsUnused = true;
    else typeLiterally(vim, insertion, typedText(vim, key));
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
