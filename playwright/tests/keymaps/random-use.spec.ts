// MARKEYS_FUZZ=20 makes this a long run, with further seeds.
import fc from 'fast-check';
import { expect, test } from '../../support/editor.ts';

const documents = {
  empty: '',
  'one huge line': 'a *long* 👍🏽 line. '.repeat(1500),
  'deep nesting': Array.from(
    { length: 25 },
    (_, depth) => `${'> '.repeat(depth % 5)}${'  '.repeat(depth)}${depth % 2 ? '1.' : '- [ ]'} x👍`,
  ).join('\n'),
  'ragged tables': '| a | 表 |\n|-|:-:|-|\n| 👍 |\n|||||\nx | \\| y\n\n> |a|b\n> |-|-|\n> |👨‍👩‍👧|',
  'unclosed fences': '# 𝒜\n\n- ```js\n  a(👍\n\nB\n===\n[l](u "t") [^1] $x$\n\n~~~\n## no\n```',
  emoji: '👍🏽👨‍👩‍👧 e\u0301🇯🇵\n\n𝒜𝒷 **😀😀** 😀\n😀\n\t😀. 😀',
};

const characters = [...'abcdefghijklmnopqrstuvwxyzABCDGIJOPRSTUVWXY12#*_`~|-[]()<>.,;/?"$^%@!='];
const named =
  'Enter Enter Escape Escape Backspace Delete Tab Shift+Tab Space Home End ArrowUp ArrowDown ArrowLeft ArrowRight'.split(
    ' ',
  );
const chords = ['Control+', 'Alt+', 'Control+Shift+', 'Control+Alt+'].flatMap((held) =>
  [...'abdefhikmoprsuvxy/]7', 'ArrowUp', 'ArrowDown'].map((key) => held + key),
);
const keymaps = ['default', 'vscode', 'vim', 'emacs'];

/** A key, a binding of the active keymap by number, or a switch. */
const steps = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: fc.constantFrom(...characters) },
    { weight: 5, arbitrary: fc.constantFrom(...named, 'Shift+ArrowRight', 'Shift+ArrowDown') },
    { weight: 3, arbitrary: fc.constantFrom(...chords) },
    { weight: 6, arbitrary: fc.nat(1000) },
    { weight: 1, arbitrary: fc.constantFrom(...keymaps).map((keymap) => ({ keymap })) },
  ),
  { minLength: 160, maxLength: 160 },
);

/** Runs in the page: notes each state that has a split pair, or a cursor inside one. */
function mountWatched({ keymap, doc }) {
  window.faults = [];
  window.open = () => null;
  const watch = cm.EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
    const splits = (pos) => /^[\udc00-\udfff]/.test(state.sliceDoc(pos, pos + 1));
    if (docChanged && !state.doc.toString().isWellFormed()) faults.push('a pair is split');
    if (selectionSet && state.selection.ranges.some(({ from, to }) => splits(from) || splits(to)))
      faults.push('a cursor is inside a pair');
  });
  return mount({ keymap, doc, extensions: watch });
}

/** Runs in the page: gets ready for a step, and gives its keys. */
async function prepare(step) {
  if (faults.length) throw new Error(faults[0]);
  if (!view.dom.contains(document.activeElement)) view.focus();
  if (step.keymap) return markeys.setKeymap(view, step.keymap).then(() => []);
  if (typeof step === 'string') return [step];
  const bindings = markeys.listBindings(view.state);
  return bindings[step % bindings.length].keys
    .replace(/-(?=\S)/g, '+')
    .replace(/\+\+/g, '+-')
    .replaceAll('Ctrl', 'Control')
    .split(' ');
}

for (let seed = 0; seed < Number(process.env.MARKEYS_FUZZ ?? 1); seed++) {
  for (const [index, [name, doc]] of Object.entries(documents).entries()) {
    test(`random keys on ${name} throw nothing, split nothing and can all be undone, seed ${seed} [KEY-10.1]`, async ({
      editor,
      page,
    }) => {
      test.slow();
      const [sequence] = fc.sample(steps, { seed: seed * 100 + index, numRuns: 1 });
      await page.evaluate(mountWatched, { keymap: keymaps[(seed + index) % 4], doc });
      const pressed = [];
      for (const step of [...sequence, { keymap: 'default' }]) {
        const keys = await page
          .evaluate(prepare, step)
          .catch((failure) => expect(failure.message, pressed.join(' ')).toBe(''));
        pressed.push(step.keymap ?? keys.join(' '));
        for (const key of keys) await page.keyboard.press(key);
      }
      const undoAll = () => {
        while (cm.undo(view));
      };
      // Keys may still be held for a command that is loading.
      await expect.poll(() => page.evaluate(undoAll).then(editor.text), { message: pressed.join(' ') }).toBe(doc);
    });
  }
}
