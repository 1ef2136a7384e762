import { Store } from '../workspace/store.ts';
import type { PreviewConnection } from './connect.ts';

/** The preview, which is what the print style sheet shows. */
export const printedPreview = new Store<PreviewConnection | undefined>(undefined);

/** How long printing waits for images from elsewhere, in milliseconds. */
const patience = 30_000;

/** Prints the whole rendered document. */
export async function printDocument(): Promise<void> {
  const ready = printedPreview.value?.complete().then(() => Promise.allSettled(mathFonts().map((font) => font.load())));
  await Promise.race([ready, new Promise((done) => setTimeout(done, patience))]);
  print();
}

/** A hidden preview has not yet asked for them. */
const mathFonts = (): FontFace[] => [...document.fonts].filter(({ family }) => family.includes('KaTeX'));
