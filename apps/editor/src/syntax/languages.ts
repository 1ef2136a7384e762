import { LanguageDescription, type LanguageSupport } from '@codemirror/language';
import { languages as bundled } from '@codemirror/language-data';
import type { Extension } from '@codemirror/state';
import { notify } from '../workspace/notices.ts';
import { Store } from '../workspace/store.ts';
import { addedSyntaxes, installedSyntaxes, readRuntimeFile } from './runtime.ts';

/** What shows the explicit colours of Vim's syntaxes, once one is in use. */
export const syntaxColors = new Store<Extension>([]);

async function load(name: string): Promise<LanguageSupport> {
  const { loadVimSyntax, vimSyntaxColors } = await import('markeys/vim-syntax');
  let hasWarned = false;
  const onWarning = (message: string): void => {
    // The first is enough to go by. It may come while the editor updates, when nothing else should.
    if (!hasWarned) queueMicrotask(() => notify(`The ${name} syntax: ${message}`, true));
    hasWarned = true;
  };
  const { support } = await loadVimSyntax(name, readRuntimeFile, { onWarning });
  syntaxColors.set(vimSyntaxColors());
  return support;
}

/** A Vim syntax. `patterns` are those of file names, such as `*.f90` or `[mM]akefile`. */
function describe(name: string, patterns: readonly string[]): LanguageDescription {
  const sources = patterns.map((pattern) => pattern.replace(/[.+]/g, '\\$&').replaceAll('*', '.*'));
  const filename = sources.length ? new RegExp(`^(?:${sources.join('|')})$`) : undefined;
  const alias = patterns.flatMap((pattern) => /^\*\.(\w+)$/.exec(pattern)?.[1] ?? []);
  return LanguageDescription.of({ name, alias, filename, load: () => load(name) });
}

/** Finds the language of a fence or a file. */
export interface Languages {
  ofFence(info: string): LanguageDescription | null;
  ofFile(name: string): LanguageDescription | null;
}

/** A person's files come first, then CodeMirror's languages, which can also indent and fold, then the installed Vim's. */
function knownLanguages(added: Iterable<string>, installed: Readonly<Record<string, readonly string[]>>): Languages {
  const own = [...added].map((name) =>
    describe(name, [`*.${name}`, ...(Object.hasOwn(installed, name) ? (installed[name] ?? []) : [])]),
  );
  const vims = Object.entries(installed).map(([name, patterns]) => describe(name, patterns));
  const lists = [own, bundled, vims];
  const first = (
    find: (list: readonly LanguageDescription[]) => LanguageDescription | null | undefined,
  ): LanguageDescription | null =>
    lists.reduce<LanguageDescription | null>((found, list) => found ?? find(list) ?? null, null);
  return {
    ofFence: (info) =>
      first(
        (list) => list.find(({ name }) => name === info) ?? LanguageDescription.matchLanguageName(list, info, false),
      ) ?? LanguageDescription.matchLanguageName(bundled, info, true),
    ofFile: (name) => first((list) => LanguageDescription.matchFilename(list, name)),
  };
}

const current = (): Languages => knownLanguages(addedSyntaxes.value.keys(), installedSyntaxes.value);

/** The languages that there are now. */
export const languages = new Store(current());
for (const source of [addedSyntaxes, installedSyntaxes]) source.subscribe(() => languages.set(current()));
