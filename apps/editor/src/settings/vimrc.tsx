import { exportVimrc, type SkippedLine, skippedVimrcLines } from 'markeys/vim';
import { type ReactElement, useEffect, useState } from 'react';
import { pickFiles, writeNewFile } from '../files/disk.ts';
import { plainFile } from '../files/text-file.ts';
import { keepVersion } from '../storage/history.ts';
import { editorView } from '../workspace/editor-view.ts';
import { reportAs } from '../workspace/notices.ts';
import { changeSettings, settings } from '../workspace/preferences.ts';
import { readFile } from '../workspace/reading.ts';
import { useStore } from '../workspace/store.ts';
import { workspace } from '../workspace/workspace.ts';

/** The longest vimrc that is imported, in bytes. It is kept with the settings, where room is short. */
const sizeLimit = 500_000;

async function importVimrc(): Promise<void> {
  const [file] = await pickFiles();
  if (file && file.size > sizeLimit) throw new Error(`${file.name} is over the limit of ${sizeLimit / 1000} kB.`);
  const read = file && (await readFile(file));
  if (!read) return;
  const replaced = plainFile(settings.value.vimrc);
  await keepVersion({
    documentId: 'vimrc',
    name: 'markeys.vim',
    kind: 'overwritten',
    time: Date.now(),
    file: replaced,
  });
  changeSettings({ vimrc: read.text });
}

/** The vimrc, with the lines of it that were skipped. */
export default function Vimrc(): ReactElement {
  const { vimrc } = useStore(settings);
  const state = useStore(workspace).active?.state;
  const view = useStore(editorView);

  const [skipped, setSkipped] = useState<readonly SkippedLine[]>([]);
  // Each change of the vimrc reconfigures the editor, and so makes a new state.
  useEffect(() => setSkipped(view && state ? skippedVimrcLines(view) : []), [state, view]);
  const exportText = (text: string): unknown => writeNewFile('markeys.vim', text).catch(reportAs('Not exported'));
  return (
    <>
      <textarea
        aria-label="Vimrc"
        rows={12}
        spellCheck={false}
        placeholder={'let mapleader = " "\nnnoremap <leader>w :w<CR>'}
        value={vimrc}
        onChange={(event) => changeSettings({ vimrc: event.target.value })}
      />
      <div className="actions start">
        <button type="button" onClick={() => importVimrc().catch(reportAs('Not imported'))}>
          Import
        </button>
        <button type="button" onClick={() => exportText(vimrc)}>
          Export
        </button>
        <button type="button" onClick={() => view && exportText(exportVimrc(view))}>
          Export the mappings in force
        </button>
      </div>
      {skipped.length > 0 && (
        <ul className="skipped" aria-label="Skipped lines">
          {skipped.map(({ line, text, reason }) => (
            <li key={`${line} ${reason}`}>
              Line {line}: <code>{text}</code> {reason}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
