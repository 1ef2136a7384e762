import type { HighlightStyle } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { highlightStyles } from '../syntax/highlight-styles.ts';

const frame = {
  '&': { height: '100%', background: 'var(--surface)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-content': { padding: '16px 0' },
  '.cm-line': { padding: '0 20px 0 8px' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none', paddingLeft: '8px' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'var(--active-line)' },
  '.cm-panels': { background: 'var(--page)', color: 'var(--text)', borderColor: 'var(--line)' },
  '.cm-foldPlaceholder': { background: 'var(--page)', color: 'var(--muted)', borderColor: 'var(--line)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--selection)',
  },
};

/** The editor's look in each theme. */
export const editorThemes: Record<'light' | 'dark', { frame: Extension; style: HighlightStyle }> = {
  light: { frame: EditorView.theme(frame), style: highlightStyles.light },
  dark: { frame: EditorView.theme(frame, { dark: true }), style: highlightStyles.dark },
};
