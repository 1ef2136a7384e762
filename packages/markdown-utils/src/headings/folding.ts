import { foldEffect, foldedRanges, unfoldEffect } from '@codemirror/language';
import type { EditorState, StateEffect, Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { filledSection } from './move-section.ts';
import { findHeading, type Heading } from './outline.ts';

/** What folding a heading hides: its section, or with `bodyOnly` just the text before its first subsection. */
export function foldSpan(doc: Text, heading: Heading, bodyOnly = false): Span | undefined {
  const next = bodyOnly ? findHeading(doc, heading.to, 1) : undefined;
  const to = next ? next.from - 1 : filledSection(doc, heading).to;
  return doc.sliceString(heading.to, Math.min(to, heading.to + 1000)).trim() ? { from: heading.to, to } : undefined;
}

/** The folds that overlap or touch a span. */
export function foldsIn(state: EditorState, { from, to }: Span): Span[] {
  const folds: Span[] = [];
  foldedRanges(state).between(from, to, (start, end) => void folds.push({ from: start, to: end }));
  return folds;
}

/** The effects that make `folds` the only folds in a span. The editor needs the `codeFolding` extension. */
export function refold(state: EditorState, span: Span, folds: readonly (Span | undefined)[]): StateEffect<unknown>[] {
  return [
    ...foldsIn(state, span).map((fold) => unfoldEffect.of(fold)),
    ...folds.flatMap((fold) => (fold ? foldEffect.of(fold) : [])),
  ];
}
