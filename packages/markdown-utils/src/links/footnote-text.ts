import type { Line, Text } from '@codemirror/state';
import type { Draft, Span } from '@markeys/text-edits';
import { filledLine, lineBeside } from '../blocks/paragraph-motion.ts';
import { type FootnoteMark, findFootnote } from './footnote.ts';

/** The footnote marker that holds or touches a position. */
export function footnoteMarkerAt(doc: Text, pos: number): FootnoteMark | undefined {
  const mark = findFootnote(doc, pos, ({ to, defines }) => to >= pos && !defines);
  return mark && mark.from <= pos ? mark : undefined;
}

const continues = ({ text }: Line): boolean => /^( {4}|\t|\s*$)/.test(text);

/** The label of the footnote whose text a position is in. */
export function footnoteLabelAbove(doc: Text, pos: number): FootnoteMark | undefined {
  const line = filledLine(doc, doc.lineAt(pos), -1, continues);
  const mark = line && findFootnote(doc, line.from, () => true);
  return line && mark?.defines && mark.from < line.to && pos <= textOf(doc, mark).to ? mark : undefined;
}

/** A footnote's text, from after its label to the end of the indented lines below. */
function textOf(doc: Text, label: FootnoteMark): Span {
  const line = doc.lineAt(label.from);
  const after = filledLine(doc, lineBeside(doc, line, 1), 1, continues);
  const last = filledLine(doc, doc.line((after?.number ?? doc.lines + 1) - 1), -1) ?? line;
  return { from: label.to + 1 + doc.sliceString(label.to + 1, line.to).search(/\S|$/), to: last.to };
}

const counterpart = (doc: Text, mark: FootnoteMark): FootnoteMark | undefined =>
  findFootnote(doc, 0, ({ label, defines }) => label === mark.label && defines !== mark.defines);

/** From a marker, where its text starts; from a label, where its first marker ends. */
export function footnoteTarget(doc: Text, mark: FootnoteMark): number | undefined {
  const other = counterpart(doc, mark);
  return other && (other.defines ? textOf(doc, other).from : other.to);
}

/** Deletes the footnote at the cursor, both marker and text. Returns the text, or nothing if there is no footnote. */
export function removeFootnote(draft: Draft): string | undefined {
  const { doc, range } = draft;
  const own = footnoteMarkerAt(doc, range.head) ?? footnoteLabelAbove(doc, range.head);
  if (!own) return undefined;
  const [marker, label] = own.defines ? [counterpart(doc, own), own] : [own, counterpart(doc, own)];
  const removed: Span[] = marker ? [{ from: marker.from, to: marker.to }] : [];
  let text = '';
  if (label) {
    const span = textOf(doc, label);
    const [from, to] = [doc.lineAt(label.from).from, Math.min(span.to + 1, doc.length)];
    text = doc.sliceString(span.from, to);
    // Of the blank lines above and below, one is enough.
    const leavesTwo = draft.slice(from - 2, from) === '\n\n' && !doc.lineAt(to).text.slice(to - doc.lineAt(to).from);
    removed.push(leavesTwo && to < doc.length ? { from, to: to + 1 } : { from: from - Number(leavesTwo), to });
  }
  draft.apply(removed);
  return text;
}
