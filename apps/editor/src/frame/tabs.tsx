import { ClipboardCopy, FileOutput, Plus, Printer, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { copyActive, exportActive, printActive } from '../editor/app-commands.ts';
import newDocument from '../hotkeys/new-document.ts';
import { focusEditor } from '../workspace/editor-view.ts';
import { useStore } from '../workspace/store.ts';
import { closeDocument, show, workspace } from '../workspace/workspace.ts';

const reveal = (tab: HTMLElement | null): void =>
  tab?.parentElement?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

/** The open documents, and the ways out for the one in view. */
export function Tabs(): ReactElement {
  const { documents, active } = useStore(workspace);
  return (
    <nav className="documents" aria-label="Documents">
      <div className="tabs">
        {documents.map((document) => (
          <div className="tab" key={document.id}>
            <button
              type="button"
              ref={document === active ? reveal : undefined}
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
      </div>
      <div className="group end">
        <IconButton icon={Printer} label="Print" onClick={printActive} />
        <IconButton icon={FileOutput} label="Export as HTML" onClick={exportActive} />
        <IconButton icon={ClipboardCopy} label="Copy as rich text" onClick={copyActive} />
      </div>
    </nav>
  );
}
