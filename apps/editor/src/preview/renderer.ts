import type { Text } from '@codemirror/state';
import { Background } from './background.ts';
import type { Rendering } from './render.ts';

/** The longest document that is rendered, in characters. */
const lengthLimit = 5_000_000;

const background = new Background<Rendering>(
  () => new Worker(new URL('./render-worker.ts', import.meta.url), { type: 'module' }),
  60,
);

/** Renders a document off the main thread. */
export async function renderInBackground(doc: Text): Promise<Rendering> {
  if (doc.length > lengthLimit)
    throw new Error(`The document has over ${lengthLimit.toLocaleString('en')} characters.`);
  return background.run(doc.toString());
}
