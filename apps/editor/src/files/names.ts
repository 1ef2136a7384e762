/** An id that no other tab will make. `crypto.randomUUID` is missing on plain http. */
export const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** A file name with a note before its ending, as in `notes (copy).md`. */
export const withNote = (name: string, note: string): string => name.replace(/(\.\w+)?$/, ` ${note}$1`);

/** The last name of a path. */
export const baseName = (path: string): string => path.replace(/.*[/\\]/, '');
