import { EditorView } from '@codemirror/view';
import { readStroke } from './stroke.ts';

interface Hold {
  reasons: number;
  /** Key presses, and text that came without one. */
  readonly input: (KeyboardEvent | string)[];
}

const holds = new WeakMap<EditorView, Hold>();

/** Types text as the keyboard would, so that input handlers (closing brackets, Vim's modes) see it. */
export function typeText(view: EditorView, text: string): void {
  if (view.state.readOnly) return;
  const { from, to } = view.state.selection.main;
  const insert = () =>
    view.state.update(view.state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });
  const handlers = view.state.facet(EditorView.inputHandler);
  if (!handlers.some((handler) => handler(view, from, to, text, insert))) view.dispatch(insert());
}

function replay(view: EditorView, input: KeyboardEvent | string): void {
  // An earlier key may have opened a prompt.
  const focused = view.root.activeElement;
  const field = focused instanceof HTMLInputElement && view.dom.contains(focused) ? focused : undefined;
  let text = typeof input === 'string' ? input : undefined;
  if (typeof input !== 'string' && (field ?? view.contentDOM).dispatchEvent(new KeyboardEvent('keydown', input))) {
    text = readStroke(input)?.text;
  }
  if (text && field) {
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.dispatchEvent(new InputEvent('input', { data: text }));
  } else if (text) typeText(view, text);
}

/** Keeps the editor's keys waiting until the returned function is called, and then plays them in order. */
export function holdKeys(view: EditorView): () => void {
  const hold = holds.get(view) ?? { reasons: 0, input: [] };
  holds.set(view, hold);
  hold.reasons++;
  let released = false;
  return () => {
    if (released) return;
    released = true;
    hold.reasons--;
    // A replayed key may start another hold.
    while (!hold.reasons && hold.input.length) replay(view, hold.input.shift() as KeyboardEvent | string);
  };
}

/** Queues input if the editor's keys are held. Returns true if it did. */
export function queueIfHeld(view: EditorView, input: KeyboardEvent | string): boolean {
  const hold = holds.get(view);
  if (!hold?.reasons) return false;
  hold.input.push(input);
  return true;
}
