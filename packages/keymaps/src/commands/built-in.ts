import type { EditorState } from '@codemirror/state';
import type { Command } from '@codemirror/view';
import type { EditorCommand } from '@markeys/keymap-core';
import {
  lazyCommand,
  onState,
  openCommandPalette,
  openKeyHelp,
  redo,
  saveDocument,
  titleOf,
  undo,
} from '@markeys/keymap-core';
import { blocksIn, fenceAt, hasMarkup, headingAt, inList, itemAt, linkAt, quoteMarkOn } from '@markeys/markdown-utils';
import { edits } from './edits.ts';
import { indent, outdent, tabBackward, tabForward } from './indentation.ts';
import { textCommands } from './text.ts';

const save: Command = (view) => {
  void saveDocument(view);
  return true;
};

/** Opens the outline. */
export const openHeadingPicker = lazyCommand(async () => (await import('./heading-picker.ts')).pickHeading);

/** The ids of the commands whose code is not in the first download. */
export const idsOnDemand = [
  'nextBlock',
  'previousBlock',
  'insertFoldableBlock',
  'preformatBlock',
  'completeElement',
  'swapInlineMarkers',
  'toggleInlineKey',
  'toggleWikiLink',
  'toggleAngleLink',
  'goToLinkOrDefinition',
  'deleteFootnote',
  'convertToTable',
  'formatDocument',
] as const;

/** The first pattern that an id matches gives its category. */
const categories: Record<string, RegExp> = {
  Navigation: /^(next|previous|parent).*Heading$|Picker/,
  Headings: /Heading|Section|Contents/,
  Tables: /Table|Column|Row|format/,
  Lists: /List|Task/,
  Formatting: /Bold|Italic|Strike|Inline|Math/,
  Blocks: /Block|Quote|Rule|Paragraph|Element/,
  Links: /Link|Image|Footnote/,
  Editor: /./,
};

const cursor = (state: EditorState): number => state.selection.main.head;

function activityTests(): Record<string, (state: EditorState) => boolean> {
  const tests: ReturnType<typeof activityTests> = {
    toggleBold: (state) => hasMarkup(state, 'StrongEmphasis'),
    toggleItalic: (state) => hasMarkup(state, 'Emphasis'),
    toggleStrikethrough: (state) => hasMarkup(state, 'Strikethrough'),
    toggleInlineCode: (state) => hasMarkup(state, 'InlineCode'),
    toggleMath: (state) => hasMarkup(state, 'InlineMath'),
    toggleBulletList: (state) => inList(state, 'bullet'),
    toggleNumberedList: (state) => inList(state, 'numbered'),
    toggleTaskList: (state) => inList(state, 'task'),
    toggleTask: (state) => !!itemAt(state.doc, cursor(state))?.checked,
    toggleQuote: (state) => !!quoteMarkOn(state.doc, state.doc.lineAt(cursor(state))),
    toggleCodeBlock: (state) => !!fenceAt(state.doc, cursor(state)),
    insertLink: (state) => linkAt(state.doc, cursor(state))?.kind === 'link',
    insertImage: (state) => linkAt(state.doc, cursor(state))?.kind === 'image',
    insertTable: (state) => blocksIn(state.doc, state.doc.lineAt(cursor(state)), /^Table$/).length > 0,
  };
  for (const level of [1, 2, 3, 4, 5, 6]) {
    tests[`setHeading${level}`] = (state) => headingAt(state.doc, cursor(state))?.level === level;
  }
  return tests;
}

/** Registry entries for functions by name. */
function describeCommands(functions: Record<string, Command>): EditorCommand[] {
  const isActive = activityTests();
  return Object.entries(functions).map(([id, run]) => ({
    id,
    title: titleOf(id),
    category: Object.keys(categories).find((name) => categories[name]?.test(id)) as string,
    run,
    isActive: isActive[id],
  }));
}

let commands: EditorCommand[] | undefined;

/** The commands that every editor has. */
export function builtInCommands(): readonly EditorCommand[] {
  if (commands) return commands;
  for (const edit of [...Object.values(edits), indent, outdent, tabForward, tabBackward]) onState(edit);
  commands = describeCommands({
    ...edits,
    ...Object.fromEntries(
      idsOnDemand.map((id) => [id, lazyCommand(async () => (await import('./edits-on-demand.ts')).commandFor(id))]),
    ),
    ...textCommands,
    ...{ save, undo, redo, indent, outdent, tabForward, tabBackward },
    ...{
      openCommandPalette,
      openHeadingPicker,
      openKeyHelp,
      rename: lazyCommand(async () => (await import('./writing-aids.ts')).askForName),
    },
  });
  return commands;
}
