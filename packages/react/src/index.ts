export { type KeymapStatus, useHotkeys, useKeymap, useMarkeys } from './hooks.ts';
export { KeymapSelector, type KeymapSelectorProps, keymapLabels } from './keymap-selector.tsx';
