import { expect, test } from '../../support/editor.ts';

test.use({ pageName: 'hosts.tsx' });

const keysOf = {
  default: { type: '', leave: '', save: 'Control+s', undo: 'Control+z', used: 'Control+b' },
  vscode: { type: '', leave: '', save: 'Control+s', undo: 'Control+z', used: 'Control+k Control+x' },
  vim: { type: 'i ', leave: 'Escape ', save: ': w Enter', undo: 'u', used: 'g g' },
  emacs: { type: '', leave: '', save: 'Control+x Control+s', undo: 'Control+/', used: 'Control+c Control+s b' },
};

for (const [keymap, keys] of Object.entries(keysOf)) {
  test(`${keymap}: only unused and reserved keys reach the host [KEY-7.1]`, async ({ editor, page }) => {
    await page.evaluate(async (name) => {
      window.seen = [];
      const own = ['F7', 'Mod-e', 'Mod-b', 'Mod-k', 'b', 'g'].map((key) => ({
        key,
        run: () => seen.push(`editor ${key}`),
      }));
      addEventListener('keydown', ({ key }) => /Control|Shift/.test(key) || seen.push(`page ${key}`));
      await mount({ keymap: name, doc: '‸a b', reservedKeys: ['Mod-e'], extensions: cm.keymap.of(own), setup: 'bare' });
    }, keymap);
    await editor.press(`${keys.used} F7 Control+e`);
    expect(await page.evaluate(() => seen)).toEqual(['editor F7', 'page F7', 'editor Mod-e', 'page e']);
  });

  test(`${keymap}: saving shows its outcome, and is silent without a handler [KEY-7.9]`, async ({ editor, page }) => {
    await editor.mount(keymap, 'a');
    await editor.press(keys.save);
    await expect(editor.echo).toContainText('saved');
    await page.evaluate(() =>
      markeys.setOptions(view, { onSave: () => Promise.reject(new Error('<b>disk full</b>')) }),
    );
    await editor.press(keys.save);
    await expect(editor.echo).toHaveText('Could not save: <b>disk full</b>');
    await page.evaluate(() => markeys.setOptions(view, { onSave: undefined }));
    await editor.press(keys.save);
    expect([(await editor.echo.allTextContents()).join(''), await editor.saves(), await editor.text()]).toEqual([
      '',
      ['a'],
      'a',
    ]);
  });

  test(`${keymap}: two editors keep their own handler, bindings and pending keys [KEY-7.6]`, async ({
    editor,
    page,
  }) => {
    await page.evaluate(async (name) => {
      await mount({
        keymap: name,
        doc: 'one',
        bindings: { [name]: { F2: 'toggleQuote' } },
        onSave: () => saves.push('first'),
      });
      window.first = view;
      await mount({ keymap: name, doc: 'two', keep: true });
    }, keymap);
    await editor.press(`F2 ${keys.save} ${keys.used.split(' ')[0]}`);
    await page.evaluate(() => first.focus());
    await editor.press(`F2 ${keys.save}`);
    expect([await editor.saves(), await page.evaluate(() => first.state.doc.toString())]).toEqual([
      ['two', 'first'],
      '> one',
    ]);
  });

  for (const setup of ['basic', 'bare']) {
    test(`${keymap}: with Yjs and the ${setup} set-up, undo reverts only one's own edit [KEY-7.7]`, async ({
      editor,
      page,
    }) => {
      await page.evaluate((options) => mountShared('start', options), { keymap, setup });
      await editor.press(`${keys.type}m e`);
      await page.evaluate(() => peer.dispatch({ changes: { from: peer.state.doc.length, insert: ' theirs' } }));
      await editor.press(keys.leave + keys.undo);
      expect([await editor.text(), await page.evaluate(() => peer.state.doc.toString())]).toEqual([
        'start theirs',
        'start theirs',
      ]);
    });
  }

  test(`${keymap}: the open autocomplete list takes Ctrl-n, Ctrl-p, Enter and Tab [KEY-7.8]`, async ({
    editor,
    page,
  }) => {
    for (const accept of ['Enter', 'Tab']) {
      await page.evaluate((name) => {
        const override = [cm.completeFromList(['apple', 'apricot', 'apron'])];
        return mount({
          keymap: name,
          doc: '- x\n- ‸',
          setup: 'bare',
          extensions: cm.autocompletion({ override, interactionDelay: 0 }),
        });
      }, keymap);
      await editor.press(`${keymap === 'vim' ? 'A ' : ''}a p`);
      await expect.poll(() => page.evaluate(() => cm.completionStatus(view.state))).toBe('active');
      await editor.press(`Control+n Control+n Control+p ${accept}`);
      expect(await editor.text()).toBe('- x\n- apricot');
    }
  });

  test(`${keymap}: no command and no key changes a read-only editor [KEY-7.10]`, async ({ editor, page }) => {
    const doc = '# Head\n\n1. a **b**\n2. c  \n\n| a | b |\n|-|-|\n| 1 | 2 |\n| 3 | 4 |\n';
    const changedBy = await page.evaluate(
      async ([name, text]) => {
        await mount({ keymap: name, doc: text, extensions: cm.EditorState.readOnly.of(true) });
        const culprits = [];
        for (const anchor of [3, 14, 22, 50]) {
          for (const { id } of markeys
            .listCommands(view.state)
            .filter(({ id }) => !/^open|imenu|describe-bindings/.test(id))) {
            view.dispatch({ selection: { anchor, head: anchor === 14 ? 22 : anchor } });
            markeys.runCommand(view, id);
            if (view.state.doc.toString() !== text) return [...culprits, id];
          }
        }
        return culprits;
      },
      [keymap, doc],
    );
    expect(changedBy).toEqual([]);
    await page.evaluate(
      ([name, text]) => mount({ keymap: name, doc: text, extensions: cm.EditorState.readOnly.of(true) }),
      [keymap, doc],
    );
    await editor.press(
      'x i y Enter Backspace Delete Tab Control+b Control+d Control+k Control+y Alt+ArrowDown Control+v',
    );
    expect(await editor.text()).toBe(doc);
  });

  test(`${keymap}: React renders again with a new onSave, and mode, pending keys and history stay [KEY-7.4]`, async ({
    editor,
    page,
  }) => {
    for (const withHook of [true, false]) {
      await page.evaluate((props) => renderEditor({ ...props, label: 'old' }), { keymap, withHook });
      await page.locator('.cm-content').click();
      await editor.press(`${keys.type}x`);
      await expect.poll(editor.text).toBe('x');
      const [first, ...rest] = `${keys.leave}${keys.save}`.split(' ');
      if (rest.length) await editor.press(first);
      await page.evaluate((props) => renderEditor({ ...props, label: 'new' }), { keymap, withHook });
      await editor.press(`${rest.join(' ') || first} ${keys.undo}`);
      expect(await editor.text()).toBe('');
    }
    expect(await editor.saves()).toEqual(['new x', 'new x']);
  });
}

