import type { ChangeSpec, EditorState, StateCommand } from '@codemirror/state';
import type { Draft } from '@markeys/text-edits';
import { editCommand } from '@markeys/text-edits';
import { claimLines } from '../edit/literal.ts';
import { isBlank, linePrefix } from '../syntax/prefix.ts';
import { isVerbatim } from '../syntax/tree.ts';
import { changeMarker, columnAt, itemAt, itemOn, itemsOf, type ListItem, usualBullet } from './item.ts';
import { renumberIn } from './numbering.ts';

/** The three kinds of list. */
export type ListKind = 'bullet' | 'numbered' | 'task';

const kindOf = ({ checked, number }: ListItem): ListKind =>
  checked !== undefined ? 'task' : number !== undefined ? 'numbered' : 'bullet';

/** Whether the main cursor is in an item of this kind. */
export function inList({ doc, selection }: EditorState, kind: ListKind): boolean {
  const item = itemAt(doc, selection.main.head);
  return item !== undefined && kindOf(item) === kind;
}

function toggleList(draft: Draft, kind: ListKind): boolean {
  const { doc } = draft;
  const selected = claimLines(draft);
  const entries = selected
    .filter((line) => !isVerbatim(doc, line) && (selected.length === 1 || !isBlank(line)))
    .map((line) => {
      const item = itemAt(doc, line.from);
      // A line that only continues an item lazily, without its indentation, looks like plain text and is taken as such.
      const lazy =
        item && item.line.from < line.from && columnAt(doc, linePrefix(doc, line).end) <= columnAt(doc, item.from);
      return { line, item: lazy ? undefined : item };
    })
    // A further line of an item goes with that item.
    .filter(({ line, item }, index) => !item || item.line.from === line.from || !index);
  const remove = entries.every(({ item }) => item && kindOf(item) === kind);
  const bullet = usualBullet(doc, draft.range.from);
  const changes = entries.map(({ line, item }): ChangeSpec => {
    if (remove && item) return { from: item.from, to: item.textFrom };
    if (!item)
      return {
        from: linePrefix(doc, line).end,
        insert: { bullet: `${bullet} `, numbered: '1. ', task: `${bullet} [ ] ` }[kind],
      };
    if (kind === 'task') return item.checked === undefined ? { from: item.contentFrom, insert: '[ ] ' } : [];
    const marker =
      (item.number === undefined) === (kind === 'bullet') ? item.marker : kind === 'bullet' ? bullet : '1.';
    return [changeMarker(doc, item, marker), { from: item.contentFrom, to: item.textFrom }];
  });
  draft.apply(changes);
  const { claimed } = draft;
  if (kind === 'numbered' && !remove && claimed) {
    renumberIn(draft, claimed, (list) => {
      // The new items are all `1.` for now, so only those from before can tell the list's style.
      const old = itemsOf(draft.doc, list).filter(({ from }) => from < claimed.from || from > claimed.to);
      const same = old.length > 1 && old.every(({ number }) => number === old[0]?.number);
      return { start: old[0]?.number ?? 1, step: same ? 0 : 1 };
    });
  }
  return entries.length > 0;
}

/** Makes the selected lines bullets, or plain text if they all are. */
export const toggleBulletList: StateCommand = editCommand((draft) => toggleList(draft, 'bullet'));
/** Makes the selected lines a numbered list, or plain text if they are one. */
export const toggleNumberedList: StateCommand = editCommand((draft) => toggleList(draft, 'numbered'));
/** Makes the selected lines tasks, or plain text if they all are. */
export const toggleTaskList: StateCommand = editCommand((draft) => toggleList(draft, 'task'));

/** Ticks the selected tasks, or unticks them if all are ticked. An item without a box gets one. */
export function tickTasks(draft: Draft): boolean {
  const { doc } = draft;
  const lines = claimLines(draft);
  // A selection that starts at the end of a line has nothing of it.
  const items = lines.flatMap(
    (line, index) =>
      (index ? itemOn(doc, line) : lines[1] && line.to === draft.range.from ? [] : itemAt(doc, line.from)) ?? [],
  );
  const tasks = items.filter(({ checked }) => checked !== undefined);
  const tick = tasks.some(({ checked }) => !checked);
  const { anchor, head } = draft.range;
  if (!tasks.length) draft.apply(items.map(({ contentFrom }) => ({ from: contentFrom, insert: '[ ] ' })));
  else {
    const changed = tasks.filter(({ checked }) => checked !== tick);
    draft.apply(
      changed.map(({ contentFrom }) => ({ from: contentFrom + 1, to: contentFrom + 2, insert: tick ? 'x' : ' ' })),
    );
    draft.select(anchor, head);
  }
  return items.length > 0;
}

/** Ticks or unticks the task at the cursor. An item without a box gets one. */
export const toggleTask: StateCommand = editCommand(tickTasks);
