let lastWrite: Promise<unknown> = Promise.resolve();
let writeCount = 0;
/** What the system clipboard held when we last wrote or read it. */
let known: string | undefined;
let lastWriteFailed = false;

/** Puts text on the system clipboard. A refusal is no error: the kill ring or register still has the text. */
export function writeClipboard(text: string): void {
  writeCount++;
  lastWrite = (async () => {
    try {
      await navigator.clipboard.writeText(text);
      known = text;
      lastWriteFailed = false;
    } catch {
      lastWriteFailed = true;
    }
  })();
}

/** Text that was copied elsewhere since we last wrote or read the clipboard. Undefined if there is none, or no access. */
export async function readForeignClipboard(): Promise<string | undefined> {
  try {
    const writesBefore = writeCount;
    await lastWrite;
    const text = (await navigator.clipboard.readText()).replace(/\r\n?/g, '\n');
    if (writeCount !== writesBefore) return undefined;
    // After a refused write, text that we never saw may well be older than ours.
    const foreign = text !== known && !(lastWriteFailed && known === undefined);
    known = text;
    return foreign && text ? text : undefined;
  } catch {
    return undefined;
  }
}