test('emacs: a remote edit in mid-command moves the mark, and a prompt keeps its keys [KEY-7.7] [KEY-7.8]', async ({
  editor,
  page,
}) => {
  await page.evaluate(() => mountShared('one two', { keymap: 'emacs' }));
  await editor.press('Control+Space Alt+f Control+x');
  await page.evaluate(() => {
    peer.dispatch({ changes: { from: 0, insert: '>> ' } });
    window.seen = [];
    addEventListener('keydown', ({ key }) => seen.push(key));
  });
  await editor.press('Control+u Control+s');
  await editor.press('w F7');
  expect([await editor.text(), await page.evaluate(() => seen.filter((key) => key !== 'Control'))]).toEqual([
    '>> ONE two',
    [],
  ]);
});

test('the selector switches keymap through the hooks, in StrictMode [KEY-9.2]', async ({ editor, page }) => {
  await page.evaluate(() => renderPicker());
  await page.getByLabel('Vim').check();
  await expect(page.getByRole('note')).toHaveText('ready');
  await page.locator('.cm-content').focus();
  await editor.type('dw');
  expect(await editor.text()).toBe('two');
  await page.getByLabel('Vim').press('h');
  await page.evaluate(() => unmount());
  await editor.press('h');
  expect(await editor.saves()).toEqual(['hotkey in vim']);
});

test('single hotkeys rest while a person types, the others work where the editor has no use for the key [KEY-9.1]', async ({
  editor,
  page,
}) => {
  await editor.mount('emacs', '‸');
  await page.evaluate(() => {
    document.body.append(document.createElement('input'));
    const hotkey = (keys, category) => ({ keys, category, action: () => saves.push(keys) });
    window.stop = hotkeys.registerHotkeys([
      hotkey('e', 'single'),
      hotkey('Control+e', 'modifier'),
      hotkey('F7 F8', 'modifier'),
    ]);
  });
  const round = async () => {
    await editor.press('e Control+e F7 F8');
    return page.evaluate(() => saves.splice(0));
  };
  expect(await round()).toEqual(['F7 F8']);
  await page.locator('body > input').focus();
  expect(await round()).toEqual(['Control+e', 'F7 F8']);
  await page.locator('body > input').blur();
  expect(await round()).toEqual(['e', 'Control+e', 'F7 F8']);
  await page.evaluate(() => stop());
  expect(await round()).toEqual([]);
});

test('hotkeys work in a frame, and rest while a person types there [KEY-9.1]', async ({ editor, page }) => {
  await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.contentDocument.body.innerHTML = '<input><button>Go</button>';
    hotkeys.registerHotkeys([{ keys: 'g', category: 'single', action: () => saves.push('g') }], frame.contentWindow);
  });
  const field = page.frameLocator('iframe').locator('input');
  await field.focus();
  await editor.press('g Tab g');
  expect([await field.inputValue(), await editor.saves()]).toEqual(['g', ['g']]);
});
