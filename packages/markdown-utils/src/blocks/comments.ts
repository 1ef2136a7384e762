import { EditorState, type Extension, Prec } from '@codemirror/state';
import { hasFrontMatter } from '../syntax/front-matter.ts';
import { blocksIn } from '../syntax/tree.ts';

/** Tells CodeMirror's comment commands that front matter is YAML, whatever the host's language takes it for. */
export function frontMatterComments(): Extension {
  return Prec.high(
    EditorState.languageData.of(({ doc }, pos) =>
      hasFrontMatter(doc) && blocksIn(doc, { from: 0, to: 0 }, /^FrontMatter$/).some(({ to }) => pos <= to)
        ? [{ commentTokens: { line: '#' } }]
        : [],
    ),
  );
}
