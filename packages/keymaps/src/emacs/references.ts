import { type Commands, type Emacs, type Reading, readString } from '@markeys/emacs';
import { showOccurrences } from '@markeys/emacs/on-demand';
import { openUrl } from '@markeys/keymap-core';
import {
  addDefinition,
  definitionAt,
  definitionsIn,
  findDefinition,
  inlineNodeAt,
  linkAt,
  linksIn,
  referencesTo,
  undefinedReferences,
  unusedDefinitions,
  writeDestination,
} from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';

/** Asks for a link's parts again. An answer in brackets makes it a reference, which is defined if it is new. */
function* editLink(emacs: Emacs, kind: 'link' | 'image'): Reading {
  const { doc, point } = emacs;
  const link = linkAt(doc, point) ?? emacs.fail('No link at point');
  const isImage = (link.kind === 'url' ? kind : link.kind) === 'image';
  const written = (span?: Span): string => (span ? doc.sliceString(span.from, span.to) : '');
  const urls = linksIn(doc, { from: 0, to: doc.length }).map(({ url }) => written(url));
  const labels = definitionsIn(doc).map(({ label }) => `[${label}]`);
  const isReference = link.label !== undefined;
  const initial = isReference ? `[${link.label}]` : written(link.url);
  const target = yield* readString(emacs, 'URL or [reference]: ', { initial, suggestions: [...urls, ...labels] });
  const ownText = link.kind === 'url' ? '' : written(link.text);
  const text = yield* readString(emacs, isImage ? 'Alt text: ' : 'Link text: ', { initial: ownText });
  const reference = /^\[(.*)\]$/.exec(target)?.[1];
  const label = reference || text;
  const isNew = reference !== undefined && !findDefinition(doc, label);
  const isBare = reference === undefined && !text && !isImage;
  const url = isNew ? yield* readString(emacs, 'Definition URL: ', { suggestions: urls }) : target;
  const title =
    isNew || (reference === undefined && !isBare)
      ? yield* readString(emacs, 'Title (tooltip text, optional): ', {
          initial: isReference ? '' : written(link.title),
        })
      : '';
  if (!emacs.doc.eq(doc)) emacs.fail('The text changed while the link was being edited');
  const destination = writeDestination(url, title);
  const ending = reference === undefined ? `(${destination})` : target;
  const markup = isBare ? `<${url}>` : `${isImage ? '!' : ''}[${text}]${ending}`;
  emacs.editOnce((draft) => {
    draft.replace(link, markup);
    draft.select(link.from + markup.length);
    if (isNew) addDefinition(draft, label, destination);
  });
}

/** Gives the host the page's file, as GitHub's wikis name it: `[[text|A page]]` leads to `A-page.md`. */
function followWikiLink(emacs: Emacs): void {
  const { from, to } = inlineNodeAt(emacs.doc, emacs.point, /^WikiLink$/) ?? emacs.fail('No wiki link at point');
  const page = emacs.doc.sliceString(from, to).replace(/^!?\[\[(.*\|)?|\]\]$/g, '');
  emacs.withView((view) => openUrl(view, `${encodeURIComponent(page.trim().replace(/\s+/g, '-'))}.md`));
}

function list(emacs: Emacs, title: string, spans: readonly Span[]): void {
  showOccurrences(emacs, emacs.state.phrase(title, spans.length), spans);
}

/** Editing a link's parts, following wiki links, and listing references and definitions. */
export const referenceCommands: Commands = {
  'markdown-edit-link': (emacs) => editLink(emacs, 'link'),
  'markdown-edit-image': (emacs) => editLink(emacs, 'image'),
  'markdown-follow-wiki-link-at-point': followWikiLink,
  'markdown-check-refs': (emacs) => list(emacs, 'Undefined references: $', undefinedReferences(emacs.doc)),
  'markdown-unused-refs': (emacs) => list(emacs, 'Unused definitions: $', unusedDefinitions(emacs.doc)),
  'markdown-list-references': (emacs) =>
    list(emacs, 'Links to this definition: $', referencesTo(emacs.doc, definitionAt(emacs.doc, emacs.point)?.label)),
};
