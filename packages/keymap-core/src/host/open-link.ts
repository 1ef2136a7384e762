import type { EditorView } from '@codemirror/view';
import { editorOptions } from '../base/options.ts';
import { echo } from '../panels/echo.ts';

/** Hands a link to the host, or opens it if it is http, https or mailto. Says why and returns false otherwise. */
export function openUrl(view: EditorView, url: string): boolean {
  const { onOpenLink } = view.state.facet(editorOptions);
  if (onOpenLink) onOpenLink(url, view);
  else if (/^(https?:\/\/|mailto:)/i.test(url)) window.open(url, '_blank', 'noopener,noreferrer');
  else {
    echo(view, view.state.phrase('Only http, https and mailto links are opened: $', url), 'error');
    return false;
  }
  return true;
}
