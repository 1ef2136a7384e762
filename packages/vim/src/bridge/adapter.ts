import { type ChangeSet, Text } from '@codemirror/state';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { echo } from '@markeys/keymap-core';
import { changedSpan } from '@markeys/text-edits';
import { CodeMirror, type Vim } from '@replit/codemirror-vim';
import { type Key, parseKeys } from '../base/notation.ts';
import type { Context } from '../context/context.ts';

/** The adapter, as the library's calls take it. */
export type LibraryEditor = Parameters<typeof Vim.handleEx>[0];

/** A place in the text, as the library counts: both from 0. */
export interface Position {
  line: number;
  ch: number;
}

/** The library's handle on a view, with its messages in the echo area. */
export class Adapter extends CodeMirror {
  /** The last message. */
  message = '';
  /** Whether the library is reading the keys of a command, so that its state is its own. */
  isReading = false;
  /** While a host's function runs, takes the keys that it presses. */
  play: Context['play'] | undefined;

  /** The library makes an object of each change for its `change` event. With no listener, their span will do. */
  override onChange(update: ViewUpdate): void {
    const { from, to, isDense } = changedSpan(update.changes);
    if (!isDense || this.curOp || this._handlers.change?.length) return void super.onChange(update);
    const end = update.changes.mapPos(to, 1);
    const iterChanges: ChangeSet['iterChanges'] = (visit) => visit(from, to, from, end, Text.empty);
    super.onChange({ changes: Object.assign(update.changes.desc, { iterChanges }) } as ViewUpdate);
  }

  override openNotification(template: Node): () => void {
    this.message = (template.firstChild ?? template).textContent ?? '';
    echo(this.cm6, this.message);
    return () => {};
  }
}

/** A view's adapter, while its keymap is Vim. */
export const adapterOf = (view: EditorView): (LibraryEditor & Adapter) | undefined =>
  (view as { cm?: LibraryEditor & Adapter }).cm;

/** An offset as a `Position`. */
export function positionAt(vim: Context, pos: number): Position {
  const { number, from, length } = vim.line(pos);
  return new CodeMirror.Pos(number - 1, Math.min(length, pos - from));
}

const libraryNames: Readonly<Record<Key, string>> = { ' ': '<Space>', '<Insert>': '<Ins>' };

/** A key as the library writes it. */
export const toLibraryKey = (key: Key): string => libraryNames[key] ?? key.replace(/^(<(?:[CA]-)*)(S-)?D-/, '$1M-$2');

/** Reads the library's notation, in which `M-` is the Command key and a letter with Shift is a capital. */
export function fromLibraryKeys(keys: string): Key[] {
  const ours = (_all: string, held: string, key: string): string =>
    `<${held.replace(/M/i, 'D')}${held.length > 2 ? key.toLowerCase() : key}>`;
  return parseKeys(keys.replace(/<((?:[CSMA]-)+)(\w+|[^<])>/gi, ours));
}
