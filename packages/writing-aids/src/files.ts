import { isolateHistory } from '@codemirror/commands';
import { EditorSelection, type Extension, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { causeOf, echo, editorOptions } from '@markeys/keymap-core';
import { writeUrl } from '@markeys/markdown-utils';
import type { Span } from '@markeys/text-edits';
import { places, setPlace } from './places.ts';

function linkTo({ name, type }: File, address: string): string {
  const isImage = type.startsWith('image/');
  const text = (isImage ? name.replace(/\.\w+$/, '') : name).replace(/[\\[\]*_`<$~|]/g, '\\$&').replace(/\s+/g, ' ');
  return `${isImage ? '!' : ''}[${text}](${writeUrl(address.replace(/[\r\n]/g, encodeURIComponent))})`;
}

async function addressFor(view: EditorView, file: File): Promise<string> {
  const address = await view.state.facet(editorOptions).onFile?.(file, view);
  if (typeof address !== 'string' || !address.trim()) throw new TypeError(view.state.phrase('it was given no address'));
  return address.trim();
}

/** Hands all the files over at once, and links them in their order. What was selected stays until the first has its link. */
async function addFiles(view: EditorView, files: readonly File[], { from, to }: Span): Promise<void> {
  const key = {};
  const selected = view.state.sliceDoc(from, to);
  const labelFrom = (index: number): string =>
    view.state.phrase(
      'Adding $…',
      files
        .slice(index)
        .map(({ name }) => name)
        .join(', '),
    );
  const faults: string[] = [];
  view.dispatch({ effects: setPlace.of({ key, place: { from, to, label: labelFrom(0) } }) });
  const outcomes = files.map((file) =>
    addressFor(view, file).then(
      (address) => linkTo(file, address),
      (cause) => ({ cause }),
    ),
  );
  let gap = '';
  for (const [index, { name }] of files.entries()) {
    const outcome = await (outcomes[index] as (typeof outcomes)[0]);
    const { state } = view;
    const place = state.field(places, false)?.get(key);
    const link = place && !state.readOnly && typeof outcome === 'string' ? gap + outcome : '';
    if (!link)
      faults.push(
        state.phrase(
          '$1 was not added: $2',
          name,
          typeof outcome === 'string'
            ? state.phrase('the document is no longer there to be changed')
            : causeOf(outcome.cause),
        ),
      );
    if (place) {
      const start = !gap && state.sliceDoc(place.from, place.to) === selected ? place.from : place.to;
      const changes = state.changes(link ? { from: start, to: place.to, insert: link } : []);
      const end = start + link.length;
      const isThere = link && state.selection.main.from >= start && state.selection.main.to <= place.to;
      view.dispatch({
        changes,
        selection: isThere ? { anchor: end } : undefined,
        effects: setPlace.of({
          key,
          place: files[index + 1] && { ...(link ? { from: end, to: end } : place), label: labelFrom(index + 1) },
        }),
        annotations: isolateHistory.of('full'),
        userEvent: link ? 'input.paste' : undefined,
      });
    }
    gap ||= link && ' ';
    if (faults.length) echo(view, faults.join('\n'), 'error');
  }
}

function take(view: EditorView, data: DataTransfer | null, where: () => Span): boolean {
  const files = Array.from(data?.files ?? []);
  if (!files.length || !view.state.facet(editorOptions).onFile || view.state.readOnly) return false;
  void addFiles(view, files, where());
  return true;
}

/** Gives pasted and dropped files to `onFile`. */
export const fileHandling: Extension = Prec.lowest(
  EditorView.domEventHandlers({
    // Word and spreadsheets copy a picture of the text beside it.
    paste: ({ clipboardData: data }, view) =>
      !(data?.getData('text/html') && data.getData('text/plain').trim()) &&
      take(view, data, () => view.state.selection.main),
    drop: (event, view) =>
      take(view, event.dataTransfer, () =>
        EditorSelection.cursor(view.posAtCoords(event) ?? view.state.selection.main.head),
      ),
  }),
);
