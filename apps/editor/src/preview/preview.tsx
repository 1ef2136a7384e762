import { type ReactElement, useEffect, useRef } from 'react';
import { editorView } from '../workspace/editor-view.ts';
import { useStore } from '../workspace/store.ts';
import { connectPreview, previewLimit } from './connect.ts';

/** The rendered document. */
export function Preview({ length }: { length: number }): ReactElement {
  const view = useStore(editorView);
  const scroller = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  useEffect(
    () => (view && scroller.current && body.current ? connectPreview(view, scroller.current, body.current) : undefined),
    [view],
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it.
    <section className="preview" aria-label="Preview" tabIndex={0} ref={scroller}>
      {length > previewLimit && (
        <p className="hint">The preview is off for documents of over {previewLimit.toLocaleString('en')} characters.</p>
      )}
      <div className="prose" ref={body} />
    </section>
  );
}
