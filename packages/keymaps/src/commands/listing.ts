// The commands as a host's toolbar or menu sees them. No key needs this, so it is no part of the first download.
import type { EditorState } from '@codemirror/state';
import { type EditorCommand, listCommands as listCommandsOver, requireCommand } from '@markeys/keymap-core';
import { blocksIn, fenceAt, hasMarkup, headingAt, inList, itemAt, linkAt, quoteMarkOn } from '@markeys/markdown-utils';
import { builtInCommands } from './built-in.ts';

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

let commands: EditorCommand[] | undefined;

function withActivity(): readonly EditorCommand[] {
  if (commands) return commands;
  const tests = activityTests();
  commands = builtInCommands().map((command) => ({ ...command, isActive: tests[command.id] }));
  return commands;
}

/** Every command of an editor: the host's, the keymap's and the built-in ones. */
export function listCommands(state: EditorState): EditorCommand[] {
  return listCommandsOver(state, withActivity());
}

/** Whether a command's markup is in force at the cursor, for a toolbar's pressed state. */
export function isCommandActive(state: EditorState, id: string): boolean {
  return requireCommand(state, id, withActivity()).isActive?.(state) ?? false;
}
