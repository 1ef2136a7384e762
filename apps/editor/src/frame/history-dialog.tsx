import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { Modal } from '../components/modal.tsx';
import { withNote } from '../files/names.ts';
import { deleteVersion, type HistoryEntry, historyLimits, loadHistory, loadVersion } from '../storage/history.ts';
import { focusEditor } from '../workspace/editor-view.ts';
import { ask, causeOf } from '../workspace/notices.ts';
import { openDialog } from '../workspace/open-dialog.ts';
import { addDocument, closing } from '../workspace/workspace.ts';

const kinds: Record<HistoryEntry['kind'], string> = {
  closed: 'Closed',
  discarded: 'Discarded changes',
  saved: 'Earlier save',
  draft: 'Earlier draft',
  overwritten: 'Overwritten',
};
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
const numbers = new Intl.NumberFormat('en');

/** It opens beside the other documents, so restoring never replaces anything. */
async function restore(entry: HistoryEntry): Promise<void> {
  const saved = await loadVersion(entry);
  addDocument(entry.kind === 'closed' ? entry.name : withNote(entry.name, '(earlier)'), '', { saved });
  openDialog.set(undefined);
  focusEditor();
}

async function remove(entry: HistoryEntry): Promise<void> {
  const question = { title: `Delete this version of ${entry.name}?`, text: 'It cannot be got back.' };
  if (await ask({ kind: 'confirm', ...question, answers: ['Delete for good'] })) await deleteVersion(entry);
}

/** Closed documents and earlier versions, to open again. */
export function HistoryDialog(): ReactElement {
  const [entries, setEntries] = useState<HistoryEntry[]>();
  const [problem, setProblem] = useState('');
  const [filter, setFilter] = useState('');
  const [isLasting, setLasting] = useState(true);
  const listAfter = (job: Promise<unknown>): unknown =>
    job.then(loadHistory).then(setEntries, (failure) => setProblem(`The history failed: ${causeOf(failure)}`));
  useEffect(() => {
    listAfter(Promise.allSettled(closing.values()));
    Promise.resolve(navigator.storage?.persisted?.())
      .then(Boolean, () => false)
      .then(setLasting);
  }, []);
  const shown = entries?.filter(({ name, start }) => `${name}\n${start}`.toLowerCase().includes(filter.toLowerCase()));
  return (
    <Modal title="History" onClose={() => openDialog.set(undefined)}>
      <p className="hint">
        This browser keeps the last {historyLimits.closed} closed or discarded documents and the last{' '}
        {numbers.format(historyLimits.versions)} earlier versions, up to {historyLimits.characters / 1e6} million
        characters of each. {!isLasting && 'It may clear them when its disk is full, so save what matters as a file.'}
      </p>
      <div className="actions">
        <input
          type="search"
          aria-label="Filter the history"
          placeholder="A name, or the first words"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      </div>
      {problem && (
        <p className="warning" role="alert">
          {problem}
        </p>
      )}
      {shown?.length === 0 && <p>Nothing is here.</p>}
      <ul className="rows" aria-label="Versions">
        {shown?.map((entry) => (
          <li key={entry.id}>
            <span>
              <strong>{entry.name}</strong>{' '}
              <small>
                {kinds[entry.kind]}, {times.format(entry.time)}, {numbers.format(entry.length)} characters
              </small>
              <span className="excerpt">{entry.start}</span>
            </span>
            <button type="button" aria-label={`Restore ${entry.name}`} onClick={() => listAfter(restore(entry))}>
              Restore
            </button>
            <IconButton icon={Trash2} label={`Delete ${entry.name}`} onClick={() => listAfter(remove(entry))} />
          </li>
        ))}
      </ul>
    </Modal>
  );
}
