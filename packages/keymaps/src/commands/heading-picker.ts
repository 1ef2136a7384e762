import { EditorView } from '@codemirror/view';
import { openPicker } from '@markeys/keymap-core';
import { headingTitle, listHeadings } from '@markeys/markdown-utils';

/** The outline, opened on the cursor's section. */
export function pickHeading(view: EditorView): void {
  const { doc, selection } = view.state;
  const headings = listHeadings(doc);
  const items = headings.map((heading) => ({
    title: headingTitle(doc, heading),
    detail: '#'.repeat(heading.level),
    indent: heading.level - 1,
    choose() {
      // A collaborator may have shortened the text while the list was open.
      const anchor = Math.min(heading.from, view.state.doc.length);
      view.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: 'start' }),
        userEvent: 'select',
      });
    },
  }));
  openPicker(
    view,
    'Go to a heading',
    items,
    Math.max(
      0,
      headings.findLastIndex(({ from }) => from <= selection.main.head),
    ),
  );
}
