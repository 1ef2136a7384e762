import { EditorView } from '@codemirror/view';

/** Types text as the keyboard would, so that input handlers (closing brackets, Vim's modes) see it. */
export function typeText(view: EditorView, text: string): void {
  if (view.state.readOnly) return;
  const { from, to } = view.state.selection.main;
  const insert = () =>
    view.state.update(view.state.replaceSelection(text.replaceAll('\n', view.state.lineBreak)), {
      userEvent: 'input.type',
      scrollIntoView: true,
    });
  const handlers = view.state.facet(EditorView.inputHandler);
  if (!handlers.some((handler) => handler(view, from, to, text, insert))) view.dispatch(insert());
}
