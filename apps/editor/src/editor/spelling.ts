import { syntaxTree } from '@codemirror/language';
import { type Extension, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const notProse =
  /^(InlineCode|FencedCode|CodeBlock|URL|Autolink|LinkLabel|HTMLTag|HTMLBlock|Comment|CommentBlock|Entity)$/;
const unchecked = Decoration.mark({ attributes: { spellcheck: 'false' } });

function uncheckedRanges({ state, viewport }: EditorView): DecorationSet {
  const ranges = new RangeSetBuilder<Decoration>();
  const frontMatter = /^(---|\+\+\+)\n.*?\n\1$/ms.exec(state.sliceDoc(0, 10_000));
  const start = frontMatter?.index === 0 ? frontMatter[0].length : 0;
  if (start) ranges.add(0, start, unchecked);
  syntaxTree(state).iterate({
    ...viewport,
    enter({ name, from, to }) {
      if (!notProse.test(name)) return true;
      if (from >= start && from < to) ranges.add(from, to, unchecked);
      return false;
    },
  });
  return ranges.finish();
}

const proseOnly = ViewPlugin.define(
  (view) => ({
    decorations: uncheckedRanges(view),
    update({ docChanged, viewportChanged, startState, state }: ViewUpdate) {
      if (docChanged || viewportChanged || syntaxTree(startState) !== syntaxTree(state))
        this.decorations = uncheckedRanges(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

/** The browser's spelling check, kept out of code, addresses and front matter. */
export const spelling: Extension = [EditorView.contentAttributes.of({ spellcheck: 'true' }), proseOnly];
