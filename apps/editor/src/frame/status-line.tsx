import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { activeKeymap } from 'markeys';
import { keymapLabels } from 'markeys/react';
import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import { useGpu } from '../editor/use-gpu.ts';
import { encodingLabels } from '../files/encodings.ts';
import { lineEndLabel } from '../files/line-ends.ts';
import { editorView } from '../workspace/editor-view.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { settings } from '../workspace/preferences.ts';
import { setEncoding } from '../workspace/saving.ts';
import { useStore } from '../workspace/store.ts';
import { workspace } from '../workspace/workspace.ts';

const wordCounts = new WeakMap<Text, number>();

/** An edit leaves most nodes of the text as they were, so only the changed ones are counted again. */
function countWords(text: Text): number {
  const count =
    wordCounts.get(text) ??
    text.children?.reduce((sum, child) => sum + countWords(child), 0) ??
    (text.toString().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’_-]*/gu)?.length || 0);
  wordCounts.set(text, count);
  return count;
}

/** Counting the words of a longer document would hold up opening it. */
const countedLength = 3_000_000;
const numbers = new Intl.NumberFormat('en');

function FrameCost({ view }: { view: EditorView }): ReactElement {
  const gpu = useGpu(true);
  const [text, setText] = useState('');
  useEffect(() => {
    if (!gpu) return;
    const read = (): void => {
      const { active, reason, gpuLines, domLines } = gpu.gpuStatus(view);
      const { frameMs = 0, frameBytes = 0 } = gpu.gpuStats(view).text ?? {};
      const cost = `${frameMs.toFixed(1)} ms a frame, ${numbers.format(frameBytes)} bytes sent, ${gpuLines} of ${gpuLines + domLines} lines`;
      setText(active ? `GPU: ${cost}` : `GPU off: ${reason?.replaceAll('-', ' ')}`);
    };
    const timer = setInterval(read, 250);
    return () => clearInterval(timer);
  }, [gpu, view]);
  return <span className="frame-cost">{text}</span>;
}

const EncodingChoice = memo(function EncodingChoice({
  encoding,
  bom,
}: {
  encoding: string;
  bom: boolean;
}): ReactElement {
  const byPointer = useRef(false);
  const choose = (chosen: string): void => {
    if (workspace.value.active) setEncoding(workspace.value.active, chosen);
    // After the mouse the hands go back to the text; after an arrow key they may want the next encoding.
    if (byPointer.current) editorView.value?.focus();
  };
  return (
    <select
      aria-label="Encoding to save in"
      value={encoding}
      onPointerDown={() => {
        byPointer.current = true;
      }}
      onBlur={() => {
        byPointer.current = false;
      }}
      onChange={(event) => choose(event.target.value)}
    >
      {Object.entries(encodingLabels).map(([value, label]) => (
        <option key={value} value={value}>
          {bom && value === 'utf-8' && encoding === value ? `${label} with BOM` : label}
        </option>
      ))}
    </select>
  );
});

/** The line at the bottom. */
export function StatusLine({ document }: { document: OpenDocument }): ReactElement {
  const { state, saved, dirty, isFailing } = document;
  const { head, from, to } = state.selection.main;
  const line = state.doc.lineAt(head);
  const keymap = activeKeymap(state);
  const view = useStore(editorView);
  const { gpuText } = useStore(settings);
  return (
    <footer className="status-line">
      <strong>{keymap && keymapLabels[keymap]}</strong>
      <span>
        Ln {line.number}, Col {head - line.from + 1}
        {from < to && ` (${numbers.format(to - from)} selected)`}
      </span>
      <span className="optional">
        {state.doc.length <= countedLength && `${numbers.format(countWords(state.doc))} words, `}
        {numbers.format(state.doc.length)} characters
      </span>
      {gpuText && view && <FrameCost view={view} />}
      <span className="end">
        {isFailing && <span className="warning">Not stored. </span>}
        {dirty ? 'Unsaved changes' : 'No changes'}
      </span>
      <span className="optional">{lineEndLabel(state)}</span>
      <EncodingChoice encoding={saved.file.encoding} bom={saved.file.bom} />
    </footer>
  );
}
