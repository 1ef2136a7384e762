import type { EditorView } from '@codemirror/view';
import { dockOf, fitDock } from './dock.ts';

/** Shows a message under the editor until the next key. The caller translates it with `state.phrase`. */
export function echo(view: EditorView, message: string, kind?: 'error'): void {
  const area = dockOf(view).echo;
  area.textContent = message;
  area.classList.toggle('cm-echoError', kind === 'error');
  fitDock(view);
}

/** Takes the message away. */
export function clearEcho(view: EditorView): void {
  if (dockOf(view).echo.firstChild) echo(view, '');
}

/** The readable cause in whatever was thrown. */
export function causeOf(thrown: unknown): string {
  return String((thrown as Error | undefined)?.message ?? thrown);
}
