import { blockUncomment, indentMore, toggleBlockComment, toggleComment } from '@codemirror/commands';
import { getIndentUnit, indentUnit } from '@codemirror/language';
import { countColumn, EditorState, type Extension, type Line, StateEffect, StateField } from '@codemirror/state';
import { type Command, EditorView } from '@codemirror/view';
import { runCommand } from '@markeys/keymap-core';
import { editCommand, editRanges, linesIn, type Span } from '@markeys/text-edits';
import { wordAt } from './words.ts';

/** Toggles the comment of the selected lines, if that is the wanted way. */
export const commenting =
  (adds: boolean): Command =>
  ({ state, dispatch }) =>
    (!adds && blockUncomment({ state, dispatch })) ||
    toggleComment({ state, dispatch: (tr) => tr.newDoc.length > state.doc.length === adds && dispatch(tr) });

/** For Tab: indents whole lines, and elsewhere types as far as the next stop. */
export const tab: Command = (view) => {
  const { state } = view;
  const { doc, tabSize } = state;
  const takesLines = ({ from, to }: Span): boolean =>
    to > doc.lineAt(from).to || (from < to && to - from === doc.lineAt(from).length);
  if (state.selection.ranges.some(takesLines)) return indentMore(view);
  const size = getIndentUnit(state);
  return editRanges(
    view,
    (draft) => {
      const { from, text } = draft.doc.lineAt(draft.range.from);
      const column = countColumn(text, tabSize, draft.range.from - from);
      return draft.insert(state.facet(indentUnit) === '\t' ? '\t' : ' '.repeat(size - (column % size)));
    },
    'input.indent',
  );
};

/** Cutting the last line with nothing selected takes the line break before it. */
export const cutLastLine: Extension = EditorState.transactionFilter.of((tr) => {
  const { doc, selection } = tr.startState;
  if (!tr.isUserEvent('delete.cut') || selection.ranges.some(({ empty }) => !empty)) return tr;
  const { length } = tr.newDoc;
  const isLast = doc.lineAt(selection.ranges.at(-1)?.head ?? 0).number === doc.lines;
  return isLast && length ? [tr, { changes: { from: length - 1, to: length }, sequential: true }] : tr;
});

/** A command that rewrites the selection, or else the word at the cursor. */
const transform = (change: (text: string) => string): Command =>
  editCommand((draft) => {
    const { doc, range } = draft;
    const span = range.empty ? wordAt(doc, range.head) : range;
    if (!span) return false;
    draft.replace(span, change(draft.slice(span.from, span.to)));
    const moved = (pos: number): number => (pos === span.to ? pos + draft.doc.length - doc.length : pos);
    return draft.select(moved(range.anchor), moved(range.head));
  }, 'input');

/** A command that rearranges the selected lines, or with just one, all of the document's. */
const rearrange = (change: (lines: string[]) => string[]): Command =>
  editCommand((draft) => {
    const { doc, range } = draft;
    const selected = linesIn(doc, range);
    const lines = selected.length > 1 ? selected : linesIn(doc, { from: 0, to: doc.length });
    const span = { from: (lines[0] as Line).from, to: (lines.at(-1) as Line).to };
    draft.claim(span);
    return !!draft.replace(span, change(lines.map(({ text }) => text)).join('\n'));
  }, 'input');

const sorted = (lines: string[]): string[] => lines.sort(new Intl.Collator().compare);

const setWrapping = StateEffect.define<boolean>();

/** Whether lines wrap, once the person has said. Until then it is the host's choice. */
export const wordWrap = StateField.define<boolean | undefined>({
  create: () => undefined,
  update: (wraps, { effects }) => effects.find((effect) => effect.is(setWrapping))?.value ?? wraps,
  provide: (field) =>
    EditorView.contentAttributes.from(
      field,
      (wraps): Record<string, string> =>
        wraps === undefined ? {} : wraps ? { class: 'cm-lineWrapping' } : { style: 'white-space: pre; flex-shrink: 0' },
    ),
});

/** The other commands that edit. */
export const editingCommands: Record<string, Command> = {
  toggleBlockComment,
  transformToUppercase: transform((text) => text.toLocaleUpperCase()),
  transformToLowercase: transform((text) => text.toLocaleLowerCase()),
  transformToTitlecase: transform((text) =>
    text.toLocaleLowerCase().replace(/(?<![\p{L}\p{N}]'?)\p{L}/gu, (letter) => letter.toLocaleUpperCase()),
  ),
  sortLinesAscending: rearrange(sorted),
  sortLinesDescending: rearrange((lines) => sorted(lines).reverse()),
  removeDuplicateLines: rearrange((lines) => [...new Set(lines)]),
  duplicateSelection: (view) =>
    view.state.selection.main.empty
      ? runCommand(view, 'copyLineDown')
      : editRanges(
          view,
          (draft) => {
            const { from, to } = draft.range;
            draft.apply({ from: to, insert: draft.slice(from, to) });
            return draft.select(to, 2 * to - from);
          },
          'input',
        ),
  toggleWordWrap(view) {
    view.dispatch({ effects: setWrapping.of(!(view.state.field(wordWrap) ?? view.lineWrapping)) });
    return true;
  },
};
