import { type Extension, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** How a keymap deals with text that comes without a key press, from a dead key or an input method. */
export interface TextInterceptor {
  /** Whether such text is a command's keys now, and must stay out of the document. */
  readonly intercepts: (view: EditorView) => boolean;
  readonly take: (view: EditorView, text: string) => void;
}

/** Hands composed text to a keymap, in place of the document, while the keymap is reading a command. */
export function interceptText({ intercepts, take }: TextInterceptor): Extension {
  const composing = new WeakSet<EditorView>();
  return Prec.highest([
    EditorView.inputHandler.of((view, _from, _to, text) => {
      if (!intercepts(view)) return false;
      // Text that came with no `beforeinput`, as when held keys are played, is taken after the DOM has been put back.
      if (!view.compositionStarted && !composing.has(view)) queueMicrotask(() => take(view, text));
      return true;
    }),
    EditorView.domEventObservers({
      compositionstart(_event, view) {
        if (intercepts(view)) composing.add(view);
      },
      compositionend({ data }, view) {
        if (!composing.has(view)) return;
        // The browser's last change to the DOM is read, and refused, before the keys can end the command.
        queueMicrotask(() => {
          composing.delete(view);
          take(view, data);
        });
      },
    }),
    EditorView.domEventHandlers({
      beforeinput({ inputType, data }, view) {
        if (inputType !== 'insertText' || !data || !intercepts(view)) return false;
        take(view, data);
        return true;
      },
    }),
  ]);
}
