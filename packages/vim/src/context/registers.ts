import { readForeignClipboard, writeClipboard } from '@markeys/keymap-core';
import { booleanOf, dictionaryOf, fail } from '@markeys/vimscript';
import type { VimRegister } from '../base/types.ts';
import type { Context } from './context.ts';
import type { Region } from './definitions.ts';
import type { Reading } from './reading.ts';

/** A register that a host keeps itself. */
export interface HostRegister {
  read(): VimRegister;
  write(content: VimRegister): void;
}

/** The registers, which all editors of a page share, and where a host steps in. */
export const registers: {
  contents: Map<string, VimRegister>;
  /** The register that the unnamed one stands for. */
  pointer: string;
  hostRegister?: (name: string) => HostRegister | undefined;
  /** Returns true if the host has filed yanked or deleted text itself. */
  hostKeeps?: (name: string, content: VimRegister, isYank: boolean) => boolean;
} = { contents: new Map(), pointer: '0' };

/** What a register holds until it is first filled. */
export const empty: VimRegister = { text: '', kind: 'char' };
const placeOf = (name: string): string => (name === '*' ? '+' : name < 'A' ? name || '"' : name.toLowerCase());

/** A text as a register holds it: as whole lines if it ends in a line break. */
export const registerOf = (text: string): VimRegister => ({ text, kind: text.endsWith('\n') ? 'line' : 'char' });

/** Whether `"` may name this register. */
export const isRegister = (name: string): boolean => /^[\w"+*.:/=%#-]$/.test(name) || !!registers.hostRegister?.(name);

/** What a register holds. The empty name is the unnamed register. */
export function readRegister(name: string): VimRegister {
  if (name === '_') return empty;
  return registers.hostRegister?.(name)?.read() ?? registers.contents.get(placeOf(name)) ?? empty;
}

/** Fills a register, and does nothing else. */
export function storeRegister(name: string, content: VimRegister): void {
  const own = registers.hostRegister?.(name);
  if (own) own.write(content);
  else if (name !== '_') registers.contents.set(placeOf(name), content);
  if (placeOf(name) === registers.pointer) registers.contents.set('"', content);
}

/** Fills a register, or with a capital letter adds to it, and returns what it then holds. */
export function writeRegister(name: string, content: VimRegister): VimRegister {
  let { text, kind } = content;
  const old = /[A-Z]/.test(name) ? readRegister(name) : empty;
  // One that has been emptied, as by `qaq`, still has its one line.
  if (old !== empty) {
    kind = kind === 'line' ? kind : old.kind;
    text = old.text + (kind !== 'char' && old.kind !== 'line' ? '\n' : '') + text;
    if (kind === 'line' && content.kind !== 'line') text += '\n';
  }
  storeRegister(name, old === empty ? content : { text, kind });
  if (placeOf(name) === '+' && !registers.hostRegister?.(name)) writeClipboard(text);
  return { text, kind };
}

/** A register's text as lines. */
export const linesOfRegister = ({ text, kind }: VimRegister): string[] =>
  (kind === 'line' ? text.slice(0, -1) : text).split('\n');

/** What `getregtype()` gives. */
export function typeOfRegister(vim: Context, { text, kind }: VimRegister): string {
  if (kind !== 'block') return kind === 'line' ? 'V' : 'v';
  return `\x16${text.split('\n').reduce((widest, row) => Math.max(widest, vim.width(row)), 0)}`;
}

/** A number with its noun, for a message. */
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : noun.endsWith('h') ? 'es' : 's'}`;

const usesClipboard = (vim: Context): boolean => vim.options.clipboard.includes('unnamed');

/** Keeps yanked or deleted text in the registers that Vim would. `large` deletes go to `"1` however short. */
export function keepText(
  vim: Context,
  name: string,
  content: VimRegister,
  how: 'yank' | 'delete' | 'large',
  region?: Region,
): void {
  if (name === '_') return;
  if (/[.:/=%#]/.test(name)) fail();
  if (registers.hostKeeps?.(name, content, how === 'yank')) return;
  const isNamed = name !== '' && name !== '"';
  const isSmall = content.kind !== 'line' && !content.text.includes('\n');
  registers.pointer = isNamed ? placeOf(name) : how === 'yank' ? '0' : isSmall ? '-' : '1';
  const kept = isNamed ? writeRegister(name, content) : content;
  if (how === 'yank') {
    if (!isNamed) writeRegister('0', content);
  } else {
    if (!isSmall || how === 'large') {
      let moving = content;
      for (const number of '123456789') {
        const held = readRegister(number);
        storeRegister(number, moving);
        moving = held;
      }
    }
    if (isSmall && !isNamed) writeRegister('-', content);
  }
  if (!name && usesClipboard(vim)) writeRegister('+', content);
  writeRegister('"', kept);
  const length = how === 'yank' ? linesOfRegister(content).length : 0;
  if (length > vim.options.report && (length > 1 || content.kind !== 'char'))
    vim.echo(
      `${content.kind === 'block' ? 'block of ' : ''}${counted(length, 'line')} yanked${isNamed ? ` into "${name}` : ''}`,
    );
  vim.settings.events?.fire('TextYankPost', undefined, {
    event: dictionaryOf({
      operator: how === 'yank' ? 'y' : vim.memory.typed.operator,
      regname: isNamed ? name : '',
      regcontents: linesOfRegister(kept),
      regtype: typeOfRegister(vim, kept),
      visual: booleanOf(!!region?.isVisual),
      inclusive: booleanOf(
        !!region &&
          region.kind !== 'line' &&
          region.to !== (region.motion?.to === region.from ? region.origin : region.motion?.to),
      ),
    }),
  });
}

/** Where a register stands for the system clipboard, a promise to bring it up to date. A refusal leaves it as it is. */
function refreshFromClipboard(vim: Context, name: string): Promise<void> | undefined {
  if (name ? placeOf(name) !== '+' || registers.hostRegister?.(name) : !usesClipboard(vim)) return undefined;
  return readForeignClipboard().then((text) => {
    if (text) for (const target of ['+', name]) storeRegister(target, registerOf(text));
  });
}

/** What it means that one of the registers which Vim fills itself is empty. */
export const emptyErrors: Readonly<Record<string, string>> = {
  '.': 'E29: No inserted text yet',
  ':': 'E30: No previous command line',
  '/': 'E35: No previous regular expression',
  '%': 'E32: No file name',
  '#': 'E23: No alternate file',
};

/** A register's content, once the system clipboard has been asked where it stands for that. */
export function* fetchRegister(vim: Context, name: string, mayBeEmpty = false): Reading<VimRegister> {
  const refreshed = refreshFromClipboard(vim, name);
  if (refreshed) yield refreshed;
  const content = vim.register(name);
  return (content !== empty && (content.text || !emptyErrors[name])) || mayBeEmpty || name === '_'
    ? content
    : fail(emptyErrors[name] ?? `E353: Nothing in register ${name || '"'}`);
}

/** Asks the system clipboard now if some keys or a command may put from it, since keys inside a command cannot wait. */
export function* fetchAhead(vim: Context, text: string): Reading {
  const macros = Array.from(text.matchAll(/@(\w)/g), ([, name = '']) => readRegister(name).text);
  const all = [text, ...macros].join('\n');
  const isNamed = ['"', '@', '\x12'].some((lead) => all.includes(`${lead}+`) || all.includes(`${lead}*`));
  const refreshed = isNamed
    ? refreshFromClipboard(vim, '+')
    : /(^\.|norm).*p/is.test(all) && refreshFromClipboard(vim, '');
  if (refreshed) yield refreshed;
}
