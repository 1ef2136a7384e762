import { isolateHistory } from '@codemirror/commands';
import { type EditorState, type Extension, Prec, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { causeOf, echo, editorOptions, holdKeys, wasCopiedHere, withPlainBreaks } from '@markeys/keymap-core';
import { inlineNodeAt, isVerbatim } from '@markeys/markdown-utils';
import { setPlace } from './places.ts';

/** More HTML than this is pasted as plain text. */
const longestHtml = 5_000_000;

function isInCode({ doc, selection: { main } }: EditorState): boolean {
  const node = inlineNodeAt(doc, main.from, /^(InlineCode|InlineMath|URL|HTMLTag)$/);
  return isVerbatim(doc, doc.lineAt(main.from)) || (!!node && node.from < main.from && main.from < node.to);
}

async function convert(view: EditorView, key: object, html: string, plain: string): Promise<void> {
  const release = holdKeys(view);
  try {
    (await import('./paste-converted.ts')).pasteConverted(view, key, html, plain);
  } catch (failure) {
    echo(view, view.state.phrase('Pasted as plain text: $', causeOf(failure)), 'error');
  } finally {
    view.dispatch({ effects: setPlace.of({ key }) });
    release();
  }
}

function paste(view: EditorView, data: DataTransfer): boolean {
  const { state } = view;
  const [html, plain] = [data.getData('text/html'), withPlainBreaks(data.getData('text/plain'))];
  const isCode = data.types.includes('vscode-editor-data') || wasCopiedHere(plain);
  if (!html || !plain.trim() || isCode || state.readOnly || state.selection.ranges.length > 1 || isInCode(state))
    return false;
  if (html.length > longestHtml) {
    queueMicrotask(() =>
      echo(view, state.phrase('Pasted as plain text: there is more than $ MB of formatting', longestHtml / 1e6)),
    );
    return false;
  }
  const [key, { from }] = [{}, state.selection.main];
  const effects = setPlace.of({ key, place: { from, to: from + plain.length } });
  view.dispatch({
    ...state.replaceSelection(Text.of(plain.split('\n'))),
    effects,
    annotations: isolateHistory.of('before'),
    userEvent: 'input.paste',
    scrollIntoView: true,
  });
  void convert(view, key, html, plain);
  return true;
}

/** Pastes rich text as Markdown. The plain text goes in at once, so nothing is lost if the converter cannot be had. */
export function richPaste(isPlainPaste: () => boolean): Extension {
  return Prec.lowest(
    EditorView.domEventHandlers({
      paste: ({ clipboardData: data }, view) =>
        !!view.state.facet(editorOptions).richPaste && !!data && !isPlainPaste() && paste(view, data),
    }),
  );
}
