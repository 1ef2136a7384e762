import { fail } from '../base/errors.ts';
import { runtimeRoot } from '../base/paths.ts';
import { type Dictionary, toText, type Value } from '../base/values.ts';
import type { OptionStore } from './options.ts';

const predefined = { version: 900, true: 1, false: 0, null: 0, none: 0, lang: 'C', errmsg: '', exception: '' };
const typeNumbers = { t_number: 0, t_string: 1, t_func: 2, t_list: 3, t_dict: 4, t_float: 5 };

/** The variables of the script or function that is running. */
export interface Frame {
  readonly s: Dictionary;
  readonly l?: Dictionary;
  readonly a?: Dictionary;
}

/** Where `@a` finds its text. */
export interface Registers {
  get(name: string): string | undefined;
  set(name: string, text: string): unknown;
}

const optionIn = (name: string): string => name.replace(/^&(?:[lg]:)?/, '');

/** Variables by their written names, with options (`&isk`), the environment (`$HOME`) and registers (`@a`). */
export class Variables {
  frame: Frame = { s: new Map() };
  readonly #scopes: Readonly<Record<string, Dictionary>> = {
    g: new Map(),
    b: new Map(),
    w: new Map(),
    t: new Map(),
    v: new Map(Object.entries({ ...predefined, ...typeNumbers })),
    $: new Map([['VIMRUNTIME', runtimeRoot]]),
  };

  constructor(
    readonly options: OptionStore,
    private readonly registers: Registers = new Map(),
  ) {}

  /** The dictionary that a name belongs in, if there is one here, and its key. */
  #locate(name: string): [Dictionary | undefined, string] {
    const sign = name.charAt(0);
    if (sign === '$') return [this.#scopes.$, name.slice(1)];
    if (name[1] === ':') return [this.#scopes[sign] ?? this.frame[sign as keyof Frame], name.slice(2)];
    return [this.frame.l ?? this.#scopes.g, name];
  }

  /** The value, or undefined. A scope alone, such as `g:`, is a dictionary. */
  find(name: string): Value | undefined {
    if (name[0] === '@') return this.registers.get(name.slice(1));
    if (name[0] === '&') {
      const option = this.options.nameOf(optionIn(name));
      const value = option && this.options.get(option);
      return typeof value === 'boolean' ? Number(value) : value;
    }
    const [scope, key] = this.#locate(name === 'version' ? 'v:version' : name);
    return key ? scope?.get(key) : scope;
  }

  /** The value. Fails if there is none. */
  get(name: string): Value {
    const value = this.find(name) ?? (/^[$@]/.test(name) ? '' : undefined);
    return value ?? fail(name[0] === '&' ? `E113: Unknown option: ${name}` : `E121: Undefined variable: ${name}`);
  }

  /** Gives a name a value. */
  set(name: string, value: Value): void {
    const { options } = this;
    if (name[0] === '@') this.registers.set(name.slice(1), toText(value));
    else if (name[0] === '&') {
      const option = options.nameOf(optionIn(name)) ?? (options.isOpen && optionIn(name));
      options.set(option || fail(`E355: Unknown option: ${name}`), typeof value === 'number' ? value : toText(value));
    } else {
      const [scope, key] = this.#locate(name);
      if (!scope || !key) fail(`E461: Illegal variable name: ${name}`);
      scope.set(key, name[0] === '$' ? toText(value) : value);
    }
  }

  /** Returns whether there was such a variable. */
  remove(name: string): boolean {
    if (/^[&@]/.test(name)) fail(`E488: An option or register cannot be removed: ${name}`);
    const [scope, key] = this.#locate(name);
    return scope?.delete(key) ?? false;
  }
}
