import type { Hotkey } from 'markeys/hotkeys';
import { useHotkeys } from 'markeys/react';
import { type MouseEvent, type ReactElement, useEffect } from 'react';
import { Editor } from './editor/editor.tsx';
import { listenForDrops } from './frame/drops.ts';
import { Header } from './frame/header.tsx';
import { HistoryDialog } from './frame/history-dialog.tsx';
import { Questions } from './frame/questions.tsx';
import { Sidebar } from './frame/sidebar.tsx';
import { StatusLine } from './frame/status-line.tsx';
import { Tabs } from './frame/tabs.tsx';
import { Toasts } from './frame/toasts.tsx';
import { Toolbar } from './frame/toolbar.tsx';
import { Preview } from './preview/preview.tsx';
import { SettingsDialog } from './settings/settings-dialog.tsx';
import { editorView } from './workspace/editor-view.ts';
import { openDialog } from './workspace/open-dialog.ts';
import { dark, settings } from './workspace/preferences.ts';
import { useStore } from './workspace/store.ts';
import { workspace } from './workspace/workspace.ts';

/** Every module in the folder, so that a new hotkey needs no change here. */
const hotkeys = Object.values(import.meta.glob<Hotkey>('./hotkeys/*.ts', { eager: true, import: 'default' }));

/** A click on a button of the frame leaves the keys with the text. A tap does not bring up a phone's keyboard. */
function keepFocusInText(event: MouseEvent): void {
  const button = (event.target as Element).closest('button');
  if (!button || button.closest('dialog, .editor')) return;
  event.preventDefault();
  if (!matchMedia('(pointer: coarse)').matches) editorView.value?.focus();
}

/** The editor app. */
export function App(): ReactElement | null {
  const { active } = useStore(workspace);
  const { layout } = useStore(settings);
  const isDark = useStore(dark);
  const dialog = useStore(openDialog);
  useHotkeys(hotkeys);
  useEffect(listenForDrops, []);
  if (!active) return null;
  return (
    <div className="app" data-theme={isDark ? 'dark' : 'light'} onMouseDownCapture={keepFocusInText}>
      <title>{`${active.dirty ? '• ' : ''}${active.name} – Markeys`}</title>
      <Header />
      <Tabs />
      <main data-layout={layout}>
        <Toolbar state={active.state} />
        <Sidebar document={active} />
        <Editor document={active} />
        <Preview />
      </main>
      <StatusLine document={active} />
      <Toasts />
      <SettingsDialog />
      {dialog === 'history' && <HistoryDialog />}
      <Questions />
    </div>
  );
}
