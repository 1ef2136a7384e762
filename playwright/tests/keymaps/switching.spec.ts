import { once } from 'node:events';
import { expect, test } from '../../support/editor.ts';

const keymaps = ['default', 'vscode', 'vim', 'emacs'];
const switchTo = (page, name) => page.evaluate((keymap) => markeys.setKeymap(view, keymap), name);

test('switching keeps text, selection, history and scroll [KEY-2.1] @core', async ({ editor, page }) => {
  await editor.mount('default', `${'line\n'.repeat(200)}a ‸word${'\nline'.repeat(200)}`);
  await editor.type('x');
  await editor.press('Shift+ArrowRight Shift+ArrowRight');
  await expect(page.getByText('a xword')).toBeInViewport();
  const look = () => page.evaluate(() => [shown(), view.scrollDOM.scrollTop]);
  const before = await look();
  for (const keymap of ['vim', 'emacs', 'vscode', 'default']) {
    await switchTo(page, keymap);
    expect(await look(), keymap).toEqual(before);
  }
  await editor.press('Control+z');
  expect(await editor.text()).toContain('\na word\n');
});

test('nothing of the old keymap stays active [KEY-2.1]', async ({ editor, page }) => {
  const classes = () =>
    page.evaluate(() => [
      view.dom.className,
      view.scrollDOM.className,
      view.dom.querySelectorAll('.cm-panels, .cm-fat-cursor').length,
    ]);
  await editor.mount('default', '‸a');
  const plain = await classes();
  for (const [keymap, pending] of [
    ['vim', 'd'],
    ['vim', ':'],
    ['emacs', 'Control+c'],
    ['emacs', 'Control+s'],
    ['vscode', 'Control+k'],
  ]) {
    await switchTo(page, keymap);
    await editor.press(pending);
    await switchTo(page, 'default');
    await expect.poll(classes).toEqual(plain);
    await editor.type('d');
  }
  expect(await editor.shown()).toBe('ddddd‸a');
});

test('a default user downloads no Vim and no Emacs [KEY-2.2]', async ({ editor, page }) => {
  const loaded = () =>
    page.evaluate(async () => {
      const sources = await Promise.all(
        performance.getEntriesByType('resource').map(async ({ name }) => (await fetch(name)).text()),
      );
      return ['nnoremap', 'kill-line'].filter((word) => sources.some((source) => source.includes(word)));
    });
  await editor.mount('default', '‸a');
  await editor.press('Control+b');
  expect(await loaded()).toEqual([]);
  await switchTo(page, 'emacs');
  expect(await loaded()).toEqual(['kill-line']);
});

for (const setup of ['basic', 'reversed', 'minimal', 'bare']) {
  test(`every keymap's keys win, with the ${setup} set-up [KEY-2.3] @core`, async ({ editor }) => {
    const italic = {
      default: 'Control+i',
      vscode: 'Control+i',
      vim: 'Control+Shift+i',
      emacs: 'Control+c Control+s i',
    };
    const undo = { default: 'Control+z', vscode: 'Control+z', vim: 'u', emacs: 'Control+/' };
    const newItem = { default: 'End Enter', vscode: 'End Enter', vim: 'o', emacs: 'Control+e Alt+Enter' };
    for (const keymap of keymaps) {
      await editor.mount(keymap, '- [x] w‸ord', { setup });
      await editor.press(italic[keymap]);
      expect(await editor.text(), keymap).toBe('- [x] *word*');
      await editor.press(`${undo[keymap]} ${newItem[keymap]} b`);
      expect(await editor.text(), keymap).toBe('- [x] word\n- [ ] b');
    }
  });
}

test('the result of getKeymap works alone, and saves through its own handler [KEY-2.4] @core', async ({
  editor,
  page,
}) => {
  const keys = {
    default: 'Control+b Control+s',
    vscode: 'Control+b Control+s',
    vim: 'Control+Shift+b : w Enter',
    emacs: 'Control+c Control+s b Control+x Control+s',
  };
  for (const keymap of keymaps) {
    await page.evaluate(async (name) => {
      const { extension, precedence } = await markeys.getKeymap(name, (saved) =>
        saves.push(saved.state.doc.toString()),
      );
      window.view = new cm.EditorView({ doc: name, extensions: precedence(extension), parent: document.body });
      view.focus();
    }, keymap);
    await editor.press(keys[keymap]);
  }
  expect(await editor.saves()).toEqual(keymaps.map((name) => `**${name}**`));
});

test("a host's own keymap gets the shortcut groups that it does not override [KEY-2.5]", async ({ editor, page }) => {
  await page.evaluate(() => {
    const extension = cm.keymap.of([{ key: 'F2', run: (target) => markeys.runCommand(target, 'setHeading2') }]);
    return mount({
      doc: '‸a',
      keymap: async () => ({ extension, precedence: cm.Prec.high, overrides: ['structural'] }),
    });
  });
  await editor.press('Control+i Control+Shift+9 F2');
  expect(await editor.text()).toBe('## *a*');
});

for (const [keymap, keys, after] of [
  ['vim', 'd w : w Enter i !', '!two'],
  ['emacs', 'Alt+d Control+d Control+x Control+s !', '!two'],
]) {
  test(`keys that arrive while ${keymap} loads are played to it [KEY-7.2]`, async ({ editor, page }) => {
    const network = new EventTarget();
    const released = once(network, 'release');
    await page.route('**/*.js', (route) => released.then(() => route.continue()));
    await editor.mount(keymap, '‸one two', { wait: false });
    await editor.press(keys);
    expect(await editor.text()).toBe('one two');
    network.dispatchEvent(new Event('release'));
    await expect.poll(editor.text).toBe(after);
    expect(await editor.saves()).toEqual(['two']);
  });
}

test('of two quick switches the last wins, and a failed one leaves the old keymap [KEY-7.3]', async ({
  editor,
  page,
  consoleErrors,
}) => {
  await editor.mount('default', '‸a');
  const winner = await page.evaluate(async () => {
    const slow = () => new Promise((resolve) => setTimeout(resolve, 100)).then(() => markeys.getKeymap('vscode'));
    await Promise.all([markeys.setKeymap(view, slow), markeys.setKeymap(view, 'emacs')]);
    return markeys.activeKeymap(view.state);
  });
  expect(winner).toBe('emacs');
  await page.route('**/*.js', (route) => route.abort());
  await expect(switchTo(page, 'vim')).rejects.toThrow(/dynamically imported module/);
  await editor.press('Control+e b');
  expect(await editor.shown()).toBe('ab‸');
  expect(consoleErrors.splice(0).every((error) => error.includes('ERR_FAILED'))).toBe(true);
});

test('the keymap last chosen outlives setState, and marks stay with their document [KEY-7.5]', async ({
  editor,
  page,
}) => {
  await editor.mount('default', '‸one two');
  await page.evaluate(() => {
    window.neverSwitched = view.state;
  });
  await switchTo(page, 'emacs');
  await editor.press('Alt+f Control+Space Control+Space Control+e');
  await page.evaluate(() => {
    window.marked = view.state;
    view.setState(neverSwitched);
  });
  await editor.press('Control+x Control+x');
  await expect(editor.echo).toHaveText('No mark set in this buffer');
  await page.evaluate(() => view.setState(marked));
  await editor.press('Control+x Control+x');
  expect(await editor.shown()).toBe('one‸ two«');
  await page.evaluate(() =>
    view.setState(cm.EditorState.create({ doc: 'new', extensions: markeys.markeys({ keymap: 'vim' }) })),
  );
  await editor.press('Control+e');
  expect(await editor.shown()).toBe('new‸');
});
