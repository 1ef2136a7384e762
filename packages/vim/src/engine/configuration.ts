import { editorOptions } from '@markeys/keymap-core';
import type { Interpreter } from '@markeys/vimscript';
import { type Dialect, plainDialect, vimDialect } from '../base/dialect.ts';
import { Mappings } from '../base/mappings.ts';
import { defaultOptions } from '../base/options.ts';
import type { Context, Settings } from '../context/context.ts';
import { pageWide } from '../context/page-wide.ts';
import { scriptFor } from '../ex/script.ts';
import { runFile } from '../ex/vimrc.ts';
import { builtInDefinitions } from './built-in.ts';
import { addedDefinitions, buildTables, type Tables } from './tables.ts';

/** The tables last built for each dialect, which most editors of a page share. */
const built = new WeakMap<Dialect, [added: unknown, shared: unknown, Tables]>();

/** One editor's settings, and the commands that its dialect and extensions give it. */
export class Configuration implements Settings {
  mappings = new Mappings();
  abbreviations = new Mappings();
  private interpreter: Interpreter | undefined;
  /** The last one stays while another keymap is active. */
  private lastDialect = plainDialect;
  private own: [dialect: Dialect, added: unknown, shared: unknown, Tables] | undefined;
  private vimrc: string | undefined;
  /** The values of the options that were never set. */
  private readonly unset = { ...defaultOptions };

  constructor(private readonly vim: Context) {}

  get script(): Interpreter {
    this.interpreter ??= scriptFor(this.vim);
    return this.interpreter;
  }

  get dialect(): Dialect {
    this.lastDialect = this.vim.host.state.facet(vimDialect) ?? this.lastDialect;
    return this.lastDialect;
  }

  /** Names the dialect to use while another keymap is active. */
  set dialect(dialect: Dialect) {
    this.lastDialect = dialect;
  }

  get tables(): Tables {
    const { dialect, own } = this;
    const [added, shared] = [this.vim.host.state.facet(addedDefinitions), pageWide.definitions];
    if (own?.[0] === dialect && own[1] === added && own[2] === shared) return own[3];
    let entry = built.get(dialect);
    if (entry?.[0] !== added || entry[1] !== shared)
      entry = [added, shared, buildTables([...dialect.extensions, ...builtInDefinitions], [...added, shared])];
    built.set(dialect, entry);
    this.own = [dialect, ...entry];
    return entry[2];
  }

  get extensions(): Tables['definitions'] {
    return this.tables.definitions;
  }

  get exCommands(): Tables['ex'] {
    return this.tables.ex;
  }

  get addedOptions(): Tables['options'] {
    return this.tables.options;
  }

  private get givenVimrc(): string {
    return (this.vim.host.state.facet(editorOptions) as { vimrc?: string }).vimrc ?? '';
  }

  /** Whether the `vimrc` option or the default mappings differ from what was applied. */
  get isStale(): boolean {
    return this.vimrc !== this.givenVimrc || this.mappings.defaults !== this.dialect.mappings;
  }

  /** Brings the options that were never set up to date. */
  refreshOptions(): void {
    Object.setPrototypeOf(this.vim.options, this.unset);
    Object.assign(this.unset, defaultOptions, this.dialect.options?.(this.vim.host.state), pageWide.options);
  }

  /** Does that, and applies a new vimrc. Returns true if there was one. */
  refresh(): boolean {
    const { vim, dialect, isStale } = this;
    const changed = isStale ? Object.keys(vim.options) : [];
    if (isStale) vim.options = Object.create(this.unset);
    this.refreshOptions();
    if (!isStale) return false;
    this.vimrc = this.givenVimrc;
    this.mappings = new Mappings(dialect.mappings, pageWide);
    this.abbreviations = new Mappings();
    this.interpreter = undefined;
    for (const name of changed) {
      const option = this.addedOptions[name];
      option?.onChange?.(vim, option.initial);
    }
    Object.assign(vim.memory, { sourcedFiles: 0, isInVimrc: true });
    try {
      vim.memory.skippedLines = this.vimrc ? runFile(vim, this.vimrc, 'vimrc') : [];
    } finally {
      vim.memory.isInVimrc = false;
    }
    return true;
  }
}
