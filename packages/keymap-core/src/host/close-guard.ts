import { ViewPlugin } from '@codemirror/view';
import { savedText } from './save.ts';

/**
 * The browser closes the tab on Ctrl-w, which Vim and Emacs hands press without thinking. So while Ctrl is down in an
 * editor with unsaved text, and only then, the browser is told to ask first.
 */
export const closeGuard = ViewPlugin.define(
  (view) => {
    if (!savedText.has(view)) savedText.set(view, view.state.doc);
    let isCtrlDown = false;
    let listens = false;
    const ask = (event: Event): void => {
      if (isCtrlDown && !savedText.get(view)?.eq(view.state.doc)) event.preventDefault();
    };
    // The browser's own process has to hear of each such listener, so it stays from the first Ctrl to the blur.
    const listen = (wanted: boolean): void => {
      if (wanted !== listens) window[wanted ? 'addEventListener' : 'removeEventListener']('beforeunload', ask);
      listens = wanted;
    };
    const follow = ({ ctrlKey }: KeyboardEvent): void => {
      isCtrlDown = ctrlKey;
      if (ctrlKey) listen(true);
    };
    return { follow, destroy: () => listen(false) };
  },
  {
    eventObservers: {
      keydown(event) {
        this.follow(event);
      },
      keyup(event) {
        this.follow(event);
      },
      blur() {
        this.destroy();
      },
    },
  },
);
