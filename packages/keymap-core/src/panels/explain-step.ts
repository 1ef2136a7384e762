import type { EditorView } from '@codemirror/view';
import { keysLabel } from '../keys/labels.ts';
import type { SequenceStep } from '../keys/trie.ts';
import { echo } from './echo.ts';
import { hintsBelow, showHintsSoon } from './hints.ts';

/** Writes a step's keys into a message, if there is one, and soon shows what may follow them. */
export function explainStep(view: EditorView, step: SequenceStep, message: string): void {
  if (message) echo(view, view.state.phrase(message, keysLabel(view.state, step.names)));
  if (step.status === 'pending') showHintsSoon(view, () => hintsBelow(view.state, step.node));
}
