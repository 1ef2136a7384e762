export { vscodeEditor } from './extension.ts';
export { editorKeys } from './keys.ts';
