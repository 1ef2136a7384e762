import type { ReactElement } from 'react';
import { pickFiles } from '../files/disk.ts';
import { storeSyntaxFile } from '../storage/syntax-files.ts';
import { addedSyntaxes, installedSyntaxes, readRuntimeFile } from '../syntax/runtime.ts';
import { reportAs } from '../workspace/notices.ts';
import { readFile } from '../workspace/reading.ts';
import { Store, useStore } from '../workspace/store.ts';

/** The longest file that is added, in bytes. It is kept beside the settings, where room is short. */
const sizeLimit = 500_000;

/** What could not be run in the files that were added last. */
const warnings = new Store<readonly string[]>([]);

async function addFiles(): Promise<void> {
  warnings.set([]);
  for (const file of await pickFiles()) {
    const name = /^([\w+-]+)\.vim$/.exec(file.name)?.[1];
    if (!name) throw new Error(`${file.name} is not named after a language, as mylang.vim is.`);
    if (file.size > sizeLimit) throw new Error(`${file.name} is over the limit of ${sizeLimit / 1000} kB.`);
    const read = await readFile(file);
    if (!read) continue;
    addedSyntaxes.set(storeSyntaxFile(name, read.text));
    const { loadVimSyntax } = await import('markeys/vim-syntax');
    warnings.set([...warnings.value, ...(await loadVimSyntax(name, readRuntimeFile)).warnings]);
  }
}

async function removeFile(name: string): Promise<void> {
  addedSyntaxes.set(storeSyntaxFile(name));
  warnings.set([]);
}

/** The Vim syntax files that a person has added. */
export default function SyntaxFiles(): ReactElement {
  const added = [...useStore(addedSyntaxes).keys()];
  const installed = Object.keys(useStore(installedSyntaxes)).length;
  const faults = useStore(warnings);
  return (
    <>
      <p>
        {installed ? `The Vim on this machine has ${installed} syntax files.` : 'No Vim was found on this machine.'} Add{' '}
        <code>mylang.vim</code> to highlight fences marked <code>mylang</code> and files that end in{' '}
        <code>.mylang</code>.
      </p>
      {added.map((name) => (
        <div className="actions start" key={name}>
          <button type="button" onClick={() => removeFile(name).catch(reportAs('Not removed'))}>
            Remove {name}.vim
          </button>
        </div>
      ))}
      <div className="actions start">
        <button type="button" onClick={() => addFiles().catch(reportAs('Not added'))}>
          Add a syntax file
        </button>
      </div>
      {faults.length > 0 && (
        <ul className="skipped" aria-label="Warnings">
          {faults.map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
    </>
  );
}
