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
