import { readForeignClipboard, writeClipboard } from '@markeys/keymap-core';
import { Vim } from '@replit/codemirror-vim';
import { fail } from '../base/failure.ts';
import type { VimRegister } from '../base/types.ts';
import type { Engine } from '../engine/engine.ts';

// The library keeps the registers, so its commands and ours, in every editor of the page, share them.
const stored = (name: string): ReturnType<ReturnType<typeof Vim.getRegisterController>['getRegister']> =>
  Vim.getRegisterController().getRegister(name === '*' ? '+' : name);

/** Whether `"` may name this register. */
export const isRegister = (name: string): boolean => /^[\w"+*.:/=-]$/.test(name);

/** What a register holds. The empty name is the unnamed register. */
export function readRegister(name: string): VimRegister {
  const register = stored(name);
  const kind = register.blockwise ? 'block' : register.linewise ? 'line' : 'char';
  return { text: name === '_' ? '' : register.toString(), kind };
}

/** Fills a register, or with a capital letter adds to it, and returns what it then holds. */
export function writeRegister(name: string, content: VimRegister): VimRegister {
  let { text, kind } = content;
  const old = /[A-Z]/.test(name) ? readRegister(name) : undefined;
  if (old?.text) {
    kind = kind === 'line' ? kind : old.kind;
    text = old.text + (kind !== 'char' && old.kind !== 'line' ? '\n' : '') + text;
    if (kind === 'line' && content.kind !== 'line') text += '\n';
  }
  stored(name).setText(text, kind === 'line', kind === 'block');
  if (name === '+' || name === '*') writeClipboard(text);
  return { text, kind };
}

const usesClipboard = (vim: Engine): boolean => vim.options.clipboard.includes('unnamed');

/** Keeps yanked or deleted text in the registers that Vim would. `large` deletes go to `"1` however short. */
export function keepText(vim: Engine, name: string, content: VimRegister, how: 'yank' | 'delete' | 'large'): void {
  if (name === '_') return;
  if (/[.:/=]/.test(name)) fail(`E354: Invalid register name: '${name}'`);
  const isNamed = name !== '' && name !== '"';
  const isSmall = content.kind !== 'line' && !content.text.includes('\n');
  const kept = isNamed ? writeRegister(name, content) : content;
  if (how === 'yank') {
    if (!isNamed) writeRegister('0', content);
  } else {
    if (!isSmall || how === 'large') {
      for (let number = 9; number > 1; number--) writeRegister(`${number}`, readRegister(`${number - 1}`));
      writeRegister('1', content);
    }
    if (isSmall && !isNamed) writeRegister('-', content);
  }
  if (!name && usesClipboard(vim)) writeRegister('+', content);
  writeRegister('"', kept);
}

/** Where a register stands for the system clipboard, a promise to bring it up to date. A refusal leaves it as it is. */
export function refreshFromClipboard(vim: Engine, name: string): Promise<void> | undefined {
  if (name ? name !== '+' && name !== '*' : !usesClipboard(vim)) return undefined;
  return readForeignClipboard().then((text) => {
    if (text) for (const target of ['+', name]) stored(target).setText(text, text.endsWith('\n'), false);
  });
}
