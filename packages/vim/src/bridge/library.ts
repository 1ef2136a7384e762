import type { EditorView } from '@codemirror/view';
import { CodeMirror, Vim } from '@replit/codemirror-vim';
import { fail } from '../base/failure.ts';
import { isText, type Key } from '../base/notation.ts';
import type { VimInput } from '../base/types.ts';
import { vertically } from '../commands/motions.ts';
import type { Engine } from '../engine/engine.ts';
import type { Action, Definitions, Motion, Reading, Target } from '../engine/tables.ts';

type LibraryEditor = Parameters<typeof Vim.handleEx>[0];

/** The most screen lines or pages that one command moves by, since each takes a measurement. */
const maxScreenCount = 2000;

/** The library's handle on a view, with its messages kept for the echo area. */
class Adapter extends CodeMirror {
  message = '';

  override openNotification(template: Node): () => void {
    this.message = (template.firstChild ?? template).textContent ?? '';
    return () => {};
  }
}

/** Puts the library's Vim on a view, where `getCM` finds it. Keys reach it through us, so it listens for none. */
export function attachLibrary(view: EditorView): () => void {
  const cm = new Adapter(view);
  Vim.enterVimMode(cm);
  CodeMirror.off(view.contentDOM, 'paste', cm.state.vim?.onPasteFn as () => void);
  Object.assign(view, { cm });
  return () => {
    Vim.leaveVimMode(cm);
    Reflect.deleteProperty(view, 'cm');
  };
}

const libraryOf = ({ host }: Engine): (LibraryEditor & Adapter) | undefined =>
  (host as { cm?: LibraryEditor & Adapter }).cm;

/** Keeps the library's mode the same as ours, and with `announces` sends its `vim-mode-change` event. */
export function shareMode(vim: Engine, mode = vim.mode, announces = false): void {
  const cm = libraryOf(vim);
  if (!cm) return;
  const [name, kind] = mode.split('-');
  const insertMode = name === 'insert' || name === 'replace';
  Object.assign(cm.state.vim, {
    insertMode,
    visualMode: name === 'visual',
    visualLine: kind === 'line',
    visualBlock: kind === 'block',
    mode: mode.replace('-', ' '),
  });
  if (announces) cm.signal('vim-mode-change', { mode: name, subMode: kind && `${kind}wise` });
}

/** Runs something of the library's at the cursor, from its normal mode, and takes over the mode that it ends in. */
function inLibrary(vim: Engine, work: (cm: LibraryEditor & Adapter) => unknown): string {
  const cm = libraryOf(vim) ?? fail();
  cm.message = '';
  shareMode(vim, 'normal');
  vim.run(() => !!work(cm));
  const { insertMode, visualMode, visualLine, sel } = cm.state.vim;
  if (insertMode) {
    Vim.exitInsertMode(cm, true);
    vim.setMode('insert');
  } else if (visualMode) {
    vim.setMode(visualLine ? 'visual-line' : 'visual');
    [vim.anchor, vim.cursor] = [cm.indexFromPos(sel.anchor), cm.indexFromPos(sel.head)];
  }
  shareMode(vim);
  if (cm.message) vim.echo(cm.message);
  return cm.message;
}

function press(vim: Engine, keys: readonly Key[], { count, hasCount, register }: VimInput): boolean {
  const cm = libraryOf(vim) ?? fail();
  const all = [...(register && `"${register}`), ...(hasCount ? `${Math.min(count, maxScreenCount)}` : ''), ...keys];
  shareMode(vim, 'normal');
  const isKnown = all.every((key) => {
    const command = Vim.findKey(cm, key === ' ' ? '<Space>' : key.replace('D-', 'M-'), 'user');
    if (command) inLibrary(vim, command);
    shareMode(vim, 'normal');
    return command;
  });
  shareMode(vim);
  return isKnown;
}

/** Gives the library keys that are no command of ours: its own further ones, and those a host has defined in it. */
export function* passToLibrary(vim: Engine, keys: readonly Key[], input: VimInput): Reading {
  const [first = ''] = keys;
  if (keys.at(-1) === '<Esc>' || (vim.visualKind && isText(first))) fail();
  if (!press(vim, keys, input)) vim.keyIsUnused = keys.length === 1 && first === vim.pressedKey;
  const pending = (): unknown =>
    libraryOf(vim)?.state.vim.inputState.keyBuffer.length || libraryOf(vim)?.state.vim.inputState.operator;
  while (pending()) press(vim, [yield 'key'], { ...input, hasCount: false, register: '' });
}

/** Gives the library an ex command that is none of ours, such as `:registers` or one from a host's `Vim.defineEx`. */
export function exInLibrary(vim: Engine, range: string, command: string): void {
  const isKnown =
    /^[a-z]/i.test(command) && !inLibrary(vim, (cm) => Vim.handleEx(cm, range + command)).startsWith('Not an editor');
  if (!isKnown) fail(`E492: Not an editor command: ${command}`);
}

const screenEnds = new WeakMap<Engine, number>();

function onScreen(keys: readonly Key[], kind?: Target['kind'], jump?: boolean): Motion {
  return (vim, input) => {
    const origin = vim.cursor;
    // The library keeps its column for as long as its own motions follow each other.
    const state = libraryOf(vim)?.state.vim;
    if (state && screenEnds.get(vim) !== origin) state.lastMotion = null;
    press(vim, keys, input);
    const to = vim.cursor;
    screenEnds.set(vim, to);
    vim.cursor = origin;
    return { to, kind, jump };
  };
}

function byScreenLine(key: Key, direction: number): Motion {
  const wrapped = onScreen(['g', key]);
  return (vim, input) =>
    vim.host.lineWrapping ? wrapped(vim, input) : { ...vertically(vim, direction * input.count), kind: 'exclusive' };
}

function scroll(...keys: Key[]): Action {
  return (vim, input) => {
    const moves = onScreen(keys)(vim, input) as Target;
    vim.cursor = moves.to;
  };
}

const scrolling = {
  ...Object.fromEntries([...'fbduey'].map((letter) => [`<C-${letter}>`, scroll(`<C-${letter}>`)])),
  ...Object.fromEntries(['z', 't', 'b', '.', '-', '<CR>'].map((key) => [`z${key}`, scroll('z', key)])),
  '<PageDown>': '<C-f>',
  '<PageUp>': '<C-b>',
};

/** The commands that depend on the screen, which the library runs. */
export const screenCommands: Definitions = {
  motions: {
    H: onScreen(['H'], 'linewise', true),
    M: onScreen(['M'], 'linewise', true),
    L: onScreen(['L'], 'linewise', true),
    gj: byScreenLine('j', 1),
    gk: byScreenLine('k', -1),
    'g<Down>': byScreenLine('j', 1),
    'g<Up>': byScreenLine('k', -1),
    g0: onScreen(['g', '0']),
    'g^': onScreen(['g', '^']),
    g$: onScreen(['g', '$'], 'inclusive'),
  },
  actions: {
    ...scrolling,
    '<Esc>': (vim, { hasCount, register }) => {
      vim.keyIsUnused =
        !hasCount && !register && !vim.highlightsSearch && !vim.otherCursors.length && !vim.pausedInsert;
      vim.highlightsSearch = false;
    },
    '<C-c>': (vim) => {
      vim.keyIsUnused = true;
    },
  },
  visualActions: scrolling,
};
