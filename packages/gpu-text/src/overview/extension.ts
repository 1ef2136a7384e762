import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { type GpuOptions, overviewStyles, styleExtension } from '../editor/options.ts';
import { OverviewLayer } from './layer.ts';
import { OVERVIEW_WIDTH } from './navigator.ts';

/** The view plugin behind `gpuOverview`. */
export const overviewPlugin: ViewPlugin<OverviewLayer> = ViewPlugin.fromClass(OverviewLayer, {
  provide: () => EditorView.editorAttributes.of({ class: 'cm-gpuHasOverview' }),
  eventObservers: {
    scroll() {
      this.frames.request();
    },
  },
});

const theme = EditorView.baseTheme({
  '&.cm-gpuHasOverview > .cm-scroller': { marginRight: `${OVERVIEW_WIDTH}px` },
  '.cm-gpuOverview': {
    position: 'absolute',
    right: 0,
    width: `${OVERVIEW_WIDTH}px`,
    userSelect: 'none',
    touchAction: 'none',
  },
  // Sticky, for an editor that grows with its text and is scrolled by the page.
  '.cm-gpuOverviewMap': { position: 'sticky', top: 0, contain: 'strict' },
  '.cm-gpuOverviewCanvas': { position: 'absolute', top: 0, right: 0 },
  '.cm-gpuOverviewViewport': { position: 'absolute', left: 0, right: 0, outline: '1px solid', outlineOffset: '-1px' },
  '&light .cm-gpuOverviewViewport': { background: '#0000001a', outlineColor: '#00000059' },
  '&dark .cm-gpuOverviewViewport': { background: '#ffffff26', outlineColor: '#ffffff66' },
  '@media print': {
    '.cm-gpuOverview': { display: 'none' },
    '&.cm-gpuHasOverview > .cm-scroller': { marginRight: 0 },
  },
});

/**
 * Shows the whole document, highlighted, beside the editor, with the visible part marked. Click or drag to scroll.
 * It works with or without `gpuText`, whose style it takes unless it is given one.
 */
export function gpuOverview(options: GpuOptions = {}): Extension {
  return [styleExtension('gpuOverview', options, overviewStyles), overviewPlugin, theme];
}
