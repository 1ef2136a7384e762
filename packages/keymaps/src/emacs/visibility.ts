import type { Text } from '@codemirror/state';
import type { Emacs } from '@markeys/emacs';
import { foldSpan, foldsIn, type Heading, listHeadings, refold, sectionOf } from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';

/** The headings that are not under another of those given. */
function outermost(headings: readonly Heading[]): Heading[] {
  let level = 7;
  return headings.filter((heading) => {
    level = Math.min(level, heading.level);
    return heading.level === level;
  });
}

/** As in Emacs, a fold takes the blank lines at its end too. */
function foldOf(doc: Text, heading: Heading): Span | undefined {
  return foldSpan(doc, heading) && { from: heading.to, to: sectionOf(doc, heading).to };
}

const foldEach = (doc: Text, headings: readonly Heading[], bodyOnly = false): (Span | undefined)[] =>
  headings.map((heading) => (bodyOnly ? foldSpan(doc, heading, true) : foldOf(doc, heading)));

function show(emacs: Emacs, span: Span, folds: readonly (Span | undefined)[], message: string): void {
  const { point } = emacs;
  // A cursor inside a fold would open it again.
  const hiding = folds.find((fold) => fold && fold.from < point && point < fold.to);
  emacs.dispatch({ effects: refold(emacs.state, span, folds), selection: hiding && { anchor: hiding.from } });
  emacs.say(message);
}

/** A position, or from the far end of a closed fold, the end of the line that stands for it. */
export function shownPart({ doc, hidden }: Emacs, pos: number): number {
  return Math.min(pos, doc.lineAt(hidden.lines(pos).from).to);
}

/** Cycles a heading's subtree: folded, its children's headings shown, all shown. */
export function cycleSubtree(emacs: Emacs, heading: Heading): void {
  emacs.moveTo(() => heading.from, false);
  const { doc, state } = emacs;
  const whole = foldOf(doc, heading) ?? emacs.fail('EMPTY ENTRY');
  const section = { from: heading.to, to: sectionOf(doc, heading).to };
  const children = outermost(listHeadings(doc, section));
  const folds = foldsIn(state, section);
  const isFolded = folds.some(({ from, to }) => from === whole.from && to >= whole.to);
  if (isFolded && children.length) show(emacs, section, foldEach(doc, children), 'CHILDREN');
  else if (isFolded || folds.length) show(emacs, section, [], 'SUBTREE');
  else show(emacs, section, [whole], 'FOLDED');
}

/** Cycles the document: top headings only, all headings, everything. */
export function cycleDocument(emacs: Emacs): void {
  const { doc, last } = emacs;
  const all = { from: 0, to: doc.length };
  const headings = listHeadings(doc);
  if (!headings.length) emacs.fail('There are no headings to fold');
  const stage =
    last === 'OVERVIEW'
      ? 'CONTENTS'
      : last === 'CONTENTS' || foldsIn(emacs.state, all).length
        ? 'SHOW ALL'
        : 'OVERVIEW';
  const folds = {
    OVERVIEW: () => foldEach(doc, outermost(headings)),
    CONTENTS: () => foldEach(doc, headings, true),
    'SHOW ALL': () => [],
  };
  emacs.current = stage;
  show(emacs, all, folds[stage](), stage);
}
