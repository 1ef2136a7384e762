import { booleanOf, dictionaryOf, fail, isTrue, toText, type Value } from '@markeys/vimscript';
import { type BuiltIns, takes } from '@markeys/vimscript/built-ins';
import type { VimRangeKind, VimRegister } from '../../base/types.ts';
import type { Context } from '../../context/context.ts';
import { evaluate } from '../../context/expressions.ts';
import {
  empty,
  linesOfRegister,
  readRegister,
  registers,
  storeRegister,
  typeOfRegister,
} from '../../context/registers.ts';
import { setRegister } from '../../ex/script.ts';

/** What `v:register` gives. */
export function typedRegister({ memory, options }: Context): string {
  return (
    memory.typed.register ||
    (options.clipboard.includes('unnamedplus') ? '+' : options.clipboard.includes('unnamed') ? '*' : '"')
  );
}

const kindOf = (flags: string): VimRangeKind | undefined =>
  /[b\x16]/.test(flags) ? 'block' : /[lV]/.test(flags) ? 'line' : /[cv]/.test(flags) ? 'char' : undefined;

function contentOf(value: Value, flags: string): VimRegister {
  const text = Array.isArray(value) ? value.map(toText).join('\n') : toText(value);
  const endsLine = !Array.isArray(value) && text.endsWith('\n');
  const kind = kindOf(flags) ?? (Array.isArray(value) || endsLine ? 'line' : 'char');
  if (Array.isArray(value) && !value.length) return empty;
  return {
    kind,
    text: kind === 'line' && !endsLine ? `${text}\n` : kind === 'block' && endsLine ? text.slice(0, -1) : text,
  };
}

function pointTo(name: string): void {
  registers.pointer = name.toLowerCase();
  storeRegister('"', readRegister(name));
}

function setreg(vim: Context, written: string, value: Value, options?: string): void {
  const name = /^@?$/.test(written) ? '"' : written.charAt(0);
  const info = value instanceof Map ? value : undefined;
  const flags = info ? toText(info.get('regtype') ?? '') : (options ?? '');
  if (info && !/^([vVcl]|[b\x16]\d*)?$/.test(flags)) fail('E475: Invalid value for argument value');
  if (info && options !== undefined) fail('E118: Too many arguments for function: setreg');
  const target = name === '"' && info?.has('points_to') ? toText(info.get('points_to') ?? '') : name;
  const given = info ? (info.get('regcontents') ?? (info.size ? undefined : [])) : value;
  if (given !== undefined) {
    const old = /[aA]/.test(flags) ? vim.register(target) : undefined;
    const joint = old?.text && Array.isArray(given) && old.kind !== 'line' ? '\n' : '';
    const content = contentOf(given, flags);
    setRegister(vim, target, old ? { ...content, text: old.text + joint + content.text } : content);
  }
  if (target !== name || /[u"]/.test(flags) || isTrue(info?.get('isunnamed') ?? 0)) pointTo(target);
}

/** The functions for registers. */
export function registerFunctions(vim: Context): BuiltIns {
  const nameOf = (written = typedRegister(vim)): string => (/^@?$/.test(written) ? '"' : written.charAt(0));
  const lines = (content: VimRegister): string[] => (content === empty ? [] : linesOfRegister(content));
  return {
    getreg: takes('?sbb', (_, written, isSource, asList) => {
      const { lastExpression } = vim.memory;
      if (written === '=') return isSource || !lastExpression ? lastExpression : evaluate(vim, lastExpression);
      return asList ? lines(vim.register(nameOf(written))) : vim.register(nameOf(written)).text;
    }),
    getregtype: takes('?s', (_, written) => {
      const content = vim.register(nameOf(written));
      return content === empty ? '' : typeOfRegister(vim, content);
    }),
    getreginfo: takes('?s', (_, written) => {
      const name = nameOf(written);
      const content = vim.register(name);
      const link: Record<string, Value> =
        name === '"' ? { points_to: registers.pointer } : { isunnamed: booleanOf(name === registers.pointer) };
      return dictionaryOf(
        content !== empty ? { regcontents: lines(content), regtype: typeOfRegister(vim, content), ...link } : {},
      );
    }),
    setreg: takes('sv?s', (_, name, value, options) => setreg(vim, name, value, options)),
    reg_recording: takes('', () => vim.recording?.register ?? ''),
    reg_executing: takes('', () => (vim.input.waiting.length && !vim.input.wasTyped ? vim.memory.lastMacro : '')),
  };
}
