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
  Tables: /Table|Column|Row/,
  Lists: /List|Task/,
  Formatting: /Bold|Italic|Strike|Inline|Math/,
  Blocks: /Block|Quote|Rule|Paragraph|Element/,
  Links: /Link|Image|Footnote/,
  Editor: /./,
};

/** Registry entries for functions by name. */
function describeCommands(functions: Record<string, Command>): EditorCommand[] {
  return Object.entries(functions).map(([id, run]) => ({
    id,
    title: titleOf(id),
    category: Object.keys(categories).find((name) => categories[name]?.test(id)) as string,
    run,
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
