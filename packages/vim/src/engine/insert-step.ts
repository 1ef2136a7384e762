import { hostMark, isText, type Key, literalMark } from '../base/notation.ts';
import { recordKeys, typeLiterally } from '../commands/insert.ts';
import { editingKeys, insertModeKeys } from '../commands/insert-keys.ts';
import { awaitEditing, rare } from '../context/editing.ts';
import { expandAbbreviation } from '../context/mapped-keys.ts';
import type { Insertion } from '../context/modes.ts';
import { noInput } from '../context/modes.ts';
import { finish, type Reading } from '../context/reading.ts';
import { runEmbeddedCommand } from '../ex/prompt.ts';
import type { Machine } from './machine.ts';

/** Whether something has to see each typed character, which the browser then cannot be left to type. */
function watchesTyping(vim: Machine): boolean {
  const { events, indenter } = vim.settings;
  const hasListener = !!events && ['InsertCharPre', 'TextChangedI', 'CursorMovedI'].some((event) => events.has(event));
  return !!indenter || hasListener || !!rare.editing?.watchesTyping(vim);
}

/** Whether a key can only be text, as most are in insert mode. */
export function isPlainText(vim: Machine, key: Key): boolean {
  const { mappings, abbreviations } = vim.settings;
  const isPlain = vim.mode === 'insert' && key.length === 1 && !abbreviations.all.length;
  return isPlain && !mappings.hasStart('i', key) && !vim.tables.insertActions.has(key) && !watchesTyping(vim);
}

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
  const read = yield vim.options.paste ? 'char' : 'i';
  const key = read === '<S-BS>' ? '<BS>' : read;
  const isPressed = vim.pressedKey === read && !vim.input.isNested && !vim.input.waiting.length;
  const typed = (): string => vim.slice(Math.max(Math.min(insertion.start, vim.cursor), vim.line().from), vim.cursor);
  if (key[0] !== literalMark && !vim.options.paste && expandAbbreviation(vim, 'i', typed, key)) return;
  // The keys that move by words and select are the browser's if they are pressed, as in any text field.
  const isMove = !isPressed && /^<[CS]-(Left|Right|Home|End)>$/.test(key);
  if (isMove || /^<C-[npx@\\]>$/.test(key)) yield* awaitEditing(vim);
  // Decided before the key ends a completion, so that it is typed in the same job.
  const isWatched = watchesTyping(vim);
  if (rare.editing && (yield* rare.editing.insertKey(vim, insertion, key))) return;
  if (!/^<(Up|Down)>$/.test(key)) vim.goal = undefined;
  // The browser types plain text, so that closing brackets, autocorrect and the like work; it also replaces a selection.
  const hasSelection = insertion.hasSelection && /^<(BS|Del|CR|Tab)>$/.test(key);
  const editing = editingKeys[key];
  if (isPressed && hasSelection) vim.keyIsUnused = true;
  else if (!vim.options.paste && vim.tables.insertActions.get(key)?.some((action) => action(vim, noInput) !== false)) {
    // What a host's command types has been noted as text.
    if (!key.startsWith(hostMark)) recordKeys(vim, insertion, key);
  } else if (isText(key)) {
    if (isPressed && vim.mode === 'insert' && !isWatched) vim.keyIsUnused = true;
    else {
      // A macro's word is one edit.
      const rest = isWatched ? '' : vim.input.takeWhile((next) => isPlainText(vim, next));
      typeLiterally(vim, insertion, typedText(vim, key) + rest);
    }
  } else if (editing) {
    // A bracket that the host has just closed goes with the one that opened it.
    if (editing === editingKeys['<BS>'] && insertion.keys.at(-1) === '<Left>')
      vim.edit({ from: vim.cursor, to: vim.next(vim.cursor) });
    editing(vim, insertion);
    recordKeys(vim, insertion, key);
  } else if (insertModeKeys[key]) yield* finish(insertModeKeys[key](vim, insertion));
  else if (key === '<Cmd>') yield* runEmbeddedCommand(vim);
  else if (!isPressed && /^<F\d+>$/.test(key) && !vim.pressedKey) typeLiterally(vim, insertion, key);
  else vim.keyIsUnused = isPressed;
}
