import type { CommentTokens } from '@codemirror/commands';
import { type Draft, linesIn, type Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { lineStartFrom, skip } from '../text/units.ts';

/** What opens and closes a comment at the point. One that runs to the line's end has no `close`. */
function tokensAt(emacs: Emacs): { open: string; close: string } {
  const [{ line, block } = {}] = emacs.state.languageDataAt<CommentTokens>('commentTokens', emacs.point);
  return line
    ? { open: line, close: '' }
    : (block ?? emacs.dialect.comment ?? emacs.fail('No comment syntax is defined'));
}

/** Comments each line's part of a span, or uncomments them: as `remove` says, or else if all are comments. */
function commentSpan(emacs: Emacs, draft: Draft, span: Span, remove?: boolean): void {
  const { open, close } = tokensAt(emacs);
  const { doc } = draft;
  const parts = linesIn(doc, span)
    .map((line) => ({ from: skip(doc, Math.max(line.from, span.from), 1, /[ \t]/), to: Math.min(line.to, span.to) }))
    .filter(({ from, to }) => from < to)
    .map(({ from, to }) => ({ from, to, text: doc.sliceString(from, to).trimEnd() }));
  const comments = parts.filter(({ text }) => text.startsWith(open) && text.endsWith(close));
  const changes =
    (remove ?? comments.length === parts.length)
      ? comments.flatMap(({ from, text }) => {
          const inner = text.slice(open.length, text.length - close.length);
          const start = from + open.length + Number(inner.startsWith(' '));
          const end = from + text.length - close.length - Number(!!close && inner.endsWith(' '));
          return [
            { from, to: start },
            { from: Math.max(start, end), to: from + text.length },
          ];
        })
      : parts.flatMap(({ from, to }) => [
          { from, insert: `${open} ` },
          { from: to, insert: close && ` ${close}` },
        ]);
  draft.apply(changes, -1);
}

/** Goes into the line's comment, which is added at its end if there is none. */
function enterComment(emacs: Emacs, draft: Draft): void {
  const { open, close } = tokensAt(emacs);
  const { from, to, text } = draft.line;
  const index = text.indexOf(open);
  if (index >= 0) {
    const start = from + index + open.length;
    draft.select(start + Number(draft.slice(start, start + 1) === ' '));
    return;
  }
  const end = text.trim() ? from + text.trimEnd().length : to;
  const opening = `${text.trim() && ' '}${open} `;
  draft.apply({ from: end, to, insert: opening + (close && ` ${close}`) });
  draft.select(end + opening.length);
}

function commentLines(emacs: Emacs, draft: Draft): void {
  const { doc, range, line } = draft;
  if (!range.empty) {
    commentSpan(emacs, draft, { from: doc.lineAt(range.from).from, to: doc.lineAt(range.to).to });
    return;
  }
  const [from, to] = [line.from, lineStartFrom(doc, line.from, emacs.count)].sort((a, b) => a - b) as [number, number];
  commentSpan(emacs, draft, { from, to });
  const next = draft.doc.line(Math.max(1, Math.min(line.number + emacs.count, doc.lines)));
  draft.select(skip(draft.doc, next.from, 1, /[ \t]/));
}

/** Comments, in the syntax of the language at the point. */
export const commentCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'comment-dwim': (emacs) =>
      emacs.edit((draft) => (draft.range.empty ? enterComment(emacs, draft) : commentSpan(emacs, draft, draft.range))),
    'comment-line': (emacs) => emacs.edit((draft) => commentLines(emacs, draft)),
    'comment-region': (emacs) =>
      emacs.editOnce((draft) => commentSpan(emacs, draft, emacs.region(), !!emacs.argument?.raw)),
    'uncomment-region': (emacs) => emacs.editOnce((draft) => commentSpan(emacs, draft, emacs.region(), true)),
  },
  keys: { 'M-;': 'comment-dwim', 'C-x C-;': 'comment-line' },
};
