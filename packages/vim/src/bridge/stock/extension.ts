import { getIndentUnit, indentUnit } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { dockOf, driverExtension } from '@markeys/keymap-core';
import type { Dialect } from '../../base/dialect.ts';
import type { Options } from '../../base/options.ts';
import { provideExtras } from '../../extras/index.ts';
import { vimDriver } from '../../view/keyboard.ts';
import { vimView } from '../../view/plugin.ts';
import { libraryBridge } from '../plugin.ts';
import { publish } from './keymap.ts';

export { CodeMirror, getCM } from '@replit/codemirror-vim';

const noMappings: Dialect['mappings'] = [];

/** A dialect as a host of the library expects it: with no mappings, and with the editor's own indent. */
export function asStockDialect(dialect: Dialect): Dialect {
  const options = (state: EditorState): Partial<Options> => ({
    shiftwidth: getIndentUnit(state),
    tabstop: state.tabSize,
    expandtab: !state.facet(indentUnit).includes('\t'),
  });
  return { ...dialect, mappings: noMappings, options };
}

/** Hosts style the library's panel by this class. */
const panelClass = ViewPlugin.define((view) => {
  const { classList } = dockOf(view).dom;
  classList.add('cm-vim-panel');
  return { destroy: () => classList.remove('cm-vim-panel') };
});

// The host may draw no selection, and so have the browser's caret.
const hiddenCaret = EditorView.baseTheme({ '&.cm-vimMode .cm-content': { caretColor: 'transparent' } });

/** Vim alone, with no shortcuts and no history. With `status`, the mode is shown under the editor. */
export function stockEditor(status: boolean): Extension {
  provideExtras();
  publish();
  const driver = { ...vimDriver, keys: {}, keepsEchoArea: status };
  return [driverExtension(driver), vimView(), libraryBridge, panelClass, hiddenCaret];
}
