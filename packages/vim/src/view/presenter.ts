import type { StateEffect } from '@codemirror/state';
import { type DecorationSet, EditorView } from '@codemirror/view';
import {
  dockOf,
  type Hint,
  hideHints,
  keymapDriver,
  openPrompt,
  type Prompt,
  showHintsSoon,
} from '@markeys/keymap-core';
import { patternEnd, withPatience } from '@markeys/patterns';
import { hostMark, isText, type Key, literalMark, strokeKey } from '../base/notation.ts';
import type { Matcher } from '../commands/matcher.ts';
import { matcherOf } from '../commands/search.ts';
import type { Engine } from '../engine/engine.ts';
import { previewOf } from './preview.ts';

/** The mode, as the status line shows it. */
export function modeLabel(vim: Engine): string {
  const { mode, insertion, memory } = vim.inner ?? vim;
  const name =
    memory.select === 'on'
      ? mode.replace('visual', 'select')
      : insertion?.isVirtual
        ? mode.replace('replace', 'vreplace')
        : mode;
  const label = name.replace('-', ' ').toUpperCase();
  return vim.host.state.phrase(vim.pausedInsert ? `(insert) ${label}` : label);
}

/** The keys of the command that is being typed. */
export function pendingKeys({ commandLine, typeahead, inner }: Engine): Key[] {
  const keys = commandLine || inner ? [] : [...(typeahead.isBusy ? typeahead.keys : []), ...typeahead.waiting];
  return keys.map((key) => (key.startsWith(hostMark) ? key.slice(key.indexOf('>') + 1) : key));
}

/** Shows an editor's mode, pending keys, hints and command line, and decides which matches are highlighted. */
export class Presenter {
  /** Finds the matches to highlight. */
  matcher: Matcher | undefined;
  /** What is drawn over the text. */
  overlay: DecorationSet | undefined;
  isAttached = false;
  #fading: ReturnType<typeof setTimeout> | undefined;
  #matcherKey = '';
  #prompt: Prompt | undefined;
  #status = '';
  #hintsFor = '';
  #hints: (() => Hint[]) | undefined;

  constructor(
    private readonly vim: Engine,
    private readonly keys: { press(key: Key): boolean; type(keys: readonly Key[], remap?: boolean): void },
  ) {}

  /** Before the view is updated: brings `matcher` and `overlay` up to date, and returns true if either changed. */
  prepare(effects: StateEffect<unknown>[]): boolean {
    const { vim, overlay } = this;
    this.overlay = vim.overlay ?? previewOf(vim);
    clearTimeout(this.#fading);
    // With no command waiting for a key, it is the flash of a yank.
    if (vim.overlay && !vim.typeahead.isBusy) this.#fading = setTimeout(() => this.#fade(), vim.options.yankflash);
    return this.#prepareMatcher(effects) || overlay !== this.overlay;
  }

  #fade(): void {
    this.overlay = this.vim.overlay = undefined;
    if (this.isAttached) this.vim.host.dispatch({});
  }

  #prepareMatcher(effects: StateEffect<unknown>[]): boolean {
    const { vim } = this;
    const { commandLine: line, options } = vim;
    const { lastSearch } = vim.memory;
    const typed =
      line &&
      options.incsearch &&
      /^[/?]$/.test(line.label) &&
      line.text.slice(0, patternEnd(line.text, 0, line.label));
    const search = typed
      ? { pattern: typed, isTyped: true }
      : options.hlsearch && vim.memory.highlightsSearch
        ? lastSearch
        : undefined;
    const key = search
      ? [search.pattern, search.isTyped, options.ignorecase, options.smartcase, line?.origin].join()
      : '';
    if (key === this.#matcherKey) return false;
    this.#matcherKey = key;
    try {
      this.matcher = search && matcherOf(vim, search);
      const match =
        typed &&
        withPatience(100, () =>
          this.matcher?.find(line.origin ?? vim.cursor, line.label === '/' ? 1 : -1, ({ from }) => from),
        );
      if (match) effects.push(EditorView.scrollIntoView(match.from));
    } catch {
      // A pattern that is half typed is no error yet.
      this.matcher = undefined;
    }
    return true;
  }

