import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import { editorView } from '../workspace/editor-view.ts';
import { useStore } from '../workspace/store.ts';
import { PreviewConnection } from './connect.ts';
import { printedPreview } from './print.ts';

/** The rendered document. It is in the page even while it is hidden, since it is what gets printed. */
export const Preview = memo(function Preview(): ReactElement {
  const view = useStore(editorView);
  const scroller = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [problem, setProblem] = useState('');
  useEffect(() => {
    if (!view || !scroller.current || !body.current) return;
    const connection = new PreviewConnection(view, scroller.current, body.current, setProblem);
    printedPreview.set(connection);
    return () => connection.destroy();
  }, [view]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it.
    <section className="preview" aria-label="Preview" tabIndex={0} ref={scroller}>
      {problem && <p className="hint">The preview is off. {problem}</p>}
      <div className="prose" ref={body} />
    </section>
  );
});
