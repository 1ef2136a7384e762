import { language } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { editorOptions } from '@markeys/keymap-core';
import type { Interpreter } from '@markeys/vimscript';
import { type Dialect, plainDialect, vimDialect } from '../base/dialect.ts';
import { Mappings } from '../base/mappings.ts';
import { defaultOptions } from '../base/options.ts';
import { pluginFiles, type RuntimeFiles } from '../base/plugins.ts';
import type { Context, Events, Extras, Settings } from '../context/context.ts';
import { pageWide } from '../context/page-wide.ts';
import { needsExtras } from '../ex/needs.ts';
import { scriptFor } from '../ex/script.ts';
import { skippedLinesOf } from '../ex/vimrc.ts';
import { builtInDefinitions } from './built-in.ts';
import { lazyKeys, loadExtras, waitingCommands } from './lazy.ts';
import { addedDefinitions, buildTables, lacksPlugin, type Tables } from './tables.ts';

/** What tables were built from, and the tables: with the dialect's keys over Vim's own, and under them. */
type Built = Record<'dialect' | 'added' | 'shared' | 'extras', unknown> & { readonly tables: Tables[] };

/** The tables last built for each dialect, which most editors of a page share. */
const built = new WeakMap<Dialect, Built>();

/** One editor's settings, and the commands that its dialect and extensions give it. */
export class Configuration implements Settings {
  mappings = new Mappings();
  abbreviations = new Mappings();
  interpreter: Interpreter | undefined;
  events: Events | undefined;
  indenter: Settings['indenter'];
  /** Whether the vimrc has yet to run, because it needs the part of Vim that is loaded on first use. */
  missesExtras = false;
  readonly lazyKeys = Object.values(lazyKeys).flatMap((names) => names.match(/\S\S+/g) ?? []);
  /** The last one stays while another keymap is active. */
  #lastDialect = plainDialect;
  #own: Built | undefined;
  #ownState: EditorState | undefined;
  #applied: { vimrc: string; files: RuntimeFiles } | undefined;
  /** The values of the options that were never set. */
  readonly #unset = { ...defaultOptions };

  constructor(private readonly vim: Context) {}

  get script(): Interpreter {
    this.interpreter ??= scriptFor(this.vim);
    return this.interpreter;
  }

  get dialect(): Dialect {
    this.#lastDialect = this.vim.host.state.facet(vimDialect) ?? this.#lastDialect;
    return this.#lastDialect;
  }

