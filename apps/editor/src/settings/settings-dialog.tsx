import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Modal } from '../components/modal.tsx';
import { settingsOpen } from '../workspace/settings-open.ts';
import { useStore } from '../workspace/store.ts';

const pages = {
  General: lazy(() => import('./general.tsx')),
  Keys: lazy(() => import('./rebinding.tsx')),
  Vimrc: lazy(() => import('./vimrc.tsx')),
  Plugins: lazy(() => import('./plugins.tsx')),
  Syntax: lazy(() => import('./syntax-files.tsx')),
};

/** The settings. A change takes effect at once. */
export function SettingsDialog(): ReactElement | null {
  const [name, setName] = useState<keyof typeof pages>('General');
  const Page = pages[name];
  if (!useStore(settingsOpen)) return null;
  return (
    <Modal title="Settings" onClose={() => settingsOpen.set(false)}>
      <div className="pages">
        {(Object.keys(pages) as (keyof typeof pages)[]).map((page) => (
          <button type="button" key={page} aria-pressed={page === name} onClick={() => setName(page)}>
            {page}
          </button>
        ))}
      </div>
      <div className="page">
        <Suspense>
          <Page />
        </Suspense>
      </div>
    </Modal>
  );
}
