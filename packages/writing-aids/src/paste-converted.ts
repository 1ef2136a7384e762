import { isolateHistory } from '@codemirror/commands';
import { EditorSelection } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { insertBlock, tableAt } from '@markeys/markdown-utils';
import { Draft } from '@markeys/text-edits';
import { toMarkdown } from './html/convert.ts';
import { places } from './places.ts';

/** Puts Markdown in the place of the plain text, if that is still there, as an undo step of its own. */
export function pasteConverted(view: EditorView, key: object, html: string, plain: string): void {
  const { state } = view;
  const { from, to } = state.field(places, false)?.get(key) ?? { from: 0, to: 0 };
  const markdown = state.doc.sliceString(from, to) === plain && toMarkdown(html);
  if (!markdown) return;
  const draft = new Draft(state.doc, EditorSelection.range(from, to));
  const isBlock = /\n|^(#+|[-*+>]|\d+\.) /.test(markdown);
  draft.insert(isBlock ? '' : plain.replace(/\S(.*\S)?/s, () => markdown));
  if (isBlock && tableAt(draft.doc, from)) return;
  if (isBlock) insertBlock(draft, markdown.split('\n'));
  if (!draft.doc.eq(state.doc))
    view.dispatch({
      changes: draft.changes,
      selection: draft.range,
      annotations: isolateHistory.of('full'),
      userEvent: 'input.paste',
      scrollIntoView: true,
    });
}
