import type { Extension } from '@codemirror/state';
import { pageWide } from '../context/page-wide.ts';
import { vimView as everydayView } from '../view/plugin.ts';

/** Vim's part of an editor, which fetches what few people need on first use. */
export function vimView(): Extension {
  // That part builds on the whole engine, which therefore cannot name it.
  pageWide.fetchExtras = async () => (await import('../extras/index.ts')).provideExtras();
  return everydayView();
}
