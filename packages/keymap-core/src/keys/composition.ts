import { type Extension, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** How a keymap deals with text that comes without a key press, from a dead key or an input method. */
export interface TextInterceptor {
  /** Whether such text is a command's keys now, and must stay out of the document. */
  readonly intercepts: (view: EditorView) => boolean;
  readonly take: (view: EditorView, text: string) => void;
}

/** The views with a composition that began while text was intercepted. */
const refusing = new WeakSet<EditorView>();

/** Whether a composition that must stay out of the document is under way. */
export const refusesComposition = (view: EditorView): boolean => refusing.has(view);

/** Hands composed text to a keymap, in place of the document, while the keymap is reading a command. */
export function interceptText({ intercepts, take }: TextInterceptor): Extension {
  return Prec.highest([
    EditorView.inputHandler.of((view, _from, _to, text) => {
      if (!intercepts(view)) return false;
      // When CodeMirror puts the DOM back, Chromium drops the composition and sends no event, so we tell CodeMirror.
      if (refusing.has(view))
        queueMicrotask(() => view.contentDOM.dispatchEvent(new CompositionEvent('compositionend')));
      // Text that came with no `beforeinput`, as when held keys are played.
      else queueMicrotask(() => take(view, text));
      return true;
    }),
    EditorView.domEventObservers({
      keydown({ isComposing }, view) {
        if (!isComposing) refusing.delete(view);
      },
      compositionstart(_event, view) {
        refusing[intercepts(view) ? 'add' : 'delete'](view);
      },
      compositionend({ data }, view) {
        if (!refusing.has(view) || !data) return;
        // The browser's last change to the DOM is read, and refused, before the keys can end the command.
        queueMicrotask(() => {
          refusing.delete(view);
          take(view, data);
        });
      },
    }),
    EditorView.domEventHandlers({
      beforeinput({ inputType, data }, view) {
        if (inputType !== 'insertText' || !data || !intercepts(view)) return false;
        refusing.delete(view);
        take(view, data);
        return true;
      },
    }),
  ]);
}
