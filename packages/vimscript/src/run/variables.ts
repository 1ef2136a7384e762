import { defaultKeywordOption } from '@markeys/patterns';
import { fail } from '../base/errors.ts';
import { runtimeRoot } from '../base/paths.ts';
import { type Dictionary, toNumber, toText, type Value } from '../base/values.ts';

/** The options that scripts can read before they set them: name, short name and value. */
const knownOptions: readonly [string, string, Value][] = [
  ['ambiwidth', 'ambw', 'single'],
  ['background', 'bg', 'light'],
  ['buftype', 'bt', ''],
  ['columns', 'co', 80],
  ['compatible', 'cp', 0],
  ['conceallevel', 'cole', 0],
  ['cpoptions', 'cpo', 'aABceFs'],
  ['diff', 'diff', 0],
  ['encoding', 'enc', 'utf-8'],
  ['expandtab', 'et', 0],
  ['fileencoding', 'fenc', ''],
  ['fileformat', 'ff', 'unix'],
  ['filetype', 'ft', ''],
  ['foldenable', 'fen', 1],
  ['foldmethod', 'fdm', 'manual'],
  ['foldtext', 'fdt', 'foldtext()'],
  ['helplang', 'hlg', ''],
  ['ignorecase', 'ic', 0],
  ['isident', 'isi', defaultKeywordOption],
  ['iskeyword', 'isk', defaultKeywordOption],
  ['isprint', 'isp', '@,161-255'],
  ['lisp', 'lisp', 0],
  ['magic', 'magic', 1],
  ['runtimepath', 'rtp', runtimeRoot],
  ['shell', 'sh', 'sh'],
  ['shiftwidth', 'sw', 8],
  ['spell', 'spell', 0],
  ['syntax', 'syn', ''],
  ['t_Co', 't_Co', 256],
  ['tabstop', 'ts', 8],
  ['termguicolors', 'tgc', 0],
  ['textwidth', 'tw', 0],
  ['vartabstop', 'vts', ''],
];

const optionNamed = (name: string): (typeof knownOptions)[number] | undefined =>
  knownOptions.find(([full, short]) => name === full || name === short);

/** The value that `:set name&` gives, if the option is known. */
export const initialOption = (name: string): Value | undefined => optionNamed(name)?.[2];

const predefined = { version: 900, true: 1, false: 0, null: 0, none: 0, lang: 'C', errmsg: '', exception: '' };
const typeNumbers = { t_number: 0, t_string: 1, t_func: 2, t_list: 3, t_dict: 4, t_float: 5 };

/** The variables of the script or function that is running. */
export interface Frame {
  readonly s: Dictionary;
  readonly l?: Dictionary;
  readonly a?: Dictionary;
}

/** Variables by their written names, with options (`&isk`), the environment (`$HOME`) and registers (`@a`). */
export class Variables {
  frame: Frame = { s: new Map() };
  readonly #scopes: Readonly<Record<string, Dictionary>> = {
    g: new Map(),
    b: new Map(),
    w: new Map(),
    t: new Map(),
    v: new Map(Object.entries({ ...predefined, ...typeNumbers })),
    '&': new Map(knownOptions.map(([name, , value]) => [name, value])),
    $: new Map([['VIMRUNTIME', runtimeRoot]]),
    '@': new Map(),
  };

  /** The dictionary that a name belongs in, if there is one here, and its key. */
  #locate(name: string): [Dictionary | undefined, string] {
    const sign = name.charAt(0);
    if (sign === '&') {
      const option = name.replace(/^&(?:[lg]:)?/, '');
      return [this.#scopes[sign], optionNamed(option)?.[0] ?? option];
    }
    if (sign === '$' || sign === '@') return [this.#scopes[sign], name.slice(1)];
    if (name[1] === ':') return [this.#scopes[sign] ?? this.frame[sign as keyof Frame], name.slice(2)];
    return [this.frame.l ?? this.#scopes.g, name];
  }

  /** The value, or undefined. A scope alone, such as `g:`, is a dictionary. */
  find(name: string): Value | undefined {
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
    const [scope, key] = this.#locate(name);
    if (!scope || !key) fail(`E461: Illegal variable name: ${name}`);
    const isNumeric = name[0] === '&' && typeof scope.get(key) === 'number';
    scope.set(key, isNumeric ? toNumber(value) : /^[&$@]/.test(name) ? toText(value) : value);
  }

  /** Returns whether there was such a variable. */
  remove(name: string): boolean {
    if (name[0] === '&') fail(`E488: An option cannot be removed: ${name}`);
    const [scope, key] = this.#locate(name);
    return scope?.delete(key) ?? false;
  }
}
