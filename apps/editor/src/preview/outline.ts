import { Store } from '../workspace/store.ts';
import type { Heading } from './render.ts';

/** The headings of the document in view, as the preview last had them. */
export const outline = new Store<readonly Heading[]>([]);
