export type { GpuOptions, GpuTextOptions } from './editor/options.ts';
export type { GpuLayerStats } from './editor/stats.ts';
export { gpuOverview } from './overview/extension.ts';
export { type GpuStats, type GpuStatus, gpuStats, gpuStatus } from './status.ts';
export { gpuText } from './text/extension.ts';
export type { GpuFallbackReason } from './text/reasons.ts';
