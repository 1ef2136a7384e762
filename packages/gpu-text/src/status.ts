import type { EditorView, PluginValue, ViewPlugin } from '@codemirror/view';
import type { GpuLayerStats } from './editor/stats.ts';
import { overviewPlugin } from './overview/extension.ts';
import { textPlugin } from './text/extension.ts';
import type { GpuFallbackReason } from './text/reasons.ts';

/** Who draws an editor's text. */
export interface GpuStatus {
  /** Whether the GPU layer is at work. */
  active: boolean;
  /** Why it is not. */
  reason?: GpuFallbackReason;
  /** How many of the lines in and near view the GPU draws. */
  gpuLines: number;
  /** How many of them the DOM draws. */
  domLines: number;
}

/** The costs of the layers that an editor has. */
export interface GpuStats {
  text?: GpuLayerStats;
  overview?: GpuLayerStats;
}

function layerOf<Layer extends PluginValue>(caller: string, view: EditorView, plugin: ViewPlugin<Layer>): Layer | null {
  if (typeof view?.plugin !== 'function') throw new TypeError(`${caller} takes an EditorView.`);
  return view.plugin(plugin);
}

/** Tells whether `gpuText` drew the last frame, why not, and how the lines were shared. */
export function gpuStatus(view: EditorView): GpuStatus {
  const layer = layerOf('gpuStatus', view, textPlugin);
  if (!layer || layer.reason) {
    const reason = layer?.reason ?? 'not-installed';
    return { active: false, reason, gpuLines: 0, domLines: view.viewportLineBlocks.length };
  }
  const { lines } = layer.painter;
  const domLines = lines.filter((line) => layer.domLines.has(line.from)).length;
  return { active: true, gpuLines: lines.length - domLines, domLines };
}

/** A snapshot of what `gpuText` and `gpuOverview` have cost, cheap enough to take every frame. */
export function gpuStats(view: EditorView): GpuStats {
  const text = layerOf('gpuStats', view, textPlugin);
  const overview = layerOf('gpuStats', view, overviewPlugin);
  return { ...(text && { text: { ...text.stats } }), ...(overview && { overview: { ...overview.stats } }) };
}
