import { test as base, expect } from '../../support/editor.ts';

const names = { Esc: 'Escape', CR: 'Enter', BS: 'Backspace', Del: 'Delete', Tab: 'Tab', Home: 'Home', End: 'End' };
const keyCodes = { Escape: 27, Enter: 13, Backspace: 8, Delete: 46, Tab: 9, Home: 36, End: 35, F9: 120 };
const modifierBits = { A: 1, C: 2, D: 4, S: 8 };

/** Key presses for the DevTools protocol, from Vim's notation. */
function keyEvents(keys) {
  return [
    ...keys.matchAll(/<((?:[ACDS]-)*)(Esc|CR|BS|Del|Tab|Home|End|Left|Right|Up|Down|Space|F9|lt|(?<=-).)>|./gsu),
  ].map(([char, held = '', name]) => {
    const modifiers = [...held].reduce((bits, letter) => bits | (modifierBits[letter] ?? 0), 0);
    const key = /^(Left|Right|Up|Down)$/.test(name)
      ? `Arrow${name}`
      : (names[name] ?? { Space: ' ', lt: '<' }[name] ?? name ?? char);
    const isText = [...key].length === 1;
    return {
      type: 'keyDown',
      key,
      modifiers,
      text: isText && !modifiers ? key : undefined,
      windowsVirtualKeyCode: keyCodes[key] ?? (/^[a-z]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0),
    };
  });
}

/** `test`, with `editor` on the Vim page, `cdp`, and `keys`, which presses keys that are given in Vim's notation. */
export const test = base.extend({
  pageName: ['vim.ts', { option: true }],
  cdp: async ({ page }, use) => use(await page.context().newCDPSession(page)),
  keys: async ({ cdp }, use) =>
    use(async (keys) => {
      // The browser takes them in order, so there is no need to wait for each.
      await Promise.all(keyEvents(keys).map((event) => cdp.send('Input.dispatchKeyEvent', event)));
    }),
});

export { expect };
