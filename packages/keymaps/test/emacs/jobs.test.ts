// @vitest-environment happy-dom
import { closeBrackets } from '@codemirror/autocomplete';
import { undoDepth } from '@codemirror/commands';
import { foldedRanges } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { describe, expect, test } from 'vitest';
import { extendEmacs } from '../../src/emacs/public.ts';
import { runCommand } from '../../src/index.ts';
import { editor } from './headless.ts';

/** An editor after some keys, with their transactions forgotten. */
function prepared(marked, keys, extensions = []) {
  const emacs = editor(marked.replaceAll('⏎', '\n'), extensions);
  const before = emacs.press(keys);
  emacs.transactions.length = 0;
  return { ...emacs, before };
}

const textOf = (marked) => marked.replace(/[‸«]/g, '');

/** `C-c w` runs a host's command, which needs the real view. */
const hostCommand = (run) => extendEmacs({ commands: { own: ({ view }) => run(view) }, keys: { 'C-c w': 'own' } });

describe('a job is one transaction and one undo step [EMACS-2.7]', () => {
  test.for([
    ['a command of several steps', '‸one two', 'M-d C-e', 'C-y', ' twoone‸'],
    ['a repeated command', '‸a b c', 'C-u 3', 'M-u', 'A B C‸'],
    ['a repeated registry command', '‸a⏎b⏎c⏎d', 'C-u 3 M-x joinLines', 'RET', 'a b c‸ d'],
    ['replacing all', '‸a a a', 'M-x replace-string RET a RET b', 'RET', 'b b b‸'],
    ['the rest of a query-replace', '‸a a a', 'M-% a RET b RET n', '!', 'a b b‸'],
    ['a macro', '‸a⏎b⏎c', 'C-x ( - SPC C-e ; C-f C-x ) C-u 2 C-x', 'e', '- a;⏎- b;⏎- c;‸'],
    ['a macro with a search', '‸a, b, c', 'C-x ( C-s , RET DEL ; C-x ) C-x', 'e', 'a; b;‸ c'],
    ['a macro with markup', '‸a b c', 'C-x ( C-c C-s b M-f M-f C-x ) C-u 2 C-x', 'e', '**a** **b** **c**‸'],
    ['a macro that fails in the end', '‸a,b,c,d', 'C-x ( C-s , RET DEL C-x ) M-0 C-x', 'e', 'abc‸d'],
  ])('%s', ([, marked, lead, key, after]) => {
    const { press, transactions, before } = prepared(marked, lead);
    expect(press(key)).toBe(after.replaceAll('⏎', '\n'));
    expect(transactions).toHaveLength(1);
    expect(textOf(press('C-/'))).toBe(textOf(before));
  });

  test("a macro's typing goes through input handlers", () => {
    const { press, transactions } = prepared('‸', 'C-x ( ( a ) C-x )', closeBrackets());
    expect(press('C-u 2 C-x e')).toBe('(a)(a)(a)‸');
    expect(transactions).toHaveLength(1);
  });

  test('marks and folds end where the later edits leave them', () => {
    const { view, press, transactions } = prepared('‸# A\na\n# B\nb', 'C-x ( TAB C-SPC C-SPC C-o C-f C-x )');
    press('C-s B RET C-a');
    transactions.length = 0;
    expect(press('C-x e')).toBe('\n# A\na\n\n‸# B\nb');
    expect(transactions).toHaveLength(1);
    const folded = [];
    foldedRanges(view.state).between(0, 100, (from, to) => void folded.push(view.state.sliceDoc(from, to)));
    expect(folded.sort()).toEqual(['\na', '\nb']);
    expect(press('C-x C-x')).toBe('\n# A\na\n‸\n«# B\nb');
  });

  test("a host's filter sees each edit once", () => {
    const echoed = EditorState.transactionFilter.of((tr) =>
      tr.docChanged ? [tr, { changes: { from: tr.newDoc.length, insert: '.' }, sequential: true }] : tr,
    );
    expect(prepared('‸', 'C-x ( a C-x )', echoed).press('C-u 2 C-x e')).toBe('aaa‸...');
  });
});

