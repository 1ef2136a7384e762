import type { Text } from '@codemirror/state';
import type { CommandGroup, Emacs } from '@markeys/emacs';
import {
  filledLine,
  isBlank,
  isVerbatim,
  itemAt,
  itemOn,
  type ListItem,
  lineBeside,
  linePrefix,
  nestItems,
  nextItemPrefix,
  tickTasks,
  unnestItems,
  usualBullet,
} from '@markeys/markdown-utils';
import type { Draft } from '@markeys/text-edits';

/** The start of an item next to this one. A wider number takes up spaces that padded the narrower one. */
function prefixLike(doc: Text, item: ListItem, before: boolean): string {
  const prefix = nextItemPrefix(doc, item, before);
  const spaces = /^ */.exec(doc.sliceString(item.from + item.marker.length, item.line.to))?.[0].length ?? 0;
  const column = item.from - item.line.from + item.marker.length + spaces;
  return spaces > 1
    ? prefix.replace(/^(.*?[-+*.)]) +(?=(\[ \] )?$)/, (_, start) => `${start} `.padEnd(column))
    : prefix;
}

/** Breaks the line for a new item, or at a line's start opens one above. The later numbers stay, as in markdown-mode. */
function insertItem(draft: Draft, point: number): boolean {
  const { doc, line } = draft;
  if (isVerbatim(doc, line) && !itemOn(doc, line)) return false;
  const [above, below] = isBlank(line) ? [filledLine(doc, line, -1), filledLine(doc, line, 1)] : [];
  const item = itemAt(doc, point) ?? (above && itemAt(doc, above.from)) ?? (below && itemOn(doc, below));
  const opensAbove = !!item && item.line.from >= line.from && point <= item.from;
  const prefix = item
    ? prefixLike(doc, item, opensAbove)
    : `${linePrefix(doc, line).continuation}${usualBullet(doc, point)} `;
  if (isBlank(line)) return draft.select(line.from, line.to) && draft.insert(prefix);
  if (opensAbove)
    return draft.select(line.from) && draft.insert(`${prefix}\n`) && draft.select(line.from + prefix.length);
  if (point === line.from && !item) return draft.select(point) && draft.insert(prefix);
  return draft.select(Math.max(point, item?.textFrom ?? 0)) && draft.insert(`\n${prefix}`);
}

/** Gives the item at the point a box, or makes the line a task. */
export function insertCheckbox(draft: Draft, point: number): boolean {
  const { doc, line } = draft;
  const item = itemAt(doc, point);
  if (item ? item.checked !== undefined : isVerbatim(doc, line)) return false;
  const previous = lineBeside(doc, line, -1);
  const above = !item && previous && itemAt(doc, previous.from);
  if (above && !line.length) return draft.insert(prefixLike(doc, above, true).replace(/(\[ \] )?$/, '[ ] '));
  draft.apply(
    item ? { from: item.contentFrom, insert: '[ ] ' } : { from: linePrefix(doc, line).end, insert: '- [ ] ' },
  );
  return !item || point >= item.contentFrom || draft.select(item.contentFrom + 4);
}

function insertListItem(emacs: Emacs): void {
  const depth = emacs.argument?.value;
  emacs.edit((draft, point) => {
    const inserted = insertItem(draft, point);
    if (inserted && depth === 4) unnestItems(draft);
    if (inserted && depth === 16) nestItems(draft);
    return inserted;
  }, 'A list item cannot go in a code block');
}

/** markdown-mode's lists. */
export const listCommands: CommandGroup = {
  category: 'Lists',
  commands: {
    'markdown-insert-list-item': insertListItem,
    'markdown-insert-gfm-checkbox': (emacs) => emacs.edit(insertCheckbox, 'A checkbox cannot be added here'),
    'markdown-toggle-gfm-checkbox': (emacs) =>
      emacs.edit(
        (draft, point) => itemAt(draft.doc, point)?.checked !== undefined && tickTasks(draft),
        'There is no checkbox at point',
      ),
  },
  keys: {
    'M-RET': 'markdown-insert-list-item',
    'C-c C-j': 'markdown-insert-list-item',
    'C-c C-x m': 'markdown-insert-list-item',
    'C-c C-s [': 'markdown-insert-gfm-checkbox',
    'C-c C-x C-x': 'markdown-toggle-gfm-checkbox',
  },
};
