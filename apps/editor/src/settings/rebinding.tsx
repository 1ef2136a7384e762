import { Plus, X } from 'lucide-react';
import { listBindings, listCommands } from 'markeys';
import { keymapLabels } from 'markeys/react';
import { type ReactElement, useState } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { changeSettings, settings } from '../workspace/preferences.ts';
import { useStore } from '../workspace/store.ts';
import { workspace } from '../workspace/workspace.ts';
import { KeyRecorder } from './key-recorder.tsx';
import { KeybindingsImport } from './keybindings.tsx';

/** The active keymap's commands with their keys, to add to and take from. */
export default function Rebinding(): ReactElement | null {
  const { keymap, bindings } = useStore(settings);
  const state = useStore(workspace).active?.state;
  const [filter, setFilter] = useState('');
  const [recording, setRecording] = useState<string>();
  if (!state) return null;

  const own = bindings[keymap] ?? {};
  const setOwn = (table: typeof own): void => changeSettings({ bindings: { ...bindings, [keymap]: table } });
  const without = (keys: string): typeof own =>
    Object.fromEntries(Object.entries(own).filter(([other]) => other !== keys));
  const finish = (id: string, keys?: string): void => {
    // A later entry wins, so a key that is bound again goes to the end.
    if (keys) setOwn({ ...without(keys), [keys]: id });
    setRecording(undefined);
    document.getElementById(`add-${id}`)?.focus();
  };
  const bound = listBindings(state);
  const rows = listCommands(state)
    .map((command) => ({ ...command, keys: bound.filter(({ id }) => id === command.id) }))
    .filter(({ id, title, keys }) =>
      [id, title, ...keys.map(({ label }) => label)].join('\n').toLowerCase().includes(filter.toLowerCase()),
    );

  return (
    <>
      <div className="actions">
        <input
          type="search"
          aria-label="Filter commands"
          placeholder={`Commands in ${keymapLabels[keymap]}`}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
        <button type="button" disabled={!Object.keys(own).length} onClick={() => setOwn({})}>
          Reset these keys
        </button>
      </div>
      {keymap === 'vscode' && <KeybindingsImport />}
      <table className="bindings">
        <thead>
          <tr>
            <th>Command</th>
            <th>Keys</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, title, keys }) => (
            <tr key={id}>
              <th scope="row">{title}</th>
              <td>
                {keys.map(({ keys: sequence, label }) => (
                  <span className={own[sequence] ? 'chip own' : 'chip'} key={sequence}>
                    <kbd>{label}</kbd>
                    <IconButton
                      icon={X}
                      label={`Remove ${label} from ${title}`}
                      onClick={() => setOwn(own[sequence] ? without(sequence) : { ...own, [sequence]: null })}
                    />
                  </span>
                ))}
                <IconButton
                  id={`add-${id}`}
                  icon={Plus}
                  label={`Add a key to ${title}`}
                  onClick={() => setRecording(id)}
                />
                {recording === id && (
                  <KeyRecorder state={state} title={title} onDone={(chosen) => finish(id, chosen)} />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
