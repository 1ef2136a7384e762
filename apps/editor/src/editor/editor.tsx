import { type Extension, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useKeymap } from 'markeys/react';
import { type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { editorView } from '../workspace/editor-view.ts';
import { reportAs } from '../workspace/notices.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { settings } from '../workspace/preferences.ts';
import { useStore } from '../workspace/store.ts';
import { refresh } from '../workspace/workspace.ts';
import { useExtensions } from './use-extensions.ts';

const scrollPositions = new WeakMap<OpenDocument, StateEffect<unknown>>();

/** The editor. One view shows each document's state in turn, so the keymap and the focus stay. */
export function Editor({ document }: { document: OpenDocument }): ReactElement {
  const parent = useRef<HTMLElement>(null);
  const shown = useRef<{ document?: OpenDocument; extensions?: Extension }>({});
  const view = useStore(editorView);
  const extensions = useExtensions(document);
  const { error } = useKeymap(view, useStore(settings).keymap);

  useLayoutEffect(() => {
    const made = new EditorView({
      parent: parent.current ?? undefined,
      dispatchTransactions(transactions, target) {
        const owner = shown.current.document;
        // Until React has shown it, a document may have a newer state than the view.
        const isCurrent = owner?.state === target.state;
        target.update(transactions);
        if (!isCurrent) return;
        owner.state = target.state;
        for (const transaction of transactions) if (transaction.docChanged) owner.edited(transaction);
        if (transactions.some(({ docChanged, selection, reconfigured }) => docChanged || selection || reconfigured))
          refresh();
      },
    });
    shown.current = {};
    editorView.set(made);
    made.focus();
    return () => made.destroy();
  }, []);

  useLayoutEffect(() => {
    const target = editorView.value;
    const before = shown.current;
    if (!target || (target.state === document.state && before.extensions === extensions)) return;
    shown.current = { document, extensions };
    const effects = [StateEffect.reconfigure.of(extensions)];
    if (target.state === document.state) return target.dispatch({ effects });
    if (before.document && before.document !== document) scrollPositions.set(before.document, target.scrollSnapshot());
    document.state = document.state.update({ effects }).state;
    target.setState(document.state);
    target.dispatch({ effects: scrollPositions.get(document) ?? EditorView.scrollIntoView(0) });
    scrollPositions.delete(document);
  });

  useEffect(() => {
    if (error) reportAs('The keymap could not be loaded')(error);
  }, [error]);

  return <section className="editor" aria-label="Editor" ref={parent} />;
}
