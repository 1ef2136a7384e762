import { join } from 'node:path';
import { preview } from 'vite';
import { test as base, expect } from './fixtures.ts';
import { root } from './site.ts';

/** Drives the editor app on a page. */
export function appOn(page) {
  const content = page.locator('.cm-content');
  const stored = (...place) =>
    page.evaluate(async ([name, store]) => {
      if (!(await indexedDB.databases()).some((each) => each.name === name)) return [];
      const result = (request) =>
        new Promise((done) => request.addEventListener('success', () => done(request.result)));
      const database = await result(indexedDB.open(name));
      const records = await result(database.transaction(store).objectStore(store).getAll());
      database.close();
      // A file handle cannot leave the page.
      return records.map(({ disk, ...rest }) => rest);
    }, place);
  return {
    page,
    content,
    preview: page.getByRole('region', { name: 'Preview' }),
    notices: page.getByRole('region', { name: 'Notices' }),
    status: page.getByRole('contentinfo'),
    tab: page.locator('.tab [aria-current=true]'),
    /** The lines in view. */
    text: async () => (await content.locator('.cm-line').allTextContents()).join('\n'),
    async press(keys) {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    },
    async chooseKeymap(name) {
      await page.getByRole('banner').getByLabel(name).click();
      await expect(page.locator('.status-line strong')).toHaveText(name);
      await expect(content).toBeFocused();
    },
    /** Opens a file by upload. */
    async upload(name, contents) {
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: 'Open a file' }).click();
      await (await chooser).setFiles(
        contents === undefined ? name : { name, mimeType: 'text/markdown', buffer: Buffer.from(contents) },
      );
    },
    /** The name and bytes of the download that an action starts. */
    async downloadOf(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return {
        name: download.suggestedFilename(),
        bytes: Buffer.concat(await (await download.createReadStream()).toArray()),
      };
    },
    /** Runs a command from the palette. */
    async run(title) {
      await page.keyboard.press('F1');
      await page.keyboard.type(`${title}\n`);
    },
    /** The documents in the browser's storage, their drafts, the pasted images, and the texts of the history, sorted. */
    records: () => stored('markeys', 'documents'),
    drafts: async () => (await stored('markeys', 'documents')).flatMap(({ draft }) => draft ?? []),
    images: () => stored('markeys.images', 'images'),
    history: async () => (await stored('markeys.history', 'files')).map(({ text }) => text).sort(),
  };
}

/** While `window.storageFault` gives the name of an error, writes to IndexedDB end in it. */
function withStorageFaults() {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...given) {
    const fault = window.storageFault?.();
    if (fault === 'AbortError') this.transaction.abort();
    else if (fault) throw new DOMException('The storage failed.', fault);
    return put.apply(this, given);
  };
}

/** Keeps other tabs' news from a page, as if both had acted in the same moment. */
function withoutNews() {
  Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} });
  addEventListener('storage', (event) => event.stopImmediatePropagation());
}

/** Takes File System Access away, as in Firefox. */
function withoutFileAccess() {
  for (const name of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker']) {
    delete window[name];
    delete Window.prototype[name];
  }
}

/** Answers the file dialogs with real handles from the origin's private file system. */
function withPrivateFiles() {
  const handle = async (path) => {
    const names = path.split('/');
    let folder = await navigator.storage.getDirectory();
    for (const name of names.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
    return folder.getFileHandle(names.at(-1), { create: true });
  };
  window.showDirectoryPicker = async () => (await navigator.storage.getDirectory()).getDirectoryHandle('book');
  window.showOpenFilePicker = async () => [await handle('notes.md')];
  window.showSaveFilePicker = ({ suggestedName }) => handle(suggestedName);
  window.readDisk = async (name) => (await (await handle(name)).getFile()).text();
  window.writeDisk = async (name, text) => {
    const stream = await (await handle(name)).createWritable();
    await stream.write(text);
    await stream.close();
  };
}

/** `test`, with the built app open. */
export const test = base.extend({
  fileAccess: [false, { option: true }],
  // Or each test would download the whole app.
  serviceWorkers: 'block',
  appUrl: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await preview({
        root: join(root, 'apps/editor'),
        preview: { port: 0, host: '127.0.0.1' },
        logLevel: 'silent',
      });
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: 'worker' },
  ],
  app: async ({ page, context, appUrl, fileAccess }, use) => {
    await context.addInitScript(fileAccess ? withPrivateFiles : withoutFileAccess);
    await context.addInitScript(withStorageFaults);
    await page.goto(appUrl);
    const app = appOn(page);
    await expect(app.content).toBeFocused();
    await use(app);
  },
  /** Opens the app in one more tab. */
  secondTab: async ({ context, appUrl }, use) => {
    await use(async ({ deaf = false } = {}) => {
      const page = await context.newPage();
      if (deaf) await page.addInitScript(withoutNews);
      await page.goto(appUrl);
      await expect(appOn(page).content).toBeFocused();
      return appOn(page);
    });
  },
});

export { expect };