describe('what needs the view gets the draft first [EMACS-2.7]', () => {
  test("a host's command sees the text so far, and the macro is still one undo step", () => {
    const seen = [];
    const look = hostCommand((view) => seen.push(view.state.doc.toString()));
    const { press } = prepared('‸', 'C-x ( a C-c w b C-x )', look);
    press('C-u 2 C-x e');
    expect(seen).toEqual(['a', 'aba', 'ababa']);
    expect(press('C-/')).toBe('ab‸');
  });

  test("a host's command sees at once what an Emacs command of its own has done", () => {
    const killAndCount = hostCommand((view) => {
      runCommand(view, 'kill-word');
      view.dispatch(view.state.replaceSelection(`${view.state.doc.length}`));
    });
    expect(editor('‸one two', killAndCount).press('C-c w')).toBe('4‸ two');
  });

  test('an input handler that reads the page sees the text so far', () => {
    const seen = [];
    const look = EditorView.inputHandler.of((view) => !seen.push(view.contentDOM.textContent));
    prepared('‸', 'C-x ( ab C-x )', look).press('C-x e');
    expect(seen).toEqual(['', 'a', 'ab', 'aba']);
  });

  test('an undo in a macro takes back one command', () => {
    expect(prepared('‸a b c d', 'C-x ( M-u M-d C-/ C-x )').press('C-x e')).toBe('A B‸ c d');
  });

  test("a host's edit when a prompt takes the focus is kept", () => {
    const { view, press } = prepared('‸a, b, c', 'C-x ( x C-s , RET C-x )');
    view.dom.addEventListener('focusin', () => view.dispatch({ changes: { from: 0, insert: '>' } }), { once: true });
    expect(textOf(press('C-x e'))).toBe('>xa,x b, c');
  });
});

describe('a job that meets a limit leaves nothing [EMACS-2.3]', () => {
  test('a runaway macro gives the editor no transaction', () => {
    const { view, press, transactions, before, message } = prepared('‸a', 'C-x ( x C-x )');
    expect(press('M-0 C-x e')).toBe(before);
    expect([transactions.length, undoDepth(view.state)]).toEqual([0, 1]);
    expect(message()).toContain('Keyboard macro stopped');
  });

  test('a limit on a command in a macro takes back the commands before it', () => {
    const { press, transactions, before, message } = prepared('‸a', 'C-x ( x C-u 999999 y C-x )');
    expect(press('C-x e')).toBe(before);
    expect(transactions).toHaveLength(0);
    expect(message()).toContain('over the limit');
  });

  test('what the view has had is taken back, with the selection and the mark', () => {
    const sign = hostCommand((view) => view.dispatch({ changes: { from: 0, insert: '>' } }));
    const { press, before } = prepared('‸a b c', 'C-x ( C-SPC M-d C-c w x C-u 999999 y C-x ) C-SPC C-f', sign);
    expect(press('C-x e')).toBe(before);
    expect(press('C-f')).toBe('x«> ‸b c');
  });
});

describe('limits grow with the document [EMACS-2.3]', () => {
  test.for([
    ['one paragraph', 'line of words'],
    ['a list', '- item'],
  ])('a macro goes through the 1,000 lines of %s', ([, line]) => {
    const { press } = editor(`${line}\n`.repeat(1000));
    expect(press('C-x ( C-e ; <down> C-x ) C-u 999 C-x e')).toBe(`${`${line};\n`.repeat(1000)}‸`);
  });

  test('a job that meets one leaves the kill ring and the registers as they were', () => {
    const record = 'C-x ( x C-SPC C-b C-x r s r C-k C-u 999999 y C-x )';
    const { press, message } = prepared('‸', `${record} ab C-SPC C-b C-x r s r C-a C-k`);
    press('C-x e');
    expect(message()).toContain('over the limit');
    expect(press('C-y C-x r i r')).toBe('abb‸');
  });
});

describe('work on a whole document is linear [EMACS-2.12]', () => {
  const lines = (write) => Array.from({ length: 20_000 }, (_, index) => write(index)).join('\n');
  const padded = (index) => `${index}`.padStart(5, '0');
  test.for([
    ['M-x replace-regexp RET [0-9]+ RET -\\& RET', (index) => `a ${index}`, (index) => `a -${index}`],
    ['M-> M-- M-x replace-string RET a RET b RET', (index) => `a ${index}`, (index) => `b ${index}`],
    ['C-x h M-x sort-lines RET', (index) => padded((index * 7919) % 20_000), padded],
    ['C-x h M-x fill-region RET', (index) => (index % 2 ? 'a\nb' : ''), (index) => (index % 2 ? 'a b' : '')],
  ])('%s', { timeout: 15_000 }, ([keys, before, after]) => {
    expect(textOf(editor(lines(before)).press(keys)) === lines(after)).toBe(true);
  });
});
