import { test as base, expect } from './fixtures.ts';

/** Drives the editor of a page that calls `exposeHost`. */
export function editorOn(page) {
  return {
    /** A new editor on `doc`, which marks its selection with `‸` and `«`. */
    mount: (keymap, doc = '', options = {}) => page.evaluate((spec) => mount(spec), { keymap, doc, ...options }),
    /** Presses keys in Playwright's notation, one after the other: `Control+c b Enter`. */
    async press(keys) {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    },
    type: (text) => page.keyboard.type(text),
    /** The text with its selection marked. */
    shown: () => page.evaluate(() => shown()),
    text: () => page.evaluate(() => view.state.doc.toString()),
    saves: () => page.evaluate(() => saves),
    echo: page.locator('.cm-echoArea'),
    hints: page.locator('.cm-keyHints'),
  };
}

/** `test`, with `editor` open on the page named by the `pageName` option. */
export const test = base.extend({
  pageName: ['editor.ts', { option: true }],
  editor: async ({ page, openPage, pageName }, use) => {
    await openPage(pageName);
    await use(editorOn(page));
  },
});

export { expect };
