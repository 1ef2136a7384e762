import { indentUnit } from '@codemirror/language';
import { Compartment, EditorState, type Extension, type StateEffect } from '@codemirror/state';
import { EditorView, gutter, lineNumbers } from '@codemirror/view';
import { visibleScreen } from '@markeys/keymap-core';
import type { Engine } from '../engine/engine.ts';

const displayOptions = ['number', 'relativenumber', 'wrap', 'tabstop', 'shiftwidth', 'expandtab', 'scrolloff'];

/** Holds what the options that were set mean for the view. Those never set leave the host's choice alone. */
export const displaySlot = new Compartment();

const built = new WeakMap<Extension[], string>();

function relativeNumbers(vim: Engine): Extension {
  const formatNumber = (line: number, { doc }: EditorState): string => {
    const own = vim.line().number;
    // The gutter sizes itself by a number beyond the last line.
    return `${line > doc.lines || (line === own && vim.options.number) ? line : Math.abs(line - own)}`;
  };
  // When any gutter asks for it, all are drawn again.
  return [lineNumbers({ formatNumber }), gutter({ lineMarkerChange: (update) => update.selectionSet })];
}

/** CodeMirror's scroll margins would also hold for the mouse, and scroll the text from under a drag. */
function keepMargin(view: EditorView, lines: number): Extension {
  return EditorState.transactionExtender.of((tr) => {
    if (!tr.scrollIntoView || tr.isUserEvent('select.pointer') || tr.startState !== view.state) return null;
    const { top, bottom } = visibleScreen(view);
    const yMargin = Math.max(
      0,
      Math.min(lines * view.defaultLineHeight + 2, (bottom - top - view.defaultLineHeight) / 2),
    );
    // A scroll to somewhere else, such as to a match, wins.
    return tr.effects.some(({ value }) => value?.yMargin !== undefined)
      ? null
      : { effects: EditorView.scrollIntoView(tr.newSelection.main.head, { yMargin }) };
  });
}

function display(vim: Engine): Extension[] {
  const { options } = vim;
  const { number, relativenumber, wrap, tabstop, shiftwidth, expandtab, scrolloff } = options;
  const isSet = (name: string): boolean => Object.hasOwn(options, name);
  const withClass = (name: string): Extension => EditorView.editorAttributes.of({ class: name });
  return [
    relativenumber ? relativeNumbers(vim) : number ? lineNumbers() : isSet('number') && withClass('cm-vimNoNumbers'),
    isSet('wrap') && (wrap ? EditorView.lineWrapping : withClass('cm-vimNoWrap')),
    isSet('tabstop') && EditorState.tabSize.of(tabstop),
    (isSet('shiftwidth') || isSet('expandtab')) && indentUnit.of(expandtab ? ' '.repeat(shiftwidth || tabstop) : '\t'),
    scrolloff > 0 && keepMargin(vim.host, scrolloff),
  ].filter((extension) => extension !== false);
}

/** The effects that bring the view in line with the options. */
export function displayEffects(vim: Engine): StateEffect<unknown>[] {
  const current = displaySlot.get(vim.host.state) as Extension[] | undefined;
  const key = displayOptions
    .map((name) => (Object.hasOwn(vim.options, name) ? `${name}=${vim.options[name]}` : ''))
    .join('');
  if (!current || key === (built.get(current) ?? '')) return [];
  const extensions = display(vim);
  built.set(extensions, key);
  return [displaySlot.reconfigure(extensions)];
}
