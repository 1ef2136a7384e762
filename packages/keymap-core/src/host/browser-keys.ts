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

interface KeyboardLock {
  lock(codes: string[]): Promise<void>;
}

/**
 * Takes Ctrl-n, Ctrl-t and Ctrl-w from the browser, by showing `element` in full screen with the keyboard locked.
 * Call it from a click or a key press. Holding Escape ends it. Rejects where the browser has no Keyboard Lock.
 */
export async function lockBrowserKeys(element: Element = document.documentElement): Promise<void> {
  const { keyboard } = navigator as { keyboard?: KeyboardLock };
  if (!keyboard?.lock) throw new Error('This browser has no Keyboard Lock, so it keeps Ctrl-n, Ctrl-t and Ctrl-w.');
  await element.requestFullscreen();
  // All keys, since the lock goes by physical position and the three letters move with the layout.
  await keyboard.lock([]);
}
