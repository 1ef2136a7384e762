import { ViewPlugin } from '@codemirror/view';
import { savedText } from './save.ts';

/**
 * The browser closes the tab on Ctrl-w, which Vim and Emacs hands press without thinking. So while Ctrl is down in an
 * editor with unsaved text, and only then, the browser is told to ask first.
 */
export const closeGuard = ViewPlugin.define(
  (view) => {
    if (!savedText.has(view)) savedText.set(view, view.state.doc);
    const ask = (event: Event): void => {
      if (!savedText.get(view)?.eq(view.state.doc)) event.preventDefault();
    };
    let armed = false;
    const arm = (wanted: boolean): void => {
      if (wanted !== armed) window[wanted ? 'addEventListener' : 'removeEventListener']('beforeunload', ask);
      armed = wanted;
    };
    return { arm, destroy: () => arm(false) };
  },
  {
    eventObservers: {
      keydown(event) {
        this.arm(event.ctrlKey);
      },
      keyup(event) {
        this.arm(event.ctrlKey);
      },
      blur() {
        this.arm(false);
      },
    },
  },
);
