// @vitest-environment happy-dom
// Each scenario makes the same calls, and presses the same keys, on @replit/codemirror-vim and on markeys/stock-vim.
import { createRequire } from 'node:module';
import { history } from '@codemirror/commands';
import { markdown } from '@codemirror/lang-markdown';
import { indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { typeText } from '@markeys/keymap-core';
import { afterEach, expect, test, vi } from 'vitest';
import { mark, unmark } from '../../../../playwright/support/marked-text.ts';
import { host } from '../../../vim/src/bridge/stock/keymap.ts';
import * as ours from '../../src/vim/stock.ts';

window.addEventListener('selectionchange', (event) => event.stopPropagation(), true);

const libraryPath = createRequire(import.meta.url)
  .resolve('@replit/codemirror-vim')
  .replace(/\.cjs$/, '.js');
let copies = 0;
/** What a host defines in the library stays for good, so each scenario gets a copy of its own. */
const freshLibrary = () => import(/* @vite-ignore */ `${libraryPath}?${++copies}`);

const { commands } = ours.CodeMirror;
const firstCommands = { ...commands };
const views = [];

afterEach(() => {
  for (const view of views.splice(0)) view.destroy();
  for (const kept of [host.motion, host.operator, host.action, host.exCommands]) kept.clear();
  host.unmapped.length = 0;
  Object.assign(commands, firstCommands);
  ours.Vim.mapclear();
  ours.Vim.langmap('');
  ours.Vim.resetVimGlobalState_();
});

const eventKeys = { Esc: 'Escape', CR: 'Enter', Space: ' ', Down: 'ArrowDown', Up: 'ArrowUp', Right: 'ArrowRight' };

/** An editor of one of the two, and what a scenario needs to drive it. `log` keeps a copy of its arguments. */
function open(api, marked, extensions = []) {
  const view = new EditorView({
    ...unmark(marked),
    extensions: [api.vim(), history(), EditorState.allowMultipleSelections.of(true), extensions],
    parent: document.body,
  });
  views.push(view);
  const seen = [];
  const log = (...values) => void seen.push(JSON.parse(JSON.stringify(values)));
  const press = (keys) => {
    for (const [char, held = '', name] of keys.matchAll(/<((?:[CAM]-)*)(\w+)>|./gu)) {
      const key = eventKeys[name] ?? name ?? char;
      const modifiers = { ctrlKey: held.includes('C'), altKey: held.includes('A'), metaKey: held.includes('M') };
      const event = new KeyboardEvent('keydown', { key, ...modifiers, cancelable: true, bubbles: true });
      const isUnused = view.contentDOM.dispatchEvent(event);
      if (isUnused && held) log('unused', char);
      else if (isUnused && key.length === 1) typeText(view, key);
    }
    log(mark(view.state));
  };
  const cm = api.getCM(view);
  // The library's `j` asks the layout about folds, and there is no layout here.
  cm.findPosV = (from) => from;
  return { ...api, cm, view, press, log, seen, ex: (line) => api.Vim.handleEx(cm, line) };
}

const sortKeys = (_key, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
    : value;

const toLineEnd = (cm, { line }) => ({ line, ch: cm.getLine(line).length });
const shout = (cm) => cm.replaceSelections(cm.getSelections().map((text) => text.toUpperCase()));

const scenarios = {
  "map and noremap on Vim's own keys"({ Vim, press }) {
    Vim.map('x', 'dw');
    Vim.map('Q', 'x');
    Vim.noremap('K', 'x');
    press('Q');
    press('K');
    press('2x');
  },
  'a mapping holds in its context alone'({ Vim, press }) {
    Vim.noremap('w', '$', 'normal');
    Vim.noremap('L', 'e', 'operatorPending');
    Vim.noremap('q', 'y', 'visual');
    press('dw');
    press('dL');
    press('vlq0p');
    press('w');
  },
  'an insert-mode mapping, and no jk of its own'({ Vim, press }) {
    press('ijk<Esc>');
    Vim.map('kj', '<Esc>', 'insert');
    press('Axkjx');
  },
  'unmap takes the latest mapping, and then the key itself'({ Vim, press, log }) {
    Vim.map('x', 'dw');
    Vim.map('x', 'dd');
    for (const context of ['normal', undefined, undefined, undefined, undefined]) {
      log(Vim.unmap('x', context));
      press('x');
    }
    log(Vim.unmap('s'), Vim.unmap('s', 'normal'), Vim.unmap('gzz'));
    press('s');
  },
  'an unmapped chord goes to the host'({ Vim, press }) {
    Vim.unmap('<C-a>');
    Vim.unmap('<C-w>', 'insert');
    press('<C-a>A<C-w><Esc>');
  },
  'Space as a leader'({ Vim, press }) {
    Vim.unmap('<Space>');
    Vim.map('<Space>d', 'dd');
    press('<Space>d');
  },
  mapclear({ Vim, press }) {
    Vim.map('x', 'dw', 'normal');
    Vim.map('x', 'y', 'visual');
    Vim.mapclear('normal');
    press('xvlxp');
    Vim.mapclear();
    press('vlx');
  },
  'a mapping to the ex line, and mappings of ex commands'({ Vim, press, ex, log }) {
    Vim.defineEx('note', 'no', () => log('note'));
    Vim.map('Q', ':note<CR>');
    Vim.map(':first', ':note');
    Vim.map(':drop', 'dd');
    press('Q');
    ex('first');
    ex('drop');
    log(Vim.unmap(':drop'), Vim.unmap(':drop'), Vim.unmap(':note'));
    press('');
  },
  'the parameters of an ex command'({ Vim, ex, log }) {
    Vim.defineEx('my_note', 'my', (_cm, params) => log(params));
    for (const line of ['my', 'my_n a  b', 'my_note! a|b', '2my', '1,3my x', '%my', '.,+1my']) ex(line);
    expect(() => Vim.defineEx('one', 'two', () => {})).toThrow('"two" is not a prefix of "one"');
  },
  'write and quit'({ Vim, CodeMirror, ex, log, cm }) {
    CodeMirror.commands.save = (given) => log('save', given === cm);
    ex('w');
    Vim.defineEx('write', 'write', (_cm, { args }) => log('write', args));
    Vim.defineEx('quit', 'q', (_cm, { args }) => log('quit', args));
    for (const line of ['w', 'write a.md', 'q', 'q!']) ex(line);
  },
  'the arguments of an action'({ Vim, press, log }) {
    Vim.defineAction('note', (cm, args, state) => log(args, state.visualMode, state.insertMode, cm.getSelection()));
    Vim.mapCommand('gz', 'action', 'note', { own: 1 });
    Vim.mapCommand('m<character>', 'action', 'note', {});
    Vim.mapCommand('<C-l>', 'action', 'note', {}, { context: 'insert' });
    press('gz"a3gzm!vlgz<Esc>i<C-l><Esc>');
  },
  '. repeats an action only with isEdit'({ Vim, press }) {
    Vim.defineAction('bang', (cm, { repeat }) => cm.replaceRange('!'.repeat(repeat), cm.getCursor()));
    Vim.mapCommand('gz', 'action', 'bang', {}, { isEdit: true });
    Vim.mapCommand('gy', 'action', 'bang', {});
    press('2gzj0.');
    press('j0xgy$.');
  },
  "an action's edits are one undo step"({ Vim, press, view, log }) {
    Vim.defineAction('wrap', (cm) => {
      cm.replaceRange('(', { line: 0, ch: 0 });
      cm.replaceRange(')', { line: 1, ch: 0 });
    });
    Vim.mapCommand('gz', 'action', 'wrap');
    press('$xgz');
    Vim.handleKey(view.cm, 'u');
    log(view.state.doc.toString());
  },
  'an action presses keys and reads the outcome'({ Vim, press, log }) {
    Vim.defineAction('drop', (cm) => {
      for (const key of 'dw') Vim.handleKey(cm, key);
      log(cm.getLine(0));
      Vim.handleKey(cm, 'A');
      log(cm.state.vim.insertMode);
    });
    Vim.mapCommand('Q', 'action', 'drop');
    press('Q!<Esc>');
  },
  'the arguments of a motion'({ Vim, press, log }) {
    Vim.defineMotion('note', (_cm, head, args) => log(head, args) ?? head);
    Vim.mapCommand('gz', 'motion', 'note', { forward: true });
    Vim.mapCommand('gy<character>', 'motion', 'note', { explicitRepeat: true });
    press('lgz3gzgy;4gy,');
  },
  'a motion, in every context and under .'({ Vim, press }) {
    Vim.defineMotion('hop', (_cm, { line, ch }, { repeat }) => ({ line, ch: ch + 2 * repeat }));
    Vim.defineMotion('down', (_cm, { line, ch }) => ({ line: line + 1, ch }));
    Vim.mapCommand('w', 'motion', 'hop', {});
    Vim.mapCommand('e', 'motion', 'hop', { inclusive: true });
    Vim.mapCommand('K', 'motion', 'down', { linewise: true });
    for (const keys of ['w', 'dw', '.', '0de', 'vwd', '99w', 'j0cwX<Esc>', 'j0.', 'ggdK']) press(keys);
  },
  'a text object'({ Vim, press }) {
    Vim.defineMotion('line', (cm, head) => [{ line: head.line, ch: 1 }, toLineEnd(cm, head)]);
    Vim.mapCommand('il', 'motion', 'line', {}, { context: 'operatorPending' });
    press('wgUilj.');
    press('ix<Esc>dil');
  },
  'a motion that goes nowhere'({ Vim, press }) {
    Vim.defineMotion('stay', () => undefined);
    Vim.mapCommand('K', 'motion', 'stay');
    press('wKdKx');
  },
  'the arguments of an operator'({ Vim, press, log }) {
    Vim.defineOperator('note', (cm, args, ranges, anchor) => {
      log(
        { ...args, lastSel: undefined, selectedCharacter: undefined },
        ranges,
        anchor,
        cm.getSelections(),
        cm.state.vim.visualMode,
      );
      return anchor;
    });
    Vim.mapCommand('gs', 'operator', 'note', { own: 1 });
    for (const keys of ['gsw', '"a2gse', 'wgsiw', 'gsj', 'gg0vlgs', 'gg0Vgs', 'gg0<C-v>jlgs']) press(keys);
  },
  'an operator, doubled and under .'({ Vim, press }) {
    Vim.defineOperator('shout', (cm, _args, [{ anchor }]) => shout(cm) ?? anchor);
    Vim.mapCommand('gs', 'operator', 'shout');
    for (const keys of ['gse', 'w.', 'j0gss', 'j0vlgs', 'w.', 'u', 'gsgs']) press(keys);
  },
  "the library's own functions on other keys"({ Vim, press }) {
    Vim.mapCommand('K', 'motion', 'moveByWords', { forward: true, wordEnd: true, inclusive: true });
    Vim.mapCommand('Q', 'operator', 'changeCase', { toLower: false });
    Vim.mapCommand('gl', 'action', 'enterInsertMode', { insertAt: 'eol' }, { isEdit: true, context: 'normal' });
    for (const keys of ['K', 'wQK', 'gl!<Esc>']) press(keys);
  },
  "the library's own functions, defined anew"({ Vim, press, log }) {
    Vim.defineAction('undo', (_cm, { repeat }) => log('undo', repeat));
    Vim.defineOperator('yank', (cm, _args, [{ anchor }]) => log('yank', cm.getSelection()) ?? anchor);
    Vim.defineMotion('moveByLines', (_cm, head, args) => log(args) ?? head);
    press('x2uyej3k+');
  },
  'undo and redo in CodeMirror.commands'({ CodeMirror, press, log }) {
    Object.assign(CodeMirror.commands, { undo: () => log('undo'), redo: () => log('redo') });
    press('x2u<C-r>');
  },
  options({ Vim, cm, ex, log }) {
    const fault = (result) => result?.message;
    Vim.defineOption('theme', 'light', 'string', ['thm']);
    Vim.defineOption('fancy', false, 'boolean');
    Vim.defineOption('zoom', 2, 'number', [], (value, editor) => (value === undefined ? 7 : log(value, !!editor)));
    log(Vim.getOption('thm'), Vim.getOption('fancy'), Vim.getOption('zoom'), Vim.getOption('insertModeEscKeysTimeout'));
    Vim.setOption('theme', 'dark', cm, { scope: 'local' });
    Vim.setOption('zoom', 3, cm);
    log(Vim.getOption('theme'), Vim.getOption('theme', cm), Vim.getOption('theme', cm, { scope: 'global' }));
    for (const line of ['set theme=blue', 'set fancy']) ex(line);
    log(Vim.getOption('theme'), Vim.getOption('theme', cm), Vim.getOption('fancy', cm));
    log(fault(Vim.setOption('none', 1)), fault(Vim.getOption('none')), fault(Vim.setOption('fancy', 'x')));
    Vim.setOption('textwidth', 7, cm);
    log(Vim.getOption('tw', cm));
    expect(() => Vim.defineOption('empty')).toThrow('defaultValue is required');
  },
  'handleKey, and the ways out of a mode'({ Vim, cm, log, press }) {
    log(...['<Esc>', 'd', 'w', '<C-F7>', 'l', 'a', 'x'].map((key) => Vim.handleKey(cm, key) ?? 'unused'));
    Vim.exitInsertMode(cm);
    press('vl');
    Vim.exitVisualMode(cm);
    press('i');
    Vim.exitInsertMode(cm, true);
    press('x');
  },
  handleEx({ ex, press }) {
    for (const line of ['2', 's/four/4/', 'nmap Q dw', '1']) ex(line);
    press('Q');
  },
  langmap({ Vim, press }) {
    Vim.langmap('nt;jx,ia');
    press('ntin<Esc>');
  },
  'the register controller'({ Vim, press, log }) {
    const controller = Vim.getRegisterController();
    const held = (name) => [controller.getRegister(name).toString(), controller.getRegister(name).linewise];
    press('"ayeyyjdddw');
    log(['a', '0', '1', '-', '"', 'b'].map(held), controller.unnamedRegister.toString());
    controller.getRegister('b').setText('set\n', true);
    controller.pushText('c', 'yank', 'pushed');
    controller.getRegister('c').pushText('!');
    press('"bp"cp');
    controller.unnamedRegister.setText('u');
    press('p');
  },
  "a register of the host's, and its own pushText"({ Vim, press, log }) {
    const controller = Vim.getRegisterController();
    const { pushText } = controller;
    Vim.defineRegister('*', { setText: (text) => log('set', text), pushText() {}, clear() {}, toString: () => 'star' });
    press('"*ye"*p');
    controller.pushText = function (name, operator, text, linewise) {
      log(name ?? '', operator, text, !!linewise);
      return pushText.call(this, name, operator, text, linewise);
    };
    press('0yyj"adw"app');
  },
  'cm.state.vim'({ cm, press, log }) {
    for (const keys of ['g', '<Esc>d', '<Esc>lma', 'vjl', 'V', '<C-v>', '<Esc>i', '<Esc>R', '<Esc>']) {
      press(keys);
      const { insertMode, visualMode, visualLine, visualBlock, mode = 'normal', inputState, sel, marks } = cm.state.vim;
      log(insertMode, visualMode, visualLine, visualBlock, mode, inputState.keyBuffer, inputState.operator);
      log(visualMode && sel, marks.a?.find(), !!cm.state.overwrite);
    }
  },
  events({ CodeMirror, cm, press, log }) {
    let pending = '';
    let last: unknown;
    // The library says twice that visual mode is over.
    cm.on('vim-mode-change', (...event) => {
      if (event[0].mode !== last) log(event);
      last = event[0].mode;
    });
    CodeMirror.on(cm, 'vim-keypress', (key) => {
      pending += key;
    });
    cm.on('change', (_cm, { text }) => log(text));
    press('ia<Esc>v<Esc>V<Esc><C-v><Esc>R<Esc><Space>');
    log(pending);
    let done = 0;
    cm.on('vim-command-done', () => done++);
    for (const keys of ['2', 'g', 'g']) log(press(keys), done);
  },
  'a bookmark follows edits'({ cm, press, log }) {
    const bookmark = cm.setBookmark({ line: 1, ch: 2 });
    press('dd');
    log(bookmark.find());
  },
  // The kinds of call that Overleaf makes.
  'a motion by characters that steps over widgets, and Ctrl-c in insert mode'({ Vim, CodeMirror, press, log }) {
    Vim.unmap('<C-c>', 'insert');
    Vim.defineAction('copyOrLeave', (cm) => (cm.somethingSelected() ? log('copy') : Vim.exitInsertMode(cm)));
    Vim.mapCommand('<C-c>', 'action', 'copyOrLeave', undefined, { context: 'insert' });
    Vim.defineMotion('moveByCharacters', (cm, head, { forward, repeat }) => {
      const { line, ch } = cm.posFromIndex(Math.max(0, cm.indexFromPos(head) + (forward ? 2 : -2) * repeat));
      return new CodeMirror.Pos(line, ch);
    });
    Vim.defineAction('fold', () => log('fold'));
    Vim.mapCommand('za', 'action', 'fold');
    for (const keys of ['l', '2l', 'h', 'x', 'X', '.', '<Right>', '$x', 'ia<C-c>za']) press(keys);
  },
  // The kinds of call that JupyterLab's Vim extension makes, again for each cell that is entered.
  'j and k that leave the editor at its edges'({ Vim, cm, press, log }) {
    for (const keys of ['$jj', 'j', 'kkk', 'dj', '-']) {
      const byLines = (editor, { line, ch }, { forward, repeat }, state) => {
        const to = line + (forward ? repeat : -repeat);
        if (state.lastMotion !== byLines) state.lastHPos = ch;
        return to < editor.firstLine() || to > editor.lastLine()
          ? log('leave', forward)
          : { line: to, ch: state.lastHPos };
      };
      for (const context of ['normal', 'visual', 'insert']) Vim.mapclear(context);
      Vim.handleKey(cm, '<Esc>');
      Vim.defineMotion('byLinesOrCell', byLines);
      Vim.mapCommand('j', 'motion', 'byLinesOrCell', { forward: true, linewise: true }, { context: 'normal' });
      Vim.mapCommand('k', 'motion', 'byLinesOrCell', { forward: false, linewise: true }, { context: 'normal' });
      Vim.defineAction('split', () => log('split'));
      Vim.mapCommand('-', 'action', 'split', {}, { extra: 'normal' });
      press(keys);
    }
  },
};

test.each(Object.entries(scenarios))('[VIM-7.2] as in the library: %s', async (_, scenario) => {
  const [expected, actual] = [await freshLibrary(), ours].map((api) => {
    const editor = open(api, '‸one two three 1\nfour five\nsix seven eight nine');
    scenario(editor);
    return editor.seen.map((entry) => JSON.stringify(entry, sortKeys));
  });
  expect(expected).not.toEqual([]);
  expect(actual).toEqual(expected);
});

test("[VIM-7.1] it has Markdown's commands in Markdown alone, and the editor's own indent", () => {
  const [plain, marked] = [indentUnit.of('\t'), markdown()].map((extension) => open(ours, '‸- a', extension));
  plain.press('ob<Esc>>>');
  marked.press('ob<Esc>');
  expect([plain.seen, marked.seen]).toEqual([[['- a\n\t‸b']], [['- a\n- ‸b']]]);
});

test('[VIM-7.3] :wq runs the write and the quit of the host', async () => {
  const { Vim, ex, log, seen } = open(ours, '‸');
  Vim.defineEx('write', 'w', async () => log('write'));
  Vim.defineEx('quit', 'q', () => log('quit'));
  ex('wq');
  await vi.waitFor(() => expect(seen).toEqual([['write'], ['quit']]));
});

test('[VIM-7.3] a function that throws, or was never defined, gets a message', () => {
  const { Vim, press, view, seen } = open(ours, '‸ab');
  const message = () => view.dom.querySelector('.cm-echoArea')?.textContent;
  Vim.mapCommand('Q', 'action', 'missing');
  Vim.mapCommand('K', 'motion', 'broken');
  Vim.defineMotion('broken', () => JSON.parse('{'));
  const messages = ['Q', 'dK', 'x'].map((keys) => press(keys) ?? message());
  expect(messages).toEqual(['No action "missing" has been defined', expect.stringContaining('JSON'), undefined]);
  expect(seen.at(-1)).toEqual(['‸b']);
});
