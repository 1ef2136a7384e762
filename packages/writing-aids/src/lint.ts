import { type Action, type Diagnostic, linter } from '@codemirror/lint';
import type { ChangeSpec, EditorState, Extension, Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { nearestOf } from '@markeys/keymap-core';
import { findInLines, headingAnchors, isVerbatim, linkAt, type Mention, mentionsByLine } from '@markeys/markdown-utils';

/** After so many milliseconds of work, the page gets a turn. */
const slice = 8;
const mostFaults = 200;
/** Near names are not looked for among more than so many. */
const mostCandidates = 500;

const fix = (view: EditorView, changes: ChangeSpec): void => {
  if (!view.state.readOnly) view.dispatch({ changes, userEvent: 'input.fix' });
};

const replacing = (name: string, insert: string): Action => ({
  name,
  apply: (view, from, to) => fix(view, { from, to, insert }),
});

function adding(name: string, label: string): Action {
  return {
    name,
    apply(view) {
      const { doc } = view.state;
      const insert = `${'\n'.repeat(2 - (/\n*$/.exec(doc.sliceString(Math.max(0, doc.length - 2)))?.[0].length ?? 0))}[${label}]: `;
      fix(view, { from: doc.length, insert });
      view.dispatch({ selection: { anchor: view.state.doc.length }, scrollIntoView: true });
      view.focus();
    },
  };
}

function unlinking(name: string): Action {
  return {
    name,
    apply(view, from) {
      const link = linkAt(view.state.doc, from);
      fix(
        view,
        link
          ? [
              { from: link.from, to: link.text.from },
              { from: link.text.to, to: link.to },
            ]
          : [],
      );
    },
  };
}

function faultOf(state: EditorState, { kind, name, from, to, link }: Mention, known: ReadonlySet<string>): Diagnostic {
  const written = state.sliceDoc(from, to);
  const nearest = known.size < mostCandidates ? nearestOf(name, [...known]) : undefined;
  const label = kind === 'footnote' ? `^${written}` : written;
  const actions = [
    nearest ? replacing(state.phrase('Change to "$"', nearest), nearest) : [],
    kind !== 'anchor'
      ? adding(state.phrase('Add a definition'), label)
      : link
        ? unlinking(state.phrase('Remove the link'))
        : [],
  ].flat();
  const message =
    kind === 'anchor'
      ? state.phrase('No heading has the anchor #$', written)
      : state.phrase('[$] is not defined', label);
  return { from, to, severity: 'warning', message, actions };
}

function spaceFaults(state: EditorState): Diagnostic[] {
  const { doc } = state;
  const faults: Diagnostic[] = [];
  const syntax = /^[ \t>]*(#{1,6}|[-*+]|\d{1,9}[.)])[\xa0\u2007\u202f]/;
  findInLines(doc, 0, 1, syntax, (start, text) => {
    const [{ length }, marker] = syntax.exec(text) as RegExpExecArray;
    const message = state.phrase('A no-break space after $ keeps it from being markup', marker);
    if (!isVerbatim(doc, doc.lineAt(start)))
      faults.push({
        from: start + length - 1,
        to: start + length,
        severity: 'warning',
        message,
        actions: [replacing(state.phrase('Use a plain space'), ' ')],
      });
    return faults.length > mostFaults || undefined;
  });
  return faults;
}

/** Brackets alone are just text where nothing defines them, and so is an index such as `grid[x][y]`. */
const isMeantAsLink = (doc: Text, { kind, from, link }: Mention): boolean =>
  kind !== 'label' ||
  !link ||
  ((from > link.text.from || link.to > link.text.to + 1) &&
    !/[\w\]]/.test(doc.sliceString(Math.max(0, link.from - 1), link.from)));

/** The faults of a document. It gives up once `isStale` says that the text has changed. */
export async function findFaults(state: EditorState, isStale = () => false): Promise<Diagnostic[]> {
  const { doc } = state;
  const mentions: Mention[] = [];
  let pauseAt = performance.now() + slice;
  for (const found of mentionsByLine(doc)) {
    mentions.push(...found);
    if (performance.now() < pauseAt) continue;
    await new Promise((goOn) => setTimeout(goOn));
    if (isStale()) return [];
    pauseAt = performance.now() + slice;
  }
  const hasAnchors = mentions.some(({ kind, defines }) => kind === 'anchor' && !defines);
  const known = {
    anchor: new Set(hasAnchors ? headingAnchors(doc).map(({ anchor }) => anchor) : []),
    label: new Set<string>(),
    footnote: new Set<string>(),
  };
  for (const { kind, name, defines } of mentions) if (defines && kind !== 'title') known[kind].add(name);
  const dead = mentions.filter(
    (mention) =>
      mention.kind !== 'title' &&
      !known[mention.kind].has(mention.name) &&
      !(mention.kind === 'anchor' && /^(top)?$/.test(mention.name)) &&
      isMeantAsLink(doc, mention),
  );
  return [
    ...dead.slice(0, mostFaults).map((mention) => faultOf(state, mention, known[mention.kind as keyof typeof known])),
    ...spaceFaults(state),
  ];
}

/** Marks dead anchors, undefined references and footnotes, and a no-break space after a marker, each with a fix. */
export function markdownLint(): Extension {
  return linter((view) => {
    const { state } = view;
    return findFaults(state, () => view.state.doc !== state.doc);
  });
}
