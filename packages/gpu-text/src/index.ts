export type { GpuOptions } from './options.ts';
export { gpuOverview } from './overview/extension.ts';
export type { GpuLayerStats } from './stats.ts';
export { type GpuStats, type GpuStatus, gpuStats, gpuStatus } from './status.ts';
export { gpuText } from './text/extension.ts';
export type { GpuFallbackReason } from './text/reasons.ts';
