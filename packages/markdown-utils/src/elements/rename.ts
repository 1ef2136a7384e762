import { ChangeSet, type ChangeSpec, type Text } from '@codemirror/state';
import type { Span } from '@markeys/text-edits';
import { type Heading, headingAt } from '../headings/outline.ts';
import { headingAnchors, headingTitle, titleForLink } from '../headings/titles.ts';
import { findDefinition, normalLabel } from '../links/link.ts';
import { type Mention, mentionsByLine, mentionsOn } from '../links/targets.ts';

/** Something with a name that links point to. */
export interface Renamable {
  readonly kind: 'heading' | 'label' | 'footnote';
  /** As it is written. */
  readonly name: string;
  /** The changes that give it another name, here and in all that points to it. Throws if the name will not do. */
  rename(name: string): ChangeSpec;
}

const allMentions = (doc: Text, hint?: RegExp): Mention[] => [...mentionsByLine(doc, hint)].flat();
const textOf = (doc: Text, { from, to }: Span): string => doc.sliceString(from, to);

function renameHeading(doc: Text, heading: Heading, name: string): ChangeSpec {
  const own = {
    ...heading.text,
    insert: doc.sliceString(heading.from, heading.text.from).endsWith('#') ? ` ${name}` : name,
  };
  const step = ChangeSet.of(own, doc.length);
  const renamed = step.apply(doc);
  const [before, after] = [headingAnchors(doc), headingAnchors(renamed)];
  const now = headingAt(renamed, heading.from);
  if (!now || after.length !== before.length) throw new RangeError('With that name it would be no heading');
  // Headings of the same name are numbered, so the anchors of others may change too.
  const anchors = new Map(before.map(({ anchor }, index) => [anchor, after[index]?.anchor]));
  const ownAnchor = before.find((each) => each.heading.from === heading.from)?.anchor;
  const [title, linkTitle] = [headingTitle(doc, heading), titleForLink(doc, heading)];
  const pointing = allMentions(doc, /#/).flatMap(({ kind, name: old, from, to, defines, link }): ChangeSpec[] => {
    if (defines || (from >= own.from && to <= own.to)) return [];
    if (kind === 'title') return old === normalLabel(title) ? [{ from, to, insert: headingTitle(renamed, now) }] : [];
    const anchor = kind === 'anchor' ? (anchors.get(old) ?? old) : old;
    // A link that reads as the heading does, as in a table of contents, goes on doing so.
    const repeatsTitle =
      kind === 'anchor' && old === ownAnchor && link && [title, linkTitle].includes(textOf(doc, link.text));
    return [
      repeatsTitle ? { ...link.text, insert: titleForLink(renamed, now) } : [],
      anchor === old ? [] : { from, to, insert: anchor },
    ];
  });
  return [own, pointing];
}

function renameLabel(doc: Text, { kind, name: old }: Mention, name: string): ChangeSpec {
  if ((kind === 'label' ? /[[\]\\]|^\^/ : /[[\]\\\s]/).test(name))
    throw new RangeError(
      kind === 'label'
        ? 'A label has no brackets or backslashes, and does not start with ^'
        : "A footnote's label has no brackets, backslashes or spaces",
    );
  const mentions = allMentions(doc).filter((each) => each.kind === kind);
  if (mentions.some((each) => each.defines && each.name !== old && each.name === normalLabel(name)))
    throw new RangeError('That label is taken');
  return mentions
    .filter((each) => each.name === old)
    .map(({ from, to, link }) =>
      // A link that was its own label keeps its text.
      link?.text.from === from && normalLabel(name) !== old
        ? { from: to + 1, to: link.to, insert: `[${name}]` }
        : link?.text.from === from
          ? []
          : { from, to, insert: name },
    );
}

const headingToRename = (doc: Text, heading: Heading): Renamable => ({
  kind: 'heading',
  name: textOf(doc, heading.text).replace(/\s*\n[\s>]*/g, ' '),
  rename: (name) => renameHeading(doc, heading, name),
});

/** What can be renamed at a position: a label, a footnote, a heading, or the heading that a link leads to. */
export function renamableAt(doc: Text, pos: number): Renamable | undefined {
  const line = doc.lineAt(pos);
  const mentions = mentionsOn(doc, line);
  const holds = (mention: Mention): boolean =>
    pos >= (mention.link?.from ?? mention.from - 2) && pos <= (mention.link?.to ?? mention.to + 1);
  const isDefined = (mention: Mention): boolean =>
    mention.link?.text.from !== mention.from || !!findDefinition(doc, mention.name);
  const mention =
    mentions.findLast((each) => holds(each) && isDefined(each)) ??
    mentions.find(({ defines, kind }) => defines && kind !== 'anchor');
  if (mention?.kind === 'label' || mention?.kind === 'footnote')
    return { kind: mention.kind, name: textOf(doc, mention), rename: (name) => renameLabel(doc, mention, name) };
  const linked =
    mention &&
    headingAnchors(doc).find(
      ({ anchor, heading }) =>
        mention.name === (mention.kind === 'title' ? normalLabel(headingTitle(doc, heading)) : anchor),
    );
  const heading = linked?.heading ?? headingAt(doc, pos);
  return heading && headingToRename(doc, heading);
}
