// The stored form of the syntax files that a person has added. A change to it needs a new version and a migration.
import { LocalRecord } from './local-record.ts';

/** The text of each file, by the name of its syntax. */
export type SyntaxFiles = ReadonlyMap<string, string>;

/** Where the syntax files are, in format 1. */
export const syntaxRecord = new LocalRecord<{ files: { name: string; text: string }[] }>('markeys.syntaxFiles', 1);

/** The stored files. Throws if they cannot be read. */
export function loadSyntaxFiles(): Map<string, string> {
  return new Map(syntaxRecord.read()?.files.map(({ name, text }) => [name, text]));
}

/** Stores a file, or without a text removes it, and gives all that there are. */
export function storeSyntaxFile(name: string, text?: string): SyntaxFiles {
  const files = loadSyntaxFiles();
  if (text === undefined) files.delete(name);
  else files.set(name, text);
  syntaxRecord.write({ files: [...files].map(([name, text]) => ({ name, text })) });
  return files;
}
