import { indentUnit } from '@codemirror/language';
import { Compartment, EditorState, type Extension, type StateEffect } from '@codemirror/state';
import { EditorView, gutter, lineNumbers } from '@codemirror/view';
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

function display(vim: Engine): Extension[] {
  const { options } = vim;
  const { number, relativenumber, wrap, tabstop, shiftwidth, expandtab, scrolloff } = options;
  const isSet = (name: string): boolean => Object.hasOwn(options, name);
  const withClass = (name: string): Extension => EditorView.editorAttributes.of({ class: name });
  const margins = (view: EditorView): { top: number; bottom: number } => {
    const height = Math.min(view.scrollDOM.clientHeight, innerHeight);
    const margin = Math.min(scrolloff * view.defaultLineHeight, height / 2 - view.defaultLineHeight);
    return { top: margin, bottom: margin };
  };
  return [
    relativenumber ? relativeNumbers(vim) : number ? lineNumbers() : isSet('number') && withClass('cm-vimNoNumbers'),
    isSet('wrap') && (wrap ? EditorView.lineWrapping : withClass('cm-vimNoWrap')),
    isSet('tabstop') && EditorState.tabSize.of(tabstop),
    (isSet('shiftwidth') || isSet('expandtab')) && indentUnit.of(expandtab ? ' '.repeat(shiftwidth || tabstop) : '\t'),
    scrolloff > 0 && EditorView.scrollMargins.of(margins),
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
