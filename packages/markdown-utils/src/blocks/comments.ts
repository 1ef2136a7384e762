import { EditorState, type Extension, Prec } from '@codemirror/state';
import { hasFrontMatter } from '../syntax/front-matter.ts';

/** Tells CodeMirror's comment commands that front matter is YAML, whatever the host's language takes it for. */
export function frontMatterComments(): Extension {
  return Prec.high(
    EditorState.languageData.of(({ doc }, pos) => (hasFrontMatter(doc, pos) ? [{ commentTokens: { line: '#' } }] : [])),
  );
}
