import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from '@codemirror/autocomplete';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import {
  fenceAt,
  findInLines,
  headingAnchors,
  headingTitle,
  inlineNodeAt,
  isVerbatim,
  type Mention,
  mentionsByLine,
} from '@markeys/markdown-utils';

const commonLanguages =
  `bash c clojure cpp csharp css csv dart diff dockerfile elixir erlang go graphql haskell html ini java javascript js json
  jsx julia kotlin latex lisp lua makefile markdown math mermaid ocaml perl php powershell py python r ruby rust scala scss sh
  shell sql swift text toml ts tsx typescript vim xml yaml zig`.split(/\s+/);

/** A choice that also closes its bracket, and leaves the cursor after that. */
const closing = (close: string, label: string, detail?: string): Completion => ({
  label,
  detail,
  apply(view, completion, from, to) {
    const end = to + Number(view.state.sliceDoc(to, to + 1) === close);
    view.dispatch({
      ...insertCompletionText(view.state, label + close, from, end),
      annotations: pickedCompletion.of(completion),
    });
  },
});

const anchors = (doc: Text): Completion[] =>
  headingAnchors(doc).flatMap(({ anchor, heading }) =>
    anchor ? closing(')', anchor, headingTitle(doc, heading)) : [],
  );

function labels(doc: Text, kind: Mention['kind']): Completion[] {
  const defined = [...mentionsByLine(doc, /^[\s>]*\[.*\]:/)]
    .flat()
    .filter((mention) => mention.defines && mention.kind === kind);
  return defined.map(({ from, to }) =>
    closing(']', doc.sliceString(from, to), doc.sliceString(to + 2, Math.min(to + 62, doc.lineAt(to).to)).trim()),
  );
}

function languages({ state: { doc }, pos, explicit }: CompletionContext, typed: string): CompletionResult | null {
  const names = new Set(commonLanguages);
  const own = doc.lineAt(pos);
  findInLines(doc, 0, 1, /^\s*(```|~~~)/, (from, text) => {
    if (from !== own.from) names.add(/[\w+#-]+/.exec(text)?.[0] ?? 'text');
  });
  // After a bare fence or a whole name, Enter is for the next line.
  if (!explicit && (!typed || names.has(typed))) return null;
  const options = [...names]
    .filter((name) => name.startsWith(typed.toLowerCase()))
    .sort()
    .map((label) => ({ label }));
  return { from: pos - typed.length, options, filter: false };
}

/** Completes an anchor after `](#`, a label after `][` or `[^`, and a fence's language. Only the line is read until then. */
export function markdownCompletions(context: CompletionContext): CompletionResult | null {
  const {
    state: { doc },
    pos,
  } = context;
  const line = doc.lineAt(pos);
  const before = doc.sliceString(Math.max(line.from, pos - 200), pos);
  const language = /(?:```|~~~) ?([\w+#-]*)$/.exec(before)?.[1];
  if (language !== undefined)
    return fenceAt(doc, pos)?.opening.from === line.from ? languages(context, language) : null;
  const [, anchor, footnote, label] = /\]\(#([^\s()]*)$|\[\^([^\s[\]]*)$|\]\[(?!\^)([^[\]]*)$/.exec(before) ?? [];
  const typed = anchor ?? footnote ?? label;
  if (typed === undefined || isVerbatim(doc, line) || inlineNodeAt(doc, pos - 1, /^InlineCode$/)) return null;
  const options = anchor !== undefined ? anchors(doc) : labels(doc, footnote === undefined ? 'label' : 'footnote');
  return { from: pos - typed.length, options, validFor: /^[^\s()[\]]*$/ };
}

const data = [{ autocomplete: markdownCompletions }];

/** The source beside the host's own, and the list, for a host that has none. */
export const completion: Extension = [EditorState.languageData.of(() => data), autocompletion()];
