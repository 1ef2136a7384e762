export { execVim, exportVimrc, skippedVimrcLines, vimMode } from '@markeys/vim';
export { vimExtension } from '@markeys/vim';
export type * from '@markeys/vim';
