import { EditorSelection, EditorState, type Line, type StateCommand } from '@codemirror/state';
import { openUrl } from '@markeys/keymap-core';
import {
  addressOf,
  blocksIn,
  continuedItem,
  continueMarkup,
  indentListItem,
  itemAt,
  itemOn,
  linePrefix,
  linkAt,
  listHeadings,
  nextItemPrefix,
  nextTableCell,
  numberingOf,
  outdentListItem,
  previousTableCell,
  relevel,
  renumberAt,
  splitItem,
} from '@markeys/markdown-utils';
import { editCommand, type RangeEdit, type Span } from '@markeys/text-edits';
import type { VimAction, VimEditor, VimExCommand, VimExtension, VimOperator } from '@markeys/vim';
import { fail, reachOf } from '@markeys/vim';
import { leaderCommands } from './default-mappings.ts';

/** Runs an edit of markdown-utils on the text alone, which spares a macro a trip to the view for each. */
function apply(
  vim: VimEditor,
  command: StateCommand,
  { from, to }: Span = { from: vim.cursor, to: vim.cursor },
): boolean {
  const state = EditorState.create({ doc: vim.doc, selection: EditorSelection.range(from, to) });
  return command({
    state,
    dispatch: ({ changes, newSelection }) => {
      vim.edit(changes);
      vim.cursor = newSelection.main.from;
    },
  });
}

const cursorLine = ({ doc, cursor }: VimEditor): Line => doc.lineAt(cursor);

/** Starts an item or a quoted line below or above what shows as one line: the cursor's, or a closed fold. */
function openedLine(below: boolean, { from, to }: Span): RangeEdit {
  return (draft) => {
    const { doc } = draft;
    const line = doc.lineAt(from);
    const item = below ? continuedItem(doc, line) : itemOn(doc, line);
    // A fold may run on beyond the list or the quote that it starts in.
    if (below && blocksIn(doc, line).every((block) => block.to < to)) return false;
    if (item && below) return draft.select(to) && splitItem(draft, item);
    const { quoteEnd, continuation } = linePrefix(doc, line);
    if (!item && quoteEnd === from) return false;
    const prefix = item ? nextItemPrefix(doc, item, true) : continuation;
    const numbering = item?.number !== undefined && numberingOf(doc, item.node.parent);
    draft.apply(below ? { from: to, insert: `\n${prefix}` } : { from, insert: `${prefix}\n` });
    draft.select((below ? to + 1 : from) + prefix.length);
    if (numbering) renumberAt(draft, from, numbering);
    return true;
  };
}

const openLine =
  (below: boolean): VimAction =>
  (vim, { count }) =>
    apply(vim, editCommand(openedLine(below, vim.withFolds(vim.cursor)))) && vim.insert({ count, newLines: true });

function nest(command: StateCommand): VimOperator {
  return (vim, range, { count }) => {
    const [first, last] = [vim.doc.lineAt(range.from), vim.doc.lineAt(reachOf(range).to)];
    if (range.kind === 'block' || !itemOn(vim.doc, first)) return false;
    // Lines beyond the list are Vim's to shift.
    if (last.text.trim() && !itemAt(vim.doc, last.from)) return false;
    let levels = 0;
    while (
      levels < count &&
      apply(vim, command, { from: vim.doc.line(first.number).from, to: vim.doc.line(last.number).to })
    )
      levels++;
    return levels > 0 && vim.keys('^');
  };
}

/** Drops the quote marks of the lines that are about to be joined to a quoted one. Vim's `J` does the rest. */
const join: VimAction = (vim, { count }) => {
  const { doc } = vim;
  const { number, from, text } = cursorLine(vim);
  if (text.includes('>') && linePrefix(doc, doc.line(number)).quoteEnd > from) {
    const joined = Array.from({ length: Math.min(Math.max(1, count - 1), doc.lines - number) }, (_, index) =>
      doc.line(number + index + 1),
    );
    vim.edit(joined.map((line) => ({ from: line.from, to: linePrefix(doc, line).quoteEnd })));
  }
  return false;
};

const openLink: VimAction = (vim) => {
  const link = linkAt(vim.doc, vim.cursor);
  openUrl(vim.view, (link && addressOf(vim.doc, link)) || fail('No link under the cursor'));
};

function shiftHeadings(by: number): VimExCommand {
  return (vim, { first, last, addresses }) => {
    const { doc } = vim;
    const headings = listHeadings(doc, addresses ? { from: doc.line(first).from, to: doc.line(last).to } : undefined);
    const stuck = headings.find(({ level }) => level + by < 1 || level + by > 6);
    if (stuck) fail(`The heading in line ${doc.lineAt(stuck.from).number} is at level ${stuck.level} already`);
    vim.edit(headings.map((heading) => relevel(doc, heading, heading.level + by)));
  };
}

function runById(vim: VimEditor, id: string, range?: Span): void {
  // An edit, if an empty one, is what has `.` repeat the command.
  vim.edit([]);
  if (!vim.runCommand(id, range)) fail();
}

const byPlug = <Command>(make: (id: string) => Command): Record<string, Command> =>
  Object.fromEntries(Object.values(leaderCommands).map((id) => [`<Plug>(${id})`, make(id)]));

/** Vim's editing keys, where Markdown gives them more to do. Each that returns false keeps Vim's meaning. */
export const markdownEditing: VimExtension = {
  actions: {
    o: openLine(true),
    O: openLine(false),
    J: join,
    gx: openLink,
    ...byPlug(
      (id): VimAction =>
        (vim) =>
          runById(vim, id),
    ),
  },
  operators: { '>': nest(indentListItem), '<': nest(outdentListItem) },
  visualOperators: {
    J(vim, range) {
      const count = vim.doc.lineAt(reachOf(range).to).number - vim.doc.lineAt(range.from).number + 1;
      return cursorLine(vim).text.includes('>') && (vim.keys(`${count}J`) || fail());
    },
    ...byPlug(
      (id): VimOperator =>
        (vim, range) =>
          runById(vim, id, range),
    ),
  },
  insertActions: {
    '<CR>': (vim) => vim.mode === 'insert' && apply(vim, continueMarkup),
    '<Tab>': (vim) => cursorLine(vim).text.includes('|') && apply(vim, nextTableCell),
    '<S-Tab>': (vim) => apply(vim, previousTableCell),
  },
  exCommands: {
    Toc: (vim) => vim.ex('openHeadingPicker'),
    InsertToc: (vim) => vim.ex('insertTableOfContents'),
    TableFormat: (vim) => vim.ex('formatTable'),
    HeaderIncrease: shiftHeadings(1),
    HeaderDecrease: shiftHeadings(-1),
  },
};
