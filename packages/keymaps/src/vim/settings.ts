import type { EditorView } from '@codemirror/view';
import { type SkippedLine, settingsOf } from '@markeys/vim';
import { markdownDialect } from './dialect.ts';

/** The lines of an editor's `vimrc` option that were not applied, each with the reason. Any keymap may be active. */
export function skippedVimrcLines(view: EditorView): readonly SkippedLine[] {
  return settingsOf(view, markdownDialect).skipped;
}

/** An editor's present leaders, options, mappings, abbreviations and user commands, as a vimrc. */
export function exportVimrc(view: EditorView): string {
  return settingsOf(view, markdownDialect).vimrc;
}
