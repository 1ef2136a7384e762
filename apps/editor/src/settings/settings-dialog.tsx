import { lazy, type ReactElement, Suspense, useState } from 'react';
import { FailureBoundary } from '../components/failure-boundary.tsx';
import { Modal } from '../components/modal.tsx';
import { openDialog } from '../workspace/open-dialog.ts';
import { useStore } from '../workspace/store.ts';
import General from './general.tsx';
import Plugins from './plugins.tsx';
import Rebinding from './rebinding.tsx';
import SyntaxFiles from './syntax-files.tsx';

const pages = {
  General,
  Keys: Rebinding,
  // It brings all of Vim with it.
  Vimrc: lazy(() => import('./vimrc.tsx')),
  Plugins,
  Syntax: SyntaxFiles,
};

/** The settings. A change takes effect at once. */
export function SettingsDialog(): ReactElement | null {
  const [name, setName] = useState<keyof typeof pages>('General');
  const Page = pages[name];
  if (useStore(openDialog) !== 'settings') return null;
  return (
    <Modal title="Settings" onClose={() => openDialog.set(undefined)}>
      <div className="pages">
        {(Object.keys(pages) as (keyof typeof pages)[]).map((page) => (
          <button type="button" key={page} aria-pressed={page === name} onClick={() => setName(page)}>
            {page}
          </button>
        ))}
      </div>
      <div className="page">
        <FailureBoundary key={name} what="This page">
          <Suspense>
            <Page />
          </Suspense>
        </FailureBoundary>
      </div>
    </Modal>
  );
}
