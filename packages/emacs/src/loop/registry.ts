import type { Extension } from '@codemirror/state';
import { addedCommands, addedKeys, echo } from '@markeys/keymap-core';
import { type EmacsAction, type EmacsPrompt, emacsAdditions } from '../base/additions.ts';
import { emacsTable } from '../base/notation.ts';
import type { CommandGroup, Emacs, EmacsCommand, Reading } from '../context/emacs.ts';
import { readString } from '../reading/minibuffer.ts';
import { type SessionCommand, sessionOf } from './session.ts';

const entry = (id: string, category: string, inSession: EmacsCommand): SessionCommand => ({
  id,
  title: id,
  category,
  inSession,
  run: (view) => sessionOf(view).start(id),
});

function* runForHost(emacs: Emacs, id: string, command: EmacsAction | EmacsPrompt): Reading {
  const { view, count, argument } = emacs;
  const context = { view, count, hasArgument: !!argument, message: (text: string) => echo(view, text) };
  let result: unknown;
  if (typeof command === 'function') result = emacs.withView(() => command(context));
  else {
    const choices = emacs.withView(() => command.choices?.())?.map((name) => ({ name }));
    const suggestions = emacs.withView(() => command.suggestions?.());
    const answer = yield* readString(emacs, command.prompt, { choices, suggestions });
    result = emacs.withView(() => command.run(context, answer));
  }
  if (result === false) emacs.fail('$ does not apply here', id);
}

/** Puts Emacs's commands, and those that the host adds, in the editor's registry. */
export const emacsRegistry = (groups: readonly CommandGroup[]): Extension => [
  addedCommands.compute([emacsAdditions], (state) => [
    ...state
      .facet(emacsAdditions)
      .flatMap(({ commands = {} }) => Object.entries(commands))
      .map(([id, command]) => entry(id, 'This page', (emacs) => runForHost(emacs, id, command))),
    ...groups.flatMap(({ category, commands }) =>
      Object.entries(commands).map(([id, command]) => entry(id, category, command)),
    ),
  ]),
  addedKeys.computeN([emacsAdditions], (state) => state.facet(emacsAdditions).map(({ keys = {} }) => emacsTable(keys))),
];
