import { foldEffect } from '@codemirror/language';
import { foldSpan, foldsIn, headingAbove, listHeadings, parentOf, refold } from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';
import type { VimAction, VimEditor, VimExtension } from '@markeys/vim';
import { fail } from '@markeys/vim';

const foldsOnLine = ({ state, doc, cursor }: VimEditor): Span[] => foldsIn(state, doc.lineAt(cursor));

/** Moves the cursor to a fold's first line, since CodeMirror opens a fold that has the cursor in it. */
function leave(vim: VimEditor, { from, to }: Span): void {
  if (vim.cursor > from && vim.cursor <= to) vim.cursor = vim.doc.lineAt(from).from;
}

function fold(vim: VimEditor, span: Span): void {
  leave(vim, span);
  vim.view.dispatch({ effects: foldEffect.of(span) });
}

/** Closes the innermost section round the cursor that is open, `count` times. */
const close: VimAction = (vim, { count }) => {
  const { doc } = vim;
  let left = count;
  for (let heading = headingAbove(doc, vim.cursor); heading && left > 0; heading = parentOf(doc, heading)) {
    const span = foldSpan(doc, heading);
    if (!span || foldsIn(vim.state, span).some(({ from }) => from === span.from)) continue;
    fold(vim, span);
    left--;
  }
  if (left === count && !foldsOnLine(vim).length) fail('E490: No fold found');
};

function open(withInner: boolean): VimAction {
  return (vim) => {
    const [span] = foldsOnLine(vim);
    const inner = span && !withInner ? foldsIn(vim.state, span).filter(({ from }) => from > span.from) : [];
    if (span) vim.view.dispatch({ effects: refold(vim.state, span, inner) });
  };
}

function setAll(vim: VimEditor, spans: readonly (Span | undefined)[]): void {
  for (const span of spans) if (span) leave(vim, span);
  vim.view.dispatch({ effects: refold(vim.state, { from: 0, to: vim.doc.length }, spans) });
}

/** Folding sections. */
export const markdownFolding: VimExtension = {
  actions: {
    zc: close,
    zC: (vim, input) => close(vim, { ...input, count: 6 }),
    zo: open(false),
    zO: open(true),
    za: (vim, input) => (foldsOnLine(vim).length ? open(false) : close)(vim, input),
    zM: (vim) =>
      setAll(
        vim,
        listHeadings(vim.doc).map((heading) => foldSpan(vim.doc, heading)),
      ),
    zR: (vim) => setAll(vim, []),
  },
  operators: {
    zf: (vim, { from, to }) => {
      const span = { from: vim.doc.lineAt(from).to, to: vim.doc.lineAt(to).to };
      if (span.from < span.to) fold(vim, span);
    },
  },
};
