import { fail } from '../base/errors.ts';
import type { Journal } from '../base/journal.ts';
import { checkUnlocked, FixedScope, type Place } from '../base/locks.ts';
import { runtimeRoot } from '../base/paths.ts';
import {
  type Container,
  type Dictionary,
  Funcref,
  largest,
  specials,
  toList,
  toNumber,
  toText,
  type Value,
} from '../base/values.ts';
import type { OptionStore, OptionValue } from './options.ts';

const constants: Record<string, Value> = {
  ...specials,
  ...Object.fromEntries('number string func list dict float bool none'.split(' ').map((name, at) => [`t_${name}`, at])),
  version: 900,
  versionlong: 9001378,
  numbermax: largest,
  numbermin: -largest - 1n,
  numbersize: 64,
  maxcol: 2 ** 31 - 1,
  lang: 'C',
  ctype: 'C',
  collate: 'C',
  lc_time: 'C',
  dying: 0,
  sizeofint: 4,
  sizeoflong: 8,
  sizeofpointer: 8,
  cmdarg: '',
  cmdbang: 0,
  insertmode: '',
  foldstart: 0,
  foldend: 0,
  foldlevel: 0,
  folddashes: '',
  testing: 0,
  t_job: 8,
  t_channel: 9,
  t_blob: 10,
  servername: '',
  termresponse: '',
  this_session: '',
  progname: 'vim',
  exception: '',
  throwpoint: '',
  shell_error: 0,
};
/** The variables of `v:` that a script may set. */
const settable = { errmsg: '', warningmsg: '', statusmsg: '', char: '', lnum: 0, searchforward: 1, hlsearch: 1 };

/** A file that has been run. */
export interface Script {
  readonly file: string;
  /** The number after `<SNR>`. */
  readonly id: number;
  readonly s: Dictionary;
}

/** The variables of the script or function that is running. */
export interface Frame {
  readonly script: Script;
  readonly l?: Dictionary;
  readonly a?: Dictionary;
  /** For a closure, the function that it was made in. */
  readonly outer?: Frame;
}

/** What an editor keeps for a script: `@a`, and variables such as `v:count` and `b:changedtick`. */
export interface Lent {
  get(name: string): Value | undefined;
  /** Returns false for a name that is none of its own. */
  set(name: string, value: Value): boolean;
}

const optionIn = (name: string): string => name.replace(/^&(?:[lg]:)?/, '');

