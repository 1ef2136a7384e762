import { EditorState, type Extension, Prec, type Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { editorOptions, readStroke, wasCopiedHere } from '@markeys/keymap-core';
import { insertSpreadsheet, linkSelection } from '@markeys/markdown-utils';

/** Whether the last key asked for plain text. */
let wantsPlainText = false;
/** The last paste, until it has made its transaction. */
let paste: { readonly event: Event; readonly text: string; readonly isPlain: boolean } | undefined;

/** Whether the paste that is under way was asked for as plain text. */
export const isPlainPaste = (): boolean => !!paste?.isPlain;

/** The address in a transaction that puts `[` and `](address)` round the selection, and does nothing else. */
function linkMadeBy({ changes }: Transaction): string | undefined {
  let inserted = '';
  changes.iterChanges((from, to, _from, _to, text) => {
    inserted += from === to ? `${text}\0` : '\0';
  });
  return /^\[\0\]\((.*)\)\0$/s.exec(inserted)?.[1];
}

/**
 * `lang-markdown` links the selection also in code, in front matter and for `Mod-Shift-v`. Its handler cannot be passed
 * over without the host's, so its transaction is exchanged.
 */
export const linksInProseOnly: Extension = [
  EditorView.domEventObservers({
    keydown(event) {
      wantsPlainText = event.shiftKey && /-Shift-v$/.test(readStroke(event)?.name ?? '');
    },
    paste(event) {
      paste = { event, text: event.clipboardData?.getData('text/plain') ?? '', isPlain: wantsPlainText };
      wantsPlainText = false;
    },
  }),
  EditorState.transactionFilter.of((tr) => {
    if (!paste?.event.eventPhase || !tr.isUserEvent('input.paste')) return tr;
    const { text, isPlain } = paste;
    const [state, address] = [tr.startState, linkMadeBy(tr)];
    paste = undefined;
    if (!address?.endsWith(text) || (!isPlain && linkSelection({ state, dispatch() {} }, address))) return tr;
    const plain = state.replaceSelection(text.replace(/\r?\n/g, state.lineBreak));
    return { ...plain, userEvent: 'input.paste', scrollIntoView: true };
  }),
];

/** A URL pasted over prose links it, and a spreadsheet's cells become a table. */
export const smartPaste: Extension = Prec.high(
  EditorView.domEventHandlers({
    paste({ clipboardData }, view) {
      if (!paste || paste.isPlain) return false;
      const { text } = paste;
      const isRich = view.state.facet(editorOptions).richPaste && clipboardData?.getData('text/html');
      return linkSelection(view, text.trim()) || (!isRich && !wasCopiedHere(text) && insertSpreadsheet(view, text));
    },
  }),
);
