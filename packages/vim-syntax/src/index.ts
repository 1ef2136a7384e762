export { runVimSyntax, vimSyntaxRuntime } from './editor/buffer-syntax.ts';
export { vimSyntaxColors } from './language/colors.ts';
export { loadVimSyntax, type VimSyntax, type VimSyntaxOptions, type VimToken, vimSyntaxLanguages } from './load.ts';
export type { VimRuntimeReader } from './scripts/runtime.ts';
