// The registers are ours. The library's controller is made a window on them, since hosts go through it.

import { Vim } from '@replit/codemirror-vim';
import type { VimRangeKind, VimRegister } from '../base/types.ts';
import { empty, readRegister, registers, storeRegister } from '../context/registers.ts';

type RegisterController = ReturnType<typeof Vim.getRegisterController>;
type LibraryRegister = Pick<
  ReturnType<RegisterController['getRegister']>,
  'linewise' | 'blockwise' | 'setText' | 'toString'
>;

const kindOf = (linewise?: boolean, blockwise?: boolean): VimRangeKind =>
  blockwise ? 'block' : linewise ? 'line' : 'char';

const contentOf = (register: LibraryRegister): VimRegister => ({
  text: register.toString(),
  kind: kindOf(register.linewise, register.blockwise),
});

/** One of our registers, with the methods of one of the library's. */
class SharedRegister implements LibraryRegister {
  /** The library's own macros keep these beside their keys. */
  insertModeChanges: unknown[] = [];
  searchQueries: string[] = [];

  constructor(private readonly name: string) {}

  get linewise(): boolean {
    return readRegister(this.name).kind === 'line';
  }

  get blockwise(): boolean {
    return readRegister(this.name).kind === 'block';
  }

  get keyBuffer(): string[] {
    return [this.toString()];
  }

  setText(text?: string, linewise?: boolean, blockwise?: boolean): void {
    storeRegister(this.name, { text: text ?? '', kind: kindOf(linewise, blockwise) });
  }

  pushText(text: string, linewise?: boolean): void {
    const gap = linewise && !this.linewise ? '\n' : '';
    this.setText(this.toString() + gap + text, linewise || this.linewise, this.blockwise);
  }

  pushInsertModeChanges(changes: object): void {
    this.insertModeChanges.push({ ...changes });
  }

  pushSearchQuery(query: string): void {
    this.searchQueries.push(query);
  }

  clear(): void {
    storeRegister(this.name, empty);
    [this.insertModeChanges, this.searchQueries] = [[], []];
  }

  toString(): string {
    return readRegister(this.name).text;
  }
}

let shared: RegisterController | undefined;

function openWindow(controller: RegisterController): void {
  const plain = controller.unnamedRegister.constructor;
  const hostRegisters = new Map<string | symbol, LibraryRegister>();
  const windows = new Map<string, SharedRegister>();
  const get = (name: string | symbol): LibraryRegister | undefined => {
    if (typeof name !== 'string' || !registers.contents.has(name)) return hostRegisters.get(name);
    return hostRegisters.get(name) ?? windows.get(name) ?? windows.set(name, new SharedRegister(name)).get(name);
  };
  const set = (name: string, register: LibraryRegister): boolean => {
    if (register.constructor !== plain && !(register instanceof SharedRegister)) hostRegisters.set(name, register);
    else registers.contents.set(name, contentOf(register));
    return true;
  };
  registers.contents = new Map();
  for (const [name, register] of Object.entries(controller.registers)) set(name, register);
  controller.registers = new Proxy(
    {},
    {
      get: (_target, name) => get(name),
      set: (_target, name, register) => set(String(name), register),
      has: (_target, name) => !!get(name),
      ownKeys: () => [...new Set([...registers.contents.keys(), ...hostRegisters.keys()])],
      getOwnPropertyDescriptor: (_target, name) =>
        get(name) && { value: get(name), enumerable: true, configurable: true, writable: true },
    },
  );
  controller.unnamedRegister = controller.getRegister('"');
  registers.hostRegister = (name) => {
    const own = hostRegisters.get(name);
    return (
      own && {
        read: () => contentOf(own),
        write: ({ text, kind }) => own.setText(text, kind === 'line', kind === 'block'),
      }
    );
  };
  registers.hostKeeps = (name, { text, kind }, isYank) => {
    if (!Object.hasOwn(controller, 'pushText')) return false;
    controller.pushText(name || undefined, isYank ? 'yank' : 'delete', text, kind === 'line', kind === 'block');
    return true;
  };
}

/** The library's register controller. What a new one holds, as after a reset, takes the place of what we had. */
export function sharedRegisters(): RegisterController {
  const controller = Vim.getRegisterController();
  if (controller !== shared) openWindow(controller);
  shared = controller;
  return controller;
}
