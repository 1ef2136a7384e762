export { execVim, exportVimrc, skippedVimrcLines, vimMode } from './api.ts';
export { vimExtension } from './core/tables.ts';
export type * from './types.ts';
