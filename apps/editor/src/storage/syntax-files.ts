// The stored form of the syntax files that a person has added. A change to it needs a new version and a migration.
const formatVersion = 1;
const storageKey = 'markeys.syntaxFiles';

/** The text of each file, by the name of its syntax. */
export type SyntaxFiles = ReadonlyMap<string, string>;

/** The stored files. Throws if they cannot be read. */
export function loadSyntaxFiles(): Map<string, string> {
  const stored = JSON.parse(localStorage.getItem(storageKey) ?? `{"version":${formatVersion},"files":[]}`);
  if (stored?.version !== formatVersion)
    throw new Error(`they are in format ${stored?.version}, and this editor reads ${formatVersion}`);
  return new Map(stored.files.map(({ name, text }: { name: string; text: string }) => [name, text]));
}

/** Stores a file, or without a text removes it, and gives all that there are. It never writes over what it cannot read. */
export function storeSyntaxFile(name: string, text?: string): SyntaxFiles {
  const files = loadSyntaxFiles();
  if (text === undefined) files.delete(name);
  else files.set(name, text);
  const list = [...files].map(([name, text]) => ({ name, text }));
  localStorage.setItem(storageKey, JSON.stringify({ version: formatVersion, files: list }));
  return files;
}
