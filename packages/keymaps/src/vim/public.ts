export type {
  SkippedLine,
  VimAction,
  VimEditor,
  VimExCall,
  VimExCommand,
  VimExtension,
  VimFileSystem,
  VimInput,
  VimMode,
  VimMotion,
  VimOperator,
  VimOption,
  VimOptionValue,
  VimRange,
  VimRangeKind,
  VimRegister,
  VimSurrounding,
  VimTarget,
} from '@markeys/vim';
export { execVim, vimExtension, vimMode, vimPlugin } from '@markeys/vim';
export { exportVimrc, skippedVimrcLines } from './settings.ts';
