import { droppedEntries } from '../files/disk.ts';
import { allowedFolder, setFolder } from '../workspace/folder.ts';
import { reportAs } from '../workspace/notices.ts';
import { openFiles } from '../workspace/reading.ts';

async function openDropped(dropped: ReturnType<typeof droppedEntries>): Promise<void> {
  const entries = await dropped;
  const root = entries.find((entry) => 'kind' in entry);
  if (root) await setFolder(root).then(allowedFolder).catch(reportAs('Not opened'));
  await openFiles(Promise.resolve(entries.filter((entry) => entry instanceof File)));
}

/** Opens dropped files and folders. It captures, or CodeMirror would paste their text into the open document. */
export function listenForDrops(): () => void {
  const listening = new AbortController();
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    const areImages = [...event.dataTransfer.files].every(({ type }) => type.startsWith('image/'));
    // Those are the editor's to put in the text.
    if (event.type === 'drop' && areImages && (event.target as Element).closest?.('.cm-content')) return;
    event.preventDefault();
    if (event.type === 'drop') void openDropped(droppedEntries(event.dataTransfer));
  };
  for (const type of ['dragover', 'drop'] as const)
    addEventListener(type, take, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
