import { X } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { listingLimit } from '../files/folder.ts';
import { outline } from '../preview/outline.ts';
import { editorView } from '../workspace/editor-view.ts';
import { allowedFolder, folder, setFolder } from '../workspace/folder.ts';
import { openNamed } from '../workspace/folder-files.ts';
import { wantedAnchor } from '../workspace/links.ts';
import { reportAs } from '../workspace/notices.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { settings } from '../workspace/preferences.ts';
import { useStore } from '../workspace/store.ts';

interface RowProps {
  label: string;
  value: string;
  depth?: number;
  isCurrent: boolean;
  choose: (value: string) => unknown;
}

const Row = memo(function Row({ label, value, depth = 0, isCurrent, choose }: RowProps): ReactElement {
  return (
    <li style={{ paddingLeft: depth * 12 }}>
      <button type="button" title={label} aria-current={isCurrent} onClick={() => choose(value)}>
        {label}
      </button>
    </li>
  );
});

function openPath(path: string): void {
  openNamed(path).then(() => editorView.value?.focus(), reportAs('Not opened'));
}

function goTo(anchor: string): void {
  wantedAnchor.set(anchor);
  editorView.value?.focus();
}

const Folder = memo(function Folder({ current }: { current: string }): ReactElement | null {
  const open = useStore(folder);
  if (!open) return null;
  return (
    <nav aria-label="Folder">
      <div className="side-title">
        <strong>{open.root.name || 'Folder'}</strong>
        <IconButton icon={X} label="Close the folder" onClick={() => setFolder()} />
      </div>
      {!open.paths && (
        <button type="button" onClick={() => allowedFolder().catch(reportAs('Not opened'))}>
          Allow access again
        </button>
      )}
      <ul>
        {open.paths?.map((path) => (
          <Row key={path} label={path} value={path} isCurrent={path === current} choose={openPath} />
        ))}
      </ul>
      {open.paths?.length === listingLimit && <p className="hint">Only the first {listingLimit} files are listed.</p>}
    </nav>
  );
});

const Outline = memo(function Outline({ line }: { line: number }): ReactElement {
  const headings = useStore(outline);
  const current = headings.findLast((heading) => heading.line <= line);
  return (
    <nav aria-label="Outline">
      <div className="side-title">
        <strong>Outline</strong>
      </div>
      {!headings.length && <p className="hint">No headings</p>}
      <ul>
        {headings.map(({ anchor, title, level }) => (
          <Row
            key={anchor}
            label={title || '(empty)'}
            value={anchor}
            depth={level - 1}
            isCurrent={anchor === current?.anchor}
            choose={goTo}
          />
        ))}
      </ul>
    </nav>
  );
});

/** The open folder's files, and the document's headings. */
export function Sidebar({ document: { state, name } }: { document: OpenDocument }): ReactElement {
  return (
    <div className="sidebar">
      <Folder current={name} />
      {useStore(settings).outline && <Outline line={state.doc.lineAt(state.selection.main.head).number - 1} />}
    </div>
  );
}
