import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { strokeIn } from '../keys/active-keys.ts';
import type { Stroke } from '../keys/stroke.ts';
import { dockOf, fitDock } from './dock.ts';
import { element } from './element.ts';

/** How a prompt looks and answers. */
export interface PromptSpec {
  readonly label: string;
  readonly initial?: string;
  /** Sees each key outside a composition. Returns true to keep it from the input. */
  readonly onKey: (stroke: Stroke, prompt: Prompt) => boolean;
  /** The text changed by typing, pasting or composing. */
  readonly onInput?: (prompt: Prompt, event: InputEvent) => void;
  /** A composition ended, so the text is final. */
  readonly onComposed?: (prompt: Prompt) => void;
  /** The focus went elsewhere in the page, which closed the prompt. */
  readonly onAbandon?: () => void;
}

/** An open prompt. */
export interface Prompt {
  readonly input: HTMLInputElement;
  readonly setLabel: (label: string) => void;
  /** Removes the prompt and gives the focus back to the editor. */
  readonly close: () => void;
}

/** The styles that an editor needs before it opens a prompt. */
export const promptStyles: Extension = EditorView.baseTheme({
  '.cm-keymapPrompt': { flex: '1', '& label': { display: 'flex', whiteSpace: 'pre' } },
  '.cm-keymapPrompt input': { all: 'unset', flex: '1', minWidth: '8ch' },
});

/** Opens a one-line input in the dock. No key typed in it reaches the document or the page. */
export function openPrompt(
  view: EditorView,
  { label, initial = '', onKey, onInput, onComposed, onAbandon }: PromptSpec,
): Prompt {
  const caption = element('span', {}, label);
  // With a `form` that names none, Enter submits no form round the editor.
  const input = element('input', { form: '', spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off' });
  const dom = element('label', {}, caption, input);
  let open = true;
  const remove = (): void => {
    open = false;
    dom.remove();
    fitDock(view);
  };
  const prompt: Prompt = {
    input,
    setLabel: (text) => caption.replaceChildren(text),
    close() {
      if (!open) return;
      open = false;
      view.focus();
      remove();
    },
  };
  input.value = initial;
  input.addEventListener('keydown', (event) => {
    event.stopPropagation();
    const stroke = strokeIn(view.state, event);
    if (stroke && onKey(stroke, prompt)) event.preventDefault();
  });
  input.addEventListener('input', (event) => onInput?.(prompt, event as InputEvent));
  input.addEventListener('compositionend', () => onComposed?.(prompt));
  // A blur may come in the middle of an update, and also comes when the person only leaves the window.
  input.addEventListener('blur', () =>
    queueMicrotask(() => {
      if (!open || view.root.activeElement === input) return;
      const switchedAway = !dom.isConnected;
      remove();
      if (switchedAway && view.dom.isConnected) view.focus();
      onAbandon?.();
    }),
  );
  dockOf(view).prompt.replaceChildren(dom);
  fitDock(view);
  input.focus({ preventScroll: true });
  return prompt;
}
