import { CircleHelp, Download, FolderOpen, FolderTree, History, Moon, Save, Settings, Sun } from 'lucide-react';
import { KeymapSelector } from 'markeys/react';
import { memo, type ReactElement } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { openFolder } from '../editor/app-commands.ts';
import { pickers } from '../files/disk.ts';
import help from '../hotkeys/help.ts';
import { focusEditor } from '../workspace/editor-view.ts';
import { openDialog } from '../workspace/open-dialog.ts';
import { changeSettings, dark, settings } from '../workspace/preferences.ts';
import { openFiles } from '../workspace/reading.ts';
import { saveActive } from '../workspace/saving.ts';
import { useStore } from '../workspace/store.ts';

/** The bar at the top: files, the keymap, and the way to help and settings. */
export const Header = memo(function Header(): ReactElement {
  const isDark = useStore(dark);
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" width="26" height="26" />
        <span>Markeys</span>
      </h1>
      <div className="group">
        <IconButton icon={FolderOpen} label="Open a file" onClick={() => openFiles()} />
        {pickers.showDirectoryPicker && <IconButton icon={FolderTree} label="Open a folder" onClick={openFolder} />}
        <IconButton icon={Save} label="Save" onClick={() => saveActive()} />
        <IconButton icon={Download} label="Save as a file" onClick={() => saveActive(true)} />
        <IconButton icon={History} label="History" onClick={() => openDialog.set('history')} />
      </div>
      {/* After a click the hands go back to the text; after an arrow key they may want the next keymap. */}
      <div className="keymap-choice" onPointerUp={() => setTimeout(focusEditor)}>
        <KeymapSelector value={useStore(settings).keymap} onChange={(keymap) => changeSettings({ keymap })} />
      </div>
      <div className="group end">
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => changeSettings({ theme: isDark ? 'light' : 'dark' })}
        />
        <IconButton icon={CircleHelp} label="Keys" onClick={() => help.action()} />
        <IconButton icon={Settings} label="Settings" onClick={() => openDialog.set('settings')} />
      </div>
    </header>
  );
});
