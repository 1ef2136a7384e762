import { loadSyntaxFiles, type SyntaxFiles, syntaxRecord } from '../storage/syntax-files.ts';
import { Store } from '../workspace/store.ts';
import { storedValue } from '../workspace/stored-value.ts';

/** The syntax files that a person has added. */
export const addedSyntaxes = storedValue<SyntaxFiles>('syntax files', syntaxRecord, loadSyntaxFiles, new Map());

/** The syntaxes of the Vim on the server's machine, each with patterns for file names. Empty where there is none. */
export const installedSyntaxes = new Store<Readonly<Record<string, readonly string[]>>>({});

async function fetchText(path: string): Promise<string | undefined> {
  const response = await fetch(`vim-runtime/${path}`);
  return response.status === 200 ? response.text() : undefined;
}

// A server without Vim has the empty index of the build. Being offline is no more of a fault than that.
const listing = fetchText('index.json')
  .then((text) => text && installedSyntaxes.set(JSON.parse(text)))
  .catch(() => {});

/** A runtime file: one that a person has added, else the installed Vim's. */
export async function readRuntimeFile(path: string): Promise<string | undefined> {
  const added = addedSyntaxes.value.get(/^syntax\/(.*)\.vim$/.exec(path)?.[1] ?? '');
  if (added !== undefined) return added;
  await listing;
  const isServed = Object.keys(installedSyntaxes.value).length > 0 && /^(?:[\w+-]+\/)*[\w+-]+\.vim$/.test(path);
  return isServed ? fetchText(path) : undefined;
}
