// What the Vim keymap loads for `:syntax`, `:highlight`, `:set syntax=`, `:source` and the call form.
import { language } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { syntaxOfLanguage } from '../language/language.ts';
import { Runtime } from '../scripts/runtime.ts';
import { Syntax, selectingScript } from '../scripts/syntax.ts';
import { type Caller, type Change, changeSyntax, hasRuntime, running, selecting, switching } from './buffer-syntax.ts';
import { argumentOfCall } from './call-form.ts';
import { GroupFinder } from './group-finder.ts';

export type { GroupFinder };

/** Makes a change, and throws its warnings. It returns a promise only if a file has to be waited for. */
function perform(caller: Caller, change: Change): unknown {
  const report = (warnings: string[]): void => {
    if (warnings.length) throw new Error(warnings.join('\n'));
  };
  const result = changeSyntax(caller, change);
  return result instanceof Promise ? result.then(report) : report(result);
}

/** Runs a typed line that starts with `syntax` or `highlight`. */
function runLine(caller: Caller, text: string): unknown {
  const [, word] = /^syntax\s+(on|enable|off)\s*$/.exec(text) ?? [];
  return perform(caller, word ? switching(word === 'off') : running({ text, file: '' }));
}

/** Runs a file for `:source`. */
const sourceFile = (caller: Caller, text: string, file: string): unknown => perform(caller, running({ text, file }));

/** Does `:set syntax=name`. */
const setSyntax = (caller: Caller, name: string): unknown => perform(caller, selecting(name));

/** The syntax of a name, from files that are at hand. */
const syntaxFrom = (name: string, read: (path: string) => string | undefined): Syntax =>
  new Syntax([selectingScript(name)], new Runtime(read));

/** The syntax that is an editor's language, if one is. */
function shownSyntax(state: EditorState): Syntax | undefined {
  const shown = state.facet(language);
  return shown ? syntaxOfLanguage.get(shown) : undefined;
}

/** All of that as one value, which the keymap keeps once it is here. */
export const commandLine = {
  argumentOfCall,
  GroupFinder,
  hasRuntime,
  runLine,
  setSyntax,
  shownSyntax,
  sourceFile,
  syntaxFrom,
};
