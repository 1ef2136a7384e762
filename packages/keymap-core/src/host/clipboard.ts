import { copied, noteCopied, withPlainBreaks } from './copied-text.ts';

/** How long the browser gets to answer, in milliseconds. It may be asking for permission. */
const patience = 3000;

let lastWrite: Promise<unknown> | undefined;
let lastWriteFailed = false;
/** Whether a question has outlasted our patience and is still open. Meanwhile no other waits. */
let isOverdue = false;
/** What the system clipboard held when we last wrote or read it. */
let known: string | undefined;
/** The text that each keymap last gave or got. */
const seen = new Map<string, string | undefined>();

/** Puts a keymap's text on the system clipboard. A refusal is no error: every keymap on the page can still have it. */
export function writeClipboard(text: string, keymap = ''): void {
  noteCopied(text);
  seen.set(keymap, copied.newest);
  lastWrite = (async () => {
    try {
      await navigator.clipboard.writeText(text);
      known = withPlainBreaks(text);
      lastWriteFailed = false;
    } catch {
      lastWriteFailed = true;
    }
  })();
}

async function askSystem(): Promise<void> {
  const write = lastWrite;
  await write;
  const text = withPlainBreaks(await navigator.clipboard.readText());
  if (lastWrite !== write) return;
  // After a refused write, text that we never saw may well be older than ours.
  if (text && !(lastWriteFailed && (known ?? text) === text)) copied.newest = text;
  known = text;
}

/** Text that was copied elsewhere, or in another keymap, since a keymap last wrote or read. It always resolves. */
export async function readForeignClipboard(keymap = ''): Promise<string | undefined> {
  if (!isOverdue) {
    await new Promise<void>((goOn) => {
      const settle = (isLate: boolean): void => {
        clearTimeout(timer);
        isOverdue = isLate;
        goOn();
      };
      const timer = setTimeout(settle, patience, true);
      const answered = (): void => settle(false);
      askSystem().then(answered, answered);
    });
  }
  const isForeign = copied.newest !== seen.get(keymap);
  seen.set(keymap, copied.newest);
  return (isForeign && copied.newest) || undefined;
}
