import { Vim } from '@replit/codemirror-vim';
import { markPosition } from '../commands/jumps.ts';
import type { Engine } from '../engine/engine.ts';
import { pendingKeys } from '../view/presenter.ts';
import { type Adapter, type LibraryEditor, type Position, positionAt, toLibraryKey } from './adapter.ts';

/** What the library calls an operator. */
export const operatorName = (keys: string): string => ({ d: 'delete', c: 'change', y: 'yank' })[keys] ?? keys;

const prepared = new WeakSet<object>();

/** Marks as the library has them, made when a host asks. */
function marksOf(vim: Engine): Record<string, unknown> {
  const find = (name: string): Position | undefined =>
    vim.marks.named[name] === undefined ? undefined : positionAt(vim, markPosition(vim, name));
  return Object.fromEntries(Object.keys(vim.marks.named).map((name) => [name, { find: () => find(name), clear() {} }]));
}

/** Makes `cm.state.vim` say that the editor is in a mode, with no command under way. */
export function shareMode(cm: LibraryEditor, mode: string): void {
  const [name, kind] = mode.split('-');
  cm.state.overwrite = name === 'replace';
  Object.assign(cm.state.vim.inputState, { keyBuffer: [], operator: null });
  Object.assign(cm.state.vim, {
    insertMode: name === 'insert' || name === 'replace',
    visualMode: name === 'visual',
    visualLine: kind === 'line',
    visualBlock: kind === 'block',
    mode: mode.replace('-', ' '),
  });
}

/** Brings `cm.state.vim` up to date. While a host's function runs, its command's keys are no longer pending. */
export function shareState(cm: LibraryEditor & Adapter, vim: Engine): void {
  if (cm.isReading) return;
  const state = Vim.maybeInitVimState_(cm);
  if (!prepared.has(state)) Object.defineProperty(state, 'marks', { get: () => marksOf(vim), enumerable: true });
  prepared.add(state);
  shareMode(cm, vim.mode);
  const pending = cm.play ? [] : pendingKeys(vim).map(toLibraryKey);
  state.status = pending.join('');
  state.insertModeReturn = !!vim.pausedInsert;
  if (vim.visualKind) state.sel = { anchor: positionAt(vim, vim.anchor), head: positionAt(vim, vim.cursor) };
  if (!pending.length || vim.typeahead.wanted !== 'o') state.inputState.keyBuffer = pending;
  else {
    const keys = state.status.replace(/".|\d/g, '');
    state.inputState.operator = operatorName(keys);
  }
}
