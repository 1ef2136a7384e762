import type { SkippedKeybinding } from 'markeys/vscode';
import { type ReactElement, useState } from 'react';
import { pickFiles } from '../files/disk.ts';
import { reportAs } from '../workspace/notices.ts';
import { changeSettings, settings } from '../workspace/preferences.ts';
import { readFile } from '../workspace/reading.ts';

interface Outcome {
  readonly applied: number;
  readonly skipped: readonly SkippedKeybinding[];
}

/** Adds a file's bindings to the person's own. */
async function importKeybindings(): Promise<Outcome | undefined> {
  const [file] = await pickFiles();
  const read = file && (await readFile(file));
  if (!read) return undefined;
  const { bindings: imported, skipped } = (await import('markeys/vscode')).readKeybindings(read.text);
  const { bindings } = settings.value;
  changeSettings({ bindings: { ...bindings, vscode: { ...bindings.vscode, ...imported } } });
  return { applied: Object.keys(imported).length, skipped };
}

/** Imports VS Code's keybindings.json, and lists the entries that do not apply. */
export function KeybindingsImport(): ReactElement {
  const [outcome, setOutcome] = useState<Outcome>();
  return (
    <>
      <div className="actions start">
        <button type="button" onClick={() => importKeybindings().then(setOutcome, reportAs('Not imported'))}>
          Import keybindings.json
        </button>
        <span role="status">{outcome && `${outcome.applied} applied, ${outcome.skipped.length} skipped`}</span>
      </div>
      {!!outcome?.skipped.length && (
        <ul className="skipped" aria-label="Skipped bindings">
          {outcome.skipped.map(({ line, key, command, reason }) => (
            <li key={`${line} ${key} ${command}`}>
              Line {line}: <code>{`${key} ${command}`}</code> {reason}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