  /** Names the dialect to use while another keymap is active. */
  set dialect(dialect: Dialect) {
    [this.#lastDialect, this.#ownState] = [dialect, undefined];
  }

  get files(): RuntimeFiles {
    return this.vim.host.state.facet(pluginFiles);
  }

  get extras(): Extras | undefined {
    return pageWide.extras;
  }

  loadExtras(): Promise<void> | undefined {
    return loadExtras();
  }

  get isPlain(): boolean {
    const { options } = this.vim;
    const isOtherType = Object.hasOwn(options, 'filetype') && options.filetype !== this.dialect.fileType?.name;
    return isOtherType || !!this.interpreter?.variables.frame.l;
  }

  get tables(): Tables {
    const { state } = this.vim.host;
    const { definitions: shared, extras } = pageWide;
    const index = this.isPlain ? 1 : 0;
    const last = this.#own;
    // Each key of a macro asks several times.
    const known = state === this.#ownState && last?.shared === shared && last.extras === extras && last.tables[index];
    return known || this.#findTables(index);
  }

  #findTables(index: number): Tables {
    const { dialect } = this;
    const { definitions: shared, extras } = pageWide;
    this.#ownState = this.vim.host.state;
    const added = this.#ownState.facet(addedDefinitions);
    const fits = (entry?: Built): entry is Built =>
      entry?.dialect === dialect && entry.added === added && entry.shared === shared && entry.extras === extras;
    if (!fits(this.#own)) {
      const entry = built.get(dialect);
      this.#own = fits(entry) ? entry : { dialect, added, shared, extras, tables: [] };
      built.set(dialect, this.#own);
    }
    const { tables } = this.#own;
    if (!tables[index]) {
      const own = [...(extras?.definitions ?? [waitingCommands]), ...builtInDefinitions];
      tables[index] = buildTables(index ? [...own, ...dialect.extensions] : [...dialect.extensions, ...own], [
        ...added,
        shared,
      ]);
    }
    return tables[index];
  }

  get extensions(): Tables['definitions'] {
    return this.tables.definitions;
  }

  get lineHooks(): Tables['lineHooks'] {
    return this.tables.lineHooks;
  }

  get exCommands(): Tables['ex'] {
    return this.tables.ex;
  }

  get addedOptions(): Tables['options'] {
    return this.tables.options;
  }

  get #givenVimrc(): string {
    return (this.vim.host.state.facet(editorOptions) as { vimrc?: string }).vimrc ?? '';
  }

  /** Whether the `vimrc` option, the plugins or the default mappings differ from what was applied. */
  get isStale(): boolean {
    const applied = this.#applied;
    const isSame = applied?.vimrc === this.#givenVimrc && applied.files === this.files;
    return !isSame || this.mappings.defaults !== this.dialect.mappings || (this.missesExtras && !!pageWide.extras);
  }

  /** Brings the options that were never set up to date. */
  refreshOptions(): void {
    const { state } = this.vim.host;
    // `:set syntax` changes the language too, but not what the text is.
    const filetype = this.vim.options.syntax
      ? this.#unset.filetype
      : state.facet(language)?.name || (this.dialect.fileType?.name ?? '');
    Object.setPrototypeOf(this.vim.options, this.#unset);
    Object.assign(this.#unset, defaultOptions, { filetype }, this.dialect.options?.(state), pageWide.options);
  }

  /** Does that, and starts again with a new vimrc or new plugins. Returns true if it did. */
  refresh(): boolean {
    const { vim, dialect, isStale } = this;
    const { filetype } = vim.options;
    const changed = isStale ? Object.keys(vim.options) : [];
    if (isStale) vim.options = Object.create(this.#unset);
    this.refreshOptions();
    if (!isStale) {
      if (this.interpreter && vim.options.filetype !== filetype) pageWide.extras?.applyFiletype(vim);
      return false;
    }
    const [vimrc, files] = [this.#givenVimrc, this.files];
    this.#applied = { vimrc, files };
    this.mappings = new Mappings(dialect.mappings, pageWide);
    this.abbreviations = new Mappings();
    this.interpreter = this.events = this.indenter = undefined;
    this.missesExtras = !pageWide.extras && vimrc.split(/[\r\n]/).some((line) => line && needsExtras(vim, line));
    for (const name of changed) {
      const option = this.addedOptions[name];
      option?.onChange?.(vim, option.initial);
    }
    const { cursor, anchor, mode } = vim;
    Object.assign(vim.memory, { sourcedFiles: 0, skippedLines: [], isInVimrc: true });
    try {
      if ((vimrc && !this.missesExtras) || files.size)
        vim.memory.skippedLines = skippedLinesOf(vim, vimrc, 'vimrc', (skip) => this.#finishStart(skip));
    } finally {
      vim.memory.isInVimrc = false;
      Object.assign(vim, { cursor, anchor, mode });
    }
    return true;
  }

  /** Runs the plugins, and then lists the vimrc's mappings that lead to one which is not there. */
  #finishStart(skip: (line: number, reason: string) => void): void {
    pageWide.extras?.start(this.vim);
    const { mappings, tables } = this;
    const own = mappings.all.filter(({ command }) => command?.script.file === 'vimrc');
    const working = new Set(
      own.flatMap(({ mode, to, command }) => (lacksPlugin(tables, mappings, mode, to) ? [] : command)),
    );
    for (const { command } of own) if (command && !working.has(command)) skip(command.line, 'It needs a plugin');
  }
}
