import { KeymapSelector } from 'markeys/react';
import type { ReactElement } from 'react';
import { openSample, takeBrowserKeys } from '../editor/app-commands.ts';
import type { Settings } from '../storage/settings.ts';
import { openDialog } from '../workspace/open-dialog.ts';
import { changeSettings, settings } from '../workspace/preferences.ts';
import { useStore } from '../workspace/store.ts';

const switches = [
  ['lineWrapping', 'Wrap long lines'],
  ['spelling', 'Check spelling in prose'],
  ['lint', 'Mark faults in the Markdown (lint)'],
  ['gpuText', 'Draw text on the GPU'],
  ['overview', 'Show an overview of the document'],
] as const;

const fontSizes = [11, 12, 13, 14, 15, 16, 18, 20, 24, 28];

function closeAnd(action: () => unknown): void {
  openDialog.set(undefined);
  action();
}

/** Keymap, looks and drawing. */
export default function General(): ReactElement {
  const current = useStore(settings);
  return (
    <>
      <div className="field">
        Keymap
        <KeymapSelector value={current.keymap} onChange={(keymap) => changeSettings({ keymap })} />
      </div>
      <label className="field">
        Theme
        <select
          value={current.theme}
          onChange={(event) => changeSettings({ theme: event.target.value as Settings['theme'] })}
        >
          <option value="system">As the system</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </select>
      </label>
      <label className="field">
        Font
        <input value={current.fontFamily} onChange={(event) => changeSettings({ fontFamily: event.target.value })} />
      </label>
      <label className="field">
        Font size
        <select value={current.fontSize} onChange={(event) => changeSettings({ fontSize: Number(event.target.value) })}>
          {fontSizes.map((size) => (
            <option key={size} value={size}>
              {size} px
            </option>
          ))}
        </select>
      </label>
      {switches.map(([name, label]) => (
        <label className="switch" key={name}>
          <input
            type="checkbox"
            checked={current[name]}
            onChange={(event) => changeSettings({ [name]: event.target.checked })}
          />
          {label}
        </label>
      ))}
      <div className="actions start">
        <button type="button" onClick={() => closeAnd(openSample)}>
          Open a million characters
        </button>
        <button type="button" onClick={() => closeAnd(takeBrowserKeys)}>
          Full screen, with Ctrl+N, T and W
        </button>
      </div>
      <p className="hint">
        Outside the editor: <kbd>e</kbd> edit, <kbd>c</kbd> new document, <kbd>/</kbd> search, <kbd>Ctrl+/</kbd> keys.
      </p>
    </>
  );
}
