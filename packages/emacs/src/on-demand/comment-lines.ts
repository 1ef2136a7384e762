import type { Draft } from '@markeys/text-edits';
import { commentSpan, tokensAt } from '../commands/comments.ts';
import { kill } from '../commands/killing.ts';
import type { Commands, Emacs } from '../context/emacs.ts';
import { lineStartFrom, skip } from '../text/units.ts';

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

function killComment(emacs: Emacs): void {
  const { open, close } = tokensAt(emacs);
  kill(emacs, (doc, pos) => {
    const { from, to, text } = doc.lineAt(pos);
    const start = text.includes(open) ? text.indexOf(open) : emacs.fail('There is no comment on this line');
    const end = close ? text.indexOf(close, start) : -1;
    return [skip(doc, from + start, -1, /[ \t]/), end < 0 ? to : from + end + close.length];
  });
}

/** The commands on comments other than `M-;`. */
export const commentLineCommands: Commands = {
  'comment-line': (emacs) => emacs.edit((draft) => commentLines(emacs, draft)),
  'comment-region': (emacs) =>
    emacs.editOnce((draft) => commentSpan(emacs, draft, emacs.region(), !!emacs.argument?.raw)),
  'uncomment-region': (emacs) => emacs.editOnce((draft) => commentSpan(emacs, draft, emacs.region(), true)),
  'comment-or-uncomment-region': (emacs) => emacs.editOnce((draft) => commentSpan(emacs, draft, emacs.region())),
  'comment-kill': killComment,
};
