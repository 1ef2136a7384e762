import type { EditorView } from '@codemirror/view';
import { controllerOf } from './controller.ts';

/** The mode that an editor is in, as `VimEditor.mode` names it, or undefined in another keymap. */
export function vimMode(view: EditorView): string | undefined {
  const { vim, presenter } = controllerOf(view);
  return presenter.isAttached ? vim.mode : undefined;
}