  /** Writes to the dock, which takes no transaction. */
  show(): void {
    const { vim } = this;
    const { host, recording, commandLine } = vim;
    if (!this.isAttached) return;
    const pending = pendingKeys(vim).join('');
    const showsMode = host.state.facet(keymapDriver)?.keepsEchoArea;
    const parts = [
      showsMode && modeLabel(vim),
      recording && `${host.state.phrase('recording')} @${recording.register}`,
      showsMode && pending.replaceAll(' ', '<Space>'),
    ];
    const status = commandLine ? '' : parts.filter(Boolean).join('  ');
    if (status !== this.#status) dockOf(host).status.textContent = this.#status = status;
    if (pending !== this.#hintsFor) this.#showHints(pending);
    this.#showPrompt();
  }

  #showHints(pending: string): void {
    const { vim } = this;
    this.#hintsFor = pending;
    hideHints(vim.host);
    if (!pending) return;
    // The descriptions are a chunk of their own, fetched during the pause before they show.
    showHintsSoon(vim.host, () => this.#hints?.() ?? []);
    if (this.#hints) return;
    import('../reference/hints.ts')
      .then(async ({ hintsFor, loadDescriptions }) => {
        const descriptions = await loadDescriptions(vim.settings.dialect);
        this.#hints = () => hintsFor(vim, descriptions);
        if (this.#hintsFor) this.#showHints(this.#hintsFor);
      })
      // Without them there are no hints, and nothing else is amiss.
      .catch(() => {});
  }

  #showPrompt(): void {
    const { vim } = this;
    const line = vim.commandLine;
    if (!line) {
      this.#prompt?.close();
      this.#prompt = undefined;
      return;
    }
    this.#prompt ??= openPrompt(vim.host, {
      label: line.label,
      onKey: (stroke, { input }) => {
        const key = strokeKey(stroke, vim.typeahead.wanted !== 'key');
        const { commandLine, typeahead } = vim;
        const hasSelection = input.selectionStart !== input.selectionEnd;
        if (commandLine) commandLine.caret = input.selectionStart ?? 0;
        // Pasting, and typing over a selection, are the browser's to do.
        const isNative = key === '<C-v>' || (hasSelection && (isText(key) || /BS|Del|C-[cx]/.test(key)));
        return !(isNative && typeahead.wanted === 'c') && this.keys.press(key);
      },
      onInput: (prompt, event) => event.isComposing || this.#readPrompt(prompt),
      onComposed: (prompt) => this.#readPrompt(prompt),
      onAbandon: () => {
        this.#prompt = undefined;
        vim.act(() => vim.typeahead.clear());
      },
    });
    const { input, setLabel } = this.#prompt;
    setLabel(line.label);
    // An input would drop a carriage return.
    input.value = line.text.replaceAll('\r', '␍');
    input.setSelectionRange(line.caret, line.caret);
  }

  /** Takes in text that reached the prompt without keys, as keys, so that a macro has it too. */
  #readPrompt({ input }: Prompt): void {
    const { vim } = this;
    const line = vim.commandLine;
    const [text, caret] = [input.value.replaceAll('␍', '\r'), input.selectionStart ?? 0];
    if (!line || text === line.text) return;
    const isAppended = text.startsWith(line.text);
    const added = isAppended ? text.slice(line.text.length) : text;
    // After `<C-r>`, a dead key's character names a register.
    if (vim.typeahead.wanted !== 'c') {
      this.keys.type([...added]);
      return;
    }
    this.keys.type(['<End>', ...(isAppended ? [] : ['<C-u>']), literalMark + added], false);
    line.caret = caret;
    input.setSelectionRange(caret, caret);
  }

  /** Starts or stops showing, as the keymap comes and goes. */
  attach(isAttached: boolean): void {
    this.isAttached = isAttached;
    this.#status = this.#hintsFor = dockOf(this.vim.host).status.textContent = '';
    this.#prompt = this.#hints = this.overlay = undefined;
    clearTimeout(this.#fading);
    this.show();
  }
}
