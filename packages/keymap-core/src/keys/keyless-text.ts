import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin } from '@codemirror/view';
import { readStroke } from './stroke.ts';

/** Offers `take` the text that comes with no key press that names it, as from a phone. It returns true to keep it. */
export function keylessText(take: (view: EditorView, text: string) => boolean): Extension {
  return ViewPlugin.define(() => ({ hasKey: false }), {
    eventObservers: {
      keydown(event) {
        this.hasKey = !!readStroke(event);
      },
      keyup() {
        this.hasKey = false;
      },
    },
    eventHandlers: {
      beforeinput({ inputType, data }, view) {
        return inputType === 'insertText' && !this.hasKey && !view.compositionStarted && !!data && take(view, data);
      },
    },
  });
}
