import { characters } from '../../base/columns.ts';
import { isText, type Key, literalMark } from '../../base/notation.ts';
import { insertText, recordKeys, typeLiterally } from '../../commands/insert.ts';
import { editingKeys, moveInInsert } from '../../commands/insert-keys.ts';
import { goalColumn } from '../../commands/motions.ts';
import type { Context } from '../../context/context.ts';
import type { Insertion } from '../../context/modes.ts';
import { finish, type Reading } from '../../context/reading.ts';
import { fillToCursor, virtualOffset } from '../state/virtual-edit.ts';
import { completionKey } from './completion.ts';
import { digraph } from './digraphs.ts';
import { formatAutomatically } from './formatting.ts';
import { rareInsertKeys } from './insert-keys.ts';
import { adjustPrefix, continueLine, mayChangePrefix } from './new-lines.ts';
import { formats } from './options.ts';
import { replaceColumns } from './virtual-replace.ts';
import { wrapsWhileTyping, wrapTyped } from './wrapping.ts';

/** With `digraph`, the character that Backspace has just taken away. */
const erased = new WeakMap<Insertion, string>();

const formatsAlways = (vim: Context): boolean => vim.options.formatoptions !== undefined && formats(vim, 'a');

/** Whether there is more to the next character than inserting it. Short of the margin, the browser still types. */
export function watchesTyping(vim: Context): boolean {
  const { insertion } = vim;
  if (!insertion) return false;
  const isAtMargin = wrapsWhileTyping(vim) && vim.cell().left >= vim.options.textwidth - 1;
  return (
    isAtMargin ||
    !!insertion.completion ||
    erased.has(insertion) ||
    formatsAlways(vim) ||
    mayChangePrefix(vim) ||
    (vim.isVirtual && virtualOffset(vim, vim.cursor, vim.goal) > 0)
  );
}

/** Types text a character at a time, if an option wants that. */
export function type(vim: Context, insertion: Insertion, text: string): boolean {
  if (insertion.isVirtual && vim.mode === 'replace') {
    replaceColumns(vim, insertion, text);
    return true;
  }
  if (text && mayChangePrefix(vim)) adjustPrefix(vim, insertion, text.charAt(0));
  if (!wrapsWhileTyping(vim) && !formatsAlways(vim)) return false;
  for (const char of characters(text)) {
    vim.allowance.spend();
    insertText(vim, char);
    if (/\S/.test(char) && wrapsWhileTyping(vim)) wrapTyped(vim, insertion.start);
    formatAutomatically(vim);
  }
  return true;
}

/** Whether `backspace` keeps a key from deleting. */
function isHeldBack(vim: Context, insertion: Insertion, key: Key): boolean {
  const value = `${vim.options.backspace ?? 2}`;
  const allowed = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'][Number(value || 0)] ?? value;
  const { cursor } = vim;
  if (allowed.includes('nostop') && insertion.start < cursor && /[wu]/.test(key))
    insertion.start = Math.min(insertion.start, vim.line().from);
  if (key === '<Del>') return !vim.char() && !allowed.includes('eol');
  if (cursor === vim.line().from && !allowed.includes('eol')) return true;
  return insertion.autoIndented && cursor > vim.line().from
    ? !allowed.includes('indent')
    : cursor <= insertion.start && !/start|nostop/.test(allowed);
}

/** With `virtualedit`, arrow keys go by columns, and any other key first makes the cursor's place real. */
function moveVirtually(vim: Context, insertion: Insertion, key: Key): boolean {
  const by = key === '<Left>' ? -1 : key === '<Right>' ? 1 : 0;
  const goal = (virtualOffset(vim, vim.cursor, vim.goal) ? goalColumn(vim) : vim.cell().left) + by;
  if (isText(key) || /^<(Tab|C-[rvqkaey])>$/.test(key)) fillToCursor(vim);
  if (!by || goal < 0 || !/^\t?$/.test(vim.char(vim.atColumn(vim.line(), by > 0 ? goal - 1 : goal)))) return false;
  moveInInsert(vim, insertion, vim.atColumn(vim.line(), goal));
  vim.goal = goal;
  return true;
}

/** The keys of insert mode whose meaning an option or a completion changes. Returns false for the others. */
export function* insertKey(vim: Context, insertion: Insertion, key: Key): Reading<boolean> {
  const first = erased.get(insertion);
  const isLineBreak = key === '<CR>' || key === '<C-j>';
  erased.delete(insertion);
  if (yield* completionKey(vim, insertion, key)) return true;
  if (vim.isVirtual && moveVirtually(vim, insertion, key)) return true;
  if (first && isText(key) && key[0] !== literalMark) typeLiterally(vim, insertion, digraph(vim, first, key));
  else if (insertion.isVirtual && vim.mode === 'replace' && (isLineBreak || key === '<Tab>')) {
    const { left } = vim.cell();
    typeLiterally(
      vim,
      insertion,
      isLineBreak ? '\n' : vim.blanks(left - (left % vim.options.tabstop) + vim.options.tabstop, left),
    );
  } else if (/^<(C-)?S-/.test(key) && /Left|Right|Up|Down|Home|End/.test(key) && vim.has('keymodel', 'startsel'))
    vim.input.prepend(['<C-\\>', '<C-o>', key], false);
  else if (/^<(BS|Del|C-(BS|[hwu]))>$/.test(key) && !insertion.hasSelection) {
    if (isHeldBack(vim, insertion, key)) return true;
    if (vim.options.digraph && /BS|h/.test(key) && insertion.keys.at(-1)?.[0] === literalMark)
      erased.set(insertion, vim.char(vim.previous(vim.cursor)));
    const mark = vim.options.delcombine && /BS|h/.test(key) && /\p{M}$/u.exec(vim.char(vim.previous(vim.cursor)))?.[0];
    if (mark) {
      vim.edit({ from: vim.cursor - mark.length, to: vim.cursor });
      recordKeys(vim, insertion, key);
      return true;
    }
    if (!formatsAlways(vim)) return false;
    // Joining two lines takes the blank that tied them too, or they would be broken again at once.
    const isTied =
      key !== '<Del>' &&
      formats(vim, 'w') &&
      vim.cursor === vim.line().from &&
      vim.slice(Math.max(0, vim.cursor - 2), vim.cursor) === ' \n';
    for (let times = isTied ? 2 : 1; times > 0; times--) editingKeys[key]?.(vim, insertion);
    recordKeys(vim, insertion, key);
    formatAutomatically(vim);
  } else if (rareInsertKeys[key] && !(key === vim.pressedKey && /Left|Right|Home|End/.test(key)))
    yield* finish(rareInsertKeys[key](vim, insertion));
  else return false;
  return true;
}

/** Enter, unless a language has its own. */
export const typingOverrides = { insertActions: { '<CR>': continueLine, '<C-j>': continueLine } };