/** Variables by their written names, with options (`&isk`), the environment (`$HOME`) and registers (`@a`). */
export class Variables {
  frame: Frame = { script: { file: '', id: 0, s: new Map() } };
  readonly g: Dictionary = new Map();
  readonly v: Dictionary = new FixedScope(
    Object.entries({
      ...constants,
      ...settable,
      errors: [],
      oldfiles: [],
      argv: ['vim'],
      event: new Map(),
      completed_item: new Map(),
    }),
  );
  /** The global values of options, where those differ from the ones in force. */
  readonly #globalOptions = new Map<string, OptionValue>();
  readonly #scopes: Readonly<Record<string, Dictionary>> = {
    g: this.g,
    v: this.v,
    b: new Map(),
    w: new Map(),
    t: new Map(),
    $: new Map([['VIMRUNTIME', runtimeRoot]]),
    '@': new Map(),
  };

  constructor(
    readonly options: OptionStore,
    private readonly journal: Journal,
    private readonly lent?: Lent,
  ) {}

  /** The options as `:setlocal` (`l`), `:setglobal` (`g`) or `:set` sees them. */
  optionsIn(scope: string): OptionStore {
    const { options } = this;
    const globals = this.#globalOptions;
    return {
      ...options,
      get: (name) => (scope === 'g' ? globals.get(name) : undefined) ?? options.get(name),
      set: (name, value) => {
        const global = globals.get(name) ?? options.get(name) ?? '';
        const isApart = scope && options.isLocal?.(name);
        if (!isApart || scope === 'l') options.set(name, value);
        this.journal.note(globals).delete(name);
        if (isApart)
          globals.set(
            name,
            scope === 'l' || value instanceof Funcref
              ? global
              : typeof global === 'string'
                ? `${value}`
                : typeof global === 'number'
                  ? +value
                  : !!+value,
          );
      },
    };
  }

  /** The dictionary that a name belongs in, if there is one here, and its key. */
  locate(name: string): [Dictionary | undefined, string] {
    const first = name.charAt(0);
    if (first === '$' || first === '@') return [this.#scopes[first], name.slice(1)];
    const [sign, key] = name[1] === ':' ? [first, name.slice(2)] : [this.frame.l ? 'l' : 'g', name];
    if (sign !== 'l' && sign !== 'a') return [sign === 's' ? this.frame.script.s : this.#scopes[sign], key];
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer)
      if (frame[sign]?.has(key)) return [frame[sign], key];
    return [this.frame[sign], key];
  }

  /** The value, or undefined. A scope alone, such as `g:`, is a dictionary. */
  find(name: string): Value | undefined {
    const first = name[0];
    if (first === '&') {
      const option = this.options.nameOf(optionIn(name));
      const value =
        option && ((name.startsWith('&g:') ? this.#globalOptions.get(option) : undefined) ?? this.options.get(option));
      return typeof value === 'boolean' ? Number(value) : value;
    }
    const lent =
      first === '@' || (name[1] === ':' && (first === 'v' || first === 'b')) ? this.lent?.get(name) : undefined;
    if (lent !== undefined) return lent;
    const [scope, key] = this.locate(name);
    // These few mean `v:` with no scope written.
    return key
      ? (scope?.get(key) ?? (/^(version|count|errmsg)$/.test(name) ? this.find(`v:${name}`) : undefined))
      : scope;
  }

  /** The value. Fails if there is none. */
  get(name: string): Value {
    const value = this.find(name) ?? (/^[$@]/.test(name) ? '' : undefined);
    return (
      value ?? fail(name[0] === '&' ? `E113: Unknown option: ${optionIn(name)}` : `E121: Undefined variable: ${name}`)
    );
  }

  /** Gives a name a value. */
  set(name: string, value: Value): void {
    const { options } = this;
    if (name[0] === '&') {
      const option = options.nameOf(optionIn(name)) ?? (options.isOpen && optionIn(name));
      const given = value instanceof Funcref ? value : typeof value === 'string' ? value : toNumber(value);
      if (
        typeof given === 'string' &&
        option &&
        typeof (options.get(option) ?? '') !== 'string' &&
        !/^-?\d/.test(given)
      )
        fail(`E521: Number required: ${name} = '${given}'`);
      this.optionsIn(name[2] === ':' ? name.charAt(1) : '').set(
        option || fail(`E355: Unknown option: ${optionIn(name)}`),
        given,
      );
    } else if (!/^(@|[vb]:)/.test(name) || !this.lent?.set(name, value)) {
      const [scope, key] = this.locate(name);
      if (!scope || !key) fail(`E461: Illegal variable name: ${name}`);
      this.store(scope, key, /^[$@]/.test(name) ? toText(value) : value, name);
    }
  }

  /** Gives a key of a dictionary a value, if its locks allow that. */
  store(dictionary: Dictionary, key: string, value: Value, name: string): void {
    const old = dictionary.get(key);
    let kept = value;
    if (dictionary instanceof FixedScope) {
      if (old === undefined) fail(`E461: Illegal variable name: ${name}`);
      if (dictionary !== this.v || !(key in settable || key === 'errors'))
        fail(`E46: Cannot change read-only variable "${name}"`);
      kept = typeof old === 'string' ? toText(value) : typeof old === 'number' ? toNumber(value) : toList(value);
    } else checkUnlocked(dictionary, old === undefined ? undefined : key, name);
    // A function's own variables end with it, so there is nothing to take back.
    (dictionary === this.frame.l ? dictionary : this.journal.note(dictionary)).set(key, kept);
  }

  /** To be called before a place in a container gets another value, or with no place, before items come or go. */
  change<Kind extends Container>(container: Kind, name: string, place?: Place): Kind {
    checkUnlocked(container, place, name);
    return this.journal.note(container);
  }

  /** Runs `work` with some variables of `v:` set. */
  with<Result>(values: Record<string, Value>, work: () => Result): Result {
    const { v } = this;
    const outer = Object.keys(values).map((name) => [name, v.get(name)] as const);
    for (const name in values) v.set(name, values[name] as Value);
    try {
      return work();
    } finally {
      for (const [name, value] of outer) value === undefined ? v.delete(name) : v.set(name, value);
    }
  }
}
