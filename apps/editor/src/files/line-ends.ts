import { type EditorState, type Extension, MapMode, StateEffect, StateField } from '@codemirror/state';

/** How a file ends its lines. CodeMirror holds only `\n`. */
interface LineEnds {
  /** The most common end, which new lines get. */
  readonly usual: string;
  /** The line breaks that are written otherwise, by their position in the document. */
  readonly others: readonly (readonly [pos: number, end: string])[];
}

function readLineEnds(text: string): LineEnds {
  if (!text.includes('\r')) return { usual: '\n', others: [] };
  const breaks: [number, string][] = [];
  const counts = new Map<string, number>();
  for (const { index, 0: end } of text.matchAll(/\r\n?|\n/g)) {
    breaks.push([index - (counts.get('\r\n') ?? 0), end]);
    counts.set(end, (counts.get(end) ?? 0) + 1);
  }
  const usual = [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? '\n';
  return { usual, others: breaks.filter(([, end]) => end !== usual) };
}

const setLineEnds = StateEffect.define<LineEnds>();

/** Gives an editor the line ends of a file, in the transaction that gives it that file's text. */
export const takeLineEnds = (text: string): StateEffect<unknown> => setLineEnds.of(readLineEnds(text));

/** The line ends of the file in an editor. Each stays with its line through edits. */
export const lineEnds = StateField.define<LineEnds>({
  create: () => ({ usual: '\n', others: [] }),
  update(value, { changes, docChanged, effects }) {
    for (const effect of effects) if (effect.is(setLineEnds)) return effect.value;
    if (!docChanged || !value.others.length) return value;
    const others = value.others.flatMap(([pos, end]) => {
      const moved = changes.mapPos(pos, 1, MapMode.TrackAfter);
      return moved === null ? [] : [[moved, end] as const];
    });
    return { ...value, others };
  },
});

/** Starts an editor state with the line ends of a file's text. */
export function lineEndsOf(text: string): Extension {
  return lineEnds.init(() => readLineEnds(text));
}

/** An editor's text with the line ends of its file. */
export function fileText(state: EditorState): string {
  const { usual, others } = state.field(lineEnds);
  let text = '';
  let at = 0;
  for (const [pos, end] of others) {
    text += state.doc.sliceString(at, pos, usual) + end;
    at = pos + 1;
  }
  return text + state.doc.sliceString(at, state.doc.length, usual);
}

/** The line ends in a word, for the status line. */
export function lineEndLabel(state: EditorState): string {
  const { usual, others } = state.field(lineEnds);
  return others.length ? 'Mixed line ends' : usual.replace('\r', 'CR').replace('\n', 'LF');
}
