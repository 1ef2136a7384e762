import { type Language, language } from '@codemirror/language';
import { Compartment, EditorState, type Extension, Facet, Prec, StateEffect } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { recoloring, styleOf, vimSyntaxColors } from '../language/colors.ts';
import { languageOf, syntaxOfLanguage } from '../language/language.ts';
import { explicitLooks, standardLooks } from '../language/styles.ts';
import { Runtime, type VimRuntimeReader } from '../scripts/runtime.ts';
import { checkSyntaxName, type Script, Syntax, selectingScript } from '../scripts/syntax.ts';
import { overlay } from './overlay.ts';

/** What commands have done to one document. Its rules are made by running all of `scripts` again. */
interface BufferSyntax {
  /** The syntax that `:set syntax` put in place of the editor's own language. */
  readonly name?: string;
  readonly scripts: readonly Script[];
  readonly isOff?: boolean;
  readonly runtime?: Runtime;
  /** The faults in patterns that have been reported. */
  readonly reported?: readonly string[];
}

/** A change to a document's syntax. The outcome of its last script is reported. */
export type Change = (present: BufferSyntax, ownLanguage: string | undefined) => BufferSyntax;

/** What the commands need of whoever runs them. */
export interface Caller {
  readonly view: EditorView;
  /** Reads runtime files where the editor has no `vimSyntaxRuntime`. */
  readonly read?: VimRuntimeReader;
  /** The files of the editor's plugins, which come before all others. */
  readonly files?: ReadonlyMap<string, string>;
  /** Hears what commands show, and of lines that the lexer gives up later. */
  readonly show: (message: string) => void;
}

const readers = Facet.define<VimRuntimeReader>();
const present = Facet.define<BufferSyntax>();
const slot = new Compartment();

/** Gives an editor the runtime files that `:set syntax=`, `:syntax include` and `:runtime` read. */
export function vimSyntaxRuntime(read: VimRuntimeReader): Extension {
  return readers.of(read);
}

/** Whether an editor has been given runtime files. */
export const hasRuntime = (state: EditorState): boolean => state.facet(readers).length > 0;

/** A host that replaces its whole configuration drops what was appended, so this appends it again. */
const survival: Extension = EditorState.transactionExtender.of(({ effects, startState }) =>
  effects.some((effect) => effect.is(StateEffect.reconfigure))
    ? { effects: StateEffect.appendConfig.of([slot.of(slot.get(startState) ?? []), survival]) }
    : null,
);

/** Runs a script after those so far. */
export const running =
  (script: Script): Change =>
  (before) => ({ ...before, scripts: [...before.scripts, script] });

/** `:syntax on` and `:syntax off`. */
export const switching =
  (isOff: boolean): Change =>
  (before) => ({ ...before, isOff });

/** `:set syntax=name`. The name of the editor's own language goes back to that, as `ON` does. */
export function selecting(name: string): Change {
  if (name) checkSyntaxName(name);
  return ({ scripts }, own) => {
    // As in Vim, a new syntax starts without the old one's items, and keeps the colours.
    const kept = scripts.filter(({ text, file }) => !file && /^hi/.test(text));
    if (/^on$/i.test(name) || name === own) return { scripts: kept };
    if (/^(?:off)?$/i.test(name)) return { name: '', scripts: kept };
    return { name, scripts: [...kept, selectingScript(name)] };
  };
}

function extensionFor(buffer: BufferSyntax, syntax: Syntax, replaces: boolean, show: Caller['show']): Extension {
  const said = new Set<string>();
  // Lexing happens inside an update, where nothing can be shown.
  const warn = (message: string): unknown =>
    said.has(message) || (said.add(message) && queueMicrotask(() => show(message)));
  if (buffer.isOff) return Prec.highest(languageOf(new Syntax([], syntax.runtime), '', warn));
  const made = languageOf(syntax, buffer.name ?? '', warn);
  if (replaces) return [Prec.highest(made), vimSyntaxColors()];
  const { source, rules } = syntax.base.grammar;
  return [rules.length ? overlay(made, styleOf(explicitLooks(source))) : [], recoloring(standardLooks(source))];
}

/** The editor's language without what commands have put in its place. */
function ownLanguage(state: EditorState): Language | null {
  const [buffer] = state.facet(present);
  return (buffer ? state.update({ effects: slot.reconfigure([]), filter: false }).state : state).facet(language);
}

function apply({ view, read, files, show }: Caller, change: Change): string[] | Promise<string[]> {
  const own = ownLanguage(view.state);
  const [before = { scripts: [] }] = view.state.facet(present);
  const buffer = change(before, own?.name);
  // Commands add to a Vim language that the host has loaded, so that they can name its groups.
  const inherited = buffer.name === undefined && own ? syntaxOfLanguage.get(own) : undefined;
  const reader = view.state.facet(readers)[0] ?? read;
  const last = buffer.scripts.at(-1);
  const isNew = last !== undefined && !before.scripts.includes(last);
  // A typed command goes on with the files that were read. A new syntax or a sourced file sees them as they are now.
  const runtime =
    inherited?.runtime ??
    ((!last?.file && buffer.runtime) || new Runtime((path) => files?.get(path) ?? reader?.(path)));
  const finish = (syntax: Syntax): string[] => {
    const missing = buffer.name && buffer.name !== before.name ? syntax.missingFiles(buffer.name) : [];
    if (missing.length) {
      const hint = reader ? '' : ': this editor has no runtime files (see vimSyntaxRuntime)';
      throw new Error([...runtime.warnings, missing.join('\n') + hint].join('\n'));
    }
    const { warnings, output, grammar } = syntax.base;
    const faults = isNew
      ? [...(warnings.at(-2) ?? []), ...grammar.warnings.filter((each) => !before.reported?.includes(each))]
      : [];
    if (isNew && output.length) show(output.join('\n'));
    // A typed command that fails changes nothing, and so it is not run again with each later one.
    if (faults.length && !last?.file && buffer.name === before.name) return faults;
    const next = { ...buffer, runtime, reported: grammar.warnings };
    const content = [
      present.of(next),
      extensionFor(buffer, syntax, Boolean(inherited) || buffer.name !== undefined, show),
    ];
    const isInstalled = slot.get(view.state) !== undefined;
    view.dispatch({
      effects: isInstalled ? slot.reconfigure(content) : StateEffect.appendConfig.of([slot.of(content), survival]),
    });
    return faults;
  };
  const syntax = runtime.settle(() => new Syntax([...(inherited?.scripts ?? []), ...buffer.scripts], runtime));
  return syntax instanceof Promise ? syntax.then(finish) : finish(syntax);
}

const queues = new WeakMap<EditorView, Promise<unknown>>();

/**
 * Changes a document's syntax and gives the warnings. It is done at once, unless a file has to be waited for; then
 * later changes wait their turn.
 */
export function changeSyntax(caller: Caller, change: Change): string[] | Promise<string[]> {
  const { view } = caller;
  const result = queues.get(view)?.then(() => apply(caller, change)) ?? apply(caller, change);
  if (result instanceof Promise) {
    const leave = (): unknown => queues.get(view) === turn && queues.delete(view);
    const turn: Promise<unknown> = result.then(leave, leave);
    queues.set(view, turn);
  }
  return result;
}

/**
 * Runs Vim script in an editor, with any keymap: `syntax`, `highlight` and whatever else a syntax file may hold. What
 * it defines shows on top of the editor's language. Resolves to the warnings, which name `file`.
 */
export async function runVimSyntax(view: EditorView, script: string, file = 'script'): Promise<string[]> {
  return changeSyntax({ view, show: () => {} }, running({ text: script, file }));
}
