import type { CommentTokens } from '@codemirror/commands';
import { type Draft, linesIn, type Span } from '@markeys/text-edits';
import type { CommandGroup, Emacs } from '../context/emacs.ts';
import { skip } from '../text/units.ts';

/** What opens and closes a comment at the point. One that runs to the line's end has no `close`. */
export function tokensAt(emacs: Emacs): { open: string; close: string } {
  const [{ line, block } = {}] = emacs.state.languageDataAt<CommentTokens>('commentTokens', emacs.point);
  return line
    ? { open: line, close: '' }
    : (block ?? emacs.dialect.comment ?? emacs.fail('No comment syntax is defined'));
}

/** Comments each line's part of a span, or uncomments them: as `remove` says, or else if all are comments. */
export function commentSpan(emacs: Emacs, draft: Draft, span: Span, remove?: boolean): void {
  const { open, close } = tokensAt(emacs);
  const { doc } = draft;
  const parts = linesIn(doc, span)
    .map((line) => ({ from: skip(doc, Math.max(line.from, span.from), 1, /[ \t]/), to: Math.min(line.to, span.to) }))
    .filter(({ from, to }) => from < to)
    .map(({ from, to }) => ({ from, to, text: doc.sliceString(from, to).trimEnd() }));
  const comments = parts.filter(({ text }) => text.startsWith(open) && text.endsWith(close));
  const indent = parts.reduce((least, { from }) => Math.min(least, from - doc.lineAt(from).from), Infinity);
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
          { from: Math.min(from, Math.max(span.from, doc.lineAt(from).from + indent)), insert: `${open} ` },
          { from: to, insert: close && ` ${close}` },
        ]);
  const { head } = draft.range;
  draft.select(draft.apply(changes).mapPos(head));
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

/** Comments, in the syntax of the language at the point. */
export const commentCommands: CommandGroup = {
  category: 'Editing',
  commands: {
    'comment-dwim': (emacs) =>
      emacs.argument && !emacs.marks.active
        ? emacs.call('comment-kill')
        : emacs.edit((draft) =>
            draft.range.empty ? enterComment(emacs, draft) : commentSpan(emacs, draft, draft.range),
          ),
  },
  keys: { 'M-;': 'comment-dwim' },
};
