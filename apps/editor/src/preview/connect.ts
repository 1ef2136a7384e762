import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { workspace } from '../workspace/workspace.ts';
import { PreviewPane } from './pane.ts';
import type { Chunk } from './render.ts';

/** The longest document that is previewed, in characters. */
export const previewLimit = 5_000_000;

/** The line at the top of the editor, counted from 0, with the fraction of it that has scrolled away. */
function topLine(view: EditorView): number {
  const height = Math.max(0, view.scrollDOM.scrollTop - view.documentPadding.top);
  const block = view.lineBlockAtHeight(height);
  return view.state.doc.lineAt(block.from).number - 1 + Math.min(1, (height - block.top) / Math.max(1, block.height));
}

/** Keeps a preview in step with the editor's text and scroll, until the returned function is called. */
export function connectPreview(view: EditorView, scroller: HTMLElement, body: HTMLElement): () => void {
  const pane = new PreviewPane(scroller, body);
  // Parsing happens off the main thread, one text at a time, so that typing never waits for it.
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const listening = new AbortController();
  let sent: Text | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const send = (): void => {
    sent = workspace.value.active?.state.doc;
    worker.postMessage(sent && sent.length <= previewLimit ? sent.toString() : '');
  };
  const sendSoon = (): void => {
    const doc = workspace.value.active?.state.doc;
    if (doc && doc !== sent) timer ??= setTimeout(send, sent ? Math.min(30 + doc.length / 1500, 2000) : 0);
  };
  const follow = (): void => {
    const { scrollTop, scrollHeight, clientHeight } = view.scrollDOM;
    if (!clientHeight) return;
    pane.scrollToLine(topLine(view));
    if (scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1) scroller.scrollTop = scroller.scrollHeight;
  };
  const openAnchor = (event: MouseEvent): void => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href?.startsWith('#')) return;
    event.preventDefault();
    pane.scrollToAnchor(new URLSearchParams(`id=${href.slice(1)}`).get('id') ?? '');
  };

  worker.addEventListener('message', ({ data }: MessageEvent<Chunk[]>) => {
    pane.update(data);
    follow();
    timer = undefined;
    sendSoon();
  });
  view.scrollDOM.addEventListener('scroll', follow, { signal: listening.signal, passive: true });
  body.addEventListener('click', openAnchor, { signal: listening.signal });
  const unsubscribe = workspace.subscribe(sendSoon);
  sendSoon();
  return () => {
    unsubscribe();
    listening.abort();
    clearTimeout(timer);
    worker.terminate();
    pane.destroy();
  };
}
