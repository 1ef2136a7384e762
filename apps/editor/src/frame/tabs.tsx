import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import newDocument from '../hotkeys/new-document.ts';
import { focusEditor } from '../workspace/editor-view.ts';
import { useStore } from '../workspace/store.ts';
import { closeDocument, show, workspace } from '../workspace/workspace.ts';

/** The open documents. */
export function Tabs(): ReactElement {
  const { documents, active } = useStore(workspace);
  return (
    <nav className="tabs" aria-label="Documents">
      {documents.map((document) => (
        <div className="tab" key={document.id}>
          <button
            type="button"
            aria-current={document === active}
            onClick={() => {
              show(document);
              focusEditor();
            }}
          >
            {document.name}
            {document.dirty && <span className="dirty" role="img" aria-label="unsaved" />}
          </button>
          <IconButton icon={X} label={`Close ${document.name}`} onClick={() => closeDocument(document)} />
        </div>
      ))}
      <IconButton icon={Plus} label="New document" onClick={() => newDocument.action()} />
    </nav>
  );
}
