import { listCommands } from '@markeys/keymap-core';
import { completionKinds, optionNames, takesNothing } from '@markeys/vimscript/built-ins';
import { showKeys } from '../functions/mappings.ts';
// What Tab offers in the argument of a command.

import { type BuiltIn, fail, globExpression, toText } from '@markeys/vimscript';
import type { BuiltIns } from '@markeys/vimscript/built-ins';
import { call, takes } from '@markeys/vimscript/built-ins';
import { defaultOptions } from '../../base/options.ts';
import type { Context } from '../../context/context.ts';
import type { Choices } from '../../context/editing.ts';
import { rangeLength } from '../../ex/range.ts';
import { lookUp } from '../../ex/run.ts';
import { autocommandsOf, eventNames } from '../state/autocommands.ts';
import { historyKinds } from '../state/history.ts';

const words = (list: string) => (): string[] => list.split(' ');

function variableNames({ settings: { script } }: Context, word: string): string[] {
  const scope = /^[gbwtv]:/.exec(word)?.[0] ?? '';
  const lent =
    { 'v:': 'count count1 operator prevcount register vim_did_enter', 'b:': 'changedtick' }[scope]?.split(' ') ?? [];
  return [...lent, ...(script.variables.locate(scope || 'g:')[0]?.keys() ?? [])].map((name) => scope + name);
}

/** The names of commands that start with a word; those of the registry only if none of Vim's does. */
export function commandNames({ settings, host }: Context, word: string): string[] {
  const matching = (names: string[]): string[] => [...new Set(names)].filter((name) => name.startsWith(word)).sort();
  const own = matching([
    ...settings.exCommands.map(({ name }) => name),
    ...settings.script.userCommands.keys(),
    ...settings.script.language.commandNames(),
  ]);
  return own.length && word ? own : matching([...own, ...listCommands(host.state).map(({ id }) => id)]);
}

const functionNames = (vim: Context): string[] =>
  [...(vim.settings.extras?.functions(vim).keys() ?? []), ...vim.settings.script.functions.keys()].map((name) =>
    vim.settings.script.functions.get(name)?.most === 0 ||
    takesNothing.has(vim.settings.extras?.functions(vim).get(name) as BuiltIn)
      ? `${name}()`
      : `${name}(`,
  );

/** The names of each kind that `:command -complete` knows and that there are here. */
const kinds: Readonly<Record<string, (vim: Context, word: string) => Iterable<string>>> = {
  augroup: (vim) => [...autocommandsOf(vim).groups, 'END'],
  behave: words('mswin xterm'),
  command: (vim, word) => commandNames(vim, word),
  environment: ({ settings }) => settings.script.variables.locate('$')[0]?.keys() ?? [],
  event: () => eventNames,
  expression: (vim, word) => [...functionNames(vim), ...variableNames(vim, word)],
  function: functionNames,
  filetypecmd: words('indent off on plugin'),
  history: () => [...Object.entries(historyKinds).flat(), '?', 'all'],
  mapclear: words('<buffer>'),
  mapping: ({ settings }) => [
    ...words('<buffer> <expr> <nowait> <script> <silent> <special> <unique>')(),
    ...settings.mappings.all.flatMap(({ from, command }) => (command ? showKeys(from) : [])),
  ],
  messages: words('clear'),
  option: ({ settings }) => ['all', ...optionNames(), ...Object.keys({ ...defaultOptions, ...settings.addedOptions })],
  flag: ({ settings: { script } }) =>
    optionNames().filter((name) => typeof script.host.options.get(name) === 'boolean'),
  user_commands: ({ settings }) => settings.script.userCommands.keys(),
  user_attributes: words('addr bang bar buffer complete count keepscript nargs range register'),
  user_addr: words('arguments buffers lines loaded_buffers other quickfix tabs windows'),
  user_nargs: words('* + 0 1 ?'),
  user_complete: () => completionKinds,
  user_functions: ({ settings }) => settings.script.functions.keys(),
  var: variableNames,
};

/** The kind of argument that a command takes. */
const kindsOfCommands: readonly [RegExp, string][] = [
  [/^set(local|global)?$/, 'option'],
  [/^(echo(n|msg|err)?|execute|if|elseif|while|for|let|const|return|throw|eval)$/, 'expression'],
  [/^(call|(del)?function)$/, 'function'],
  [/^(unlet|(un)?lockvar)$/, 'var'],
  [/^(autocmd|doautocmd|doautoall)$/, 'event'],
  [/(map|ab)clear$/, 'mapclear'],
  [/map$|abbrev/, 'mapping'],
  [/^(del)?command$/, 'user_commands'],
  [/^filetype$/, 'filetypecmd'],
];

function namesOf(vim: Context, kind: string, word: string, line: string): string[] {
  const { script } = vim.settings;
  const [, isList, callee] = /^custom(list)?,(.*)/.exec(kind) ?? [];
  const given = callee && call(script, callee, [word, line, line.length]);
  if (isList) return Array.isArray(given) ? given.filter((item) => typeof item === 'string') : [];
  const names = callee
    ? toText(given ?? '').split('\n')
    : Object.hasOwn(kinds, kind)
      ? (kinds[kind]?.(vim, word.replace(/\*.*/, '')) ?? [])
      : [];
  const wanted = globExpression(`${word}*`, '.*');
  const found = [...new Set(names)].filter(
    (name) => name && (word.includes('*') ? wanted.test(name) : name.startsWith(word)),
  );
  return callee ? found : found.sort();
}

/** The kind of the word that a line ends in, and that word. */
function wordAtEnd(vim: Context, text: string): [kind: string, word: string] {
  const { script } = vim.settings;
  const bare = text.replace(
    /^(?:[\s:]|(?:sil|uns|keep|lockm|noa|verb|vert|conf|bro|sand|abo|bel|bo|topl|lefta|rightb|tab\b|(?:buf|win|tab|fold)do)\w*!?\s)*/,
    '',
  );
  const command = bare.slice(rangeLength(bare));
  const [, written = '', argument] = /^([\w*]*)(?:!?\s*(.*))?$/s.exec(command) ?? [];
  if (written === command) return ['command', written];
  const name = script.language.commandName(written) ?? lookUp(vim, written)[1]?.name ?? '';
  const attributes = script.userCommands.get(name)?.attributes;
  const last = (syntax: RegExp): string => syntax.exec(argument ?? '')?.[0] ?? '';
  const next = /^v?global$/.test(name)
    ? (/^(\W)(?:\\.|[^\\])*?\1(.*)/s.exec(argument ?? '')?.[2] ?? '')
    : /map|normal/.test(name)
      ? ''
      : last(/(?<=(?<![\\|])\|)[^|]+$/);
  if (next) return wordAtEnd(vim, next);
  const kind =
    attributes === undefined
      ? (kindsOfCommands.find(([names]) => names.test(name))?.[1] ?? name)
      : (/-complete=(\S+)/.exec(attributes)?.[1] ?? '');
  if (name === 'command' && /^(-\S*\s+)*\w+\s/.test(argument ?? ''))
    return wordAtEnd(vim, (argument ?? '').replace(/^(-\S*\s+)*\w+\s/, ''));
  if (name === 'command' && last(/(?<!\S)-\S*$/))
    return [`user_${/^-(addr|nargs|complete)=/.exec(last(/\S*$/))?.[1] ?? 'attributes'}`, last(/[^-=]*$/)];
  if (kind === 'option' && last(/(?<!\S)(no|inv)\w*$/)) return ['flag', last(/\w*$/).replace(/^(no|inv)/, '')];
  if (kind === 'option') return last(/\S*$/).includes('=') ? ['value', last(/\S*$/)] : [kind, last(/[\w*]*$/)];
  if (!/^(expression|function|var)$/.test(kind)) return [kind, last(kind === 'event' ? /[^\s,]*$/ : /\S*$/)];
  // Nothing is completed inside a string.
  if (/['"]/.test((argument ?? '').replace(/'[^']*'|"(\\.|[^"])*"/g, ''))) return ['', ''];
  if (last(/&[lg]:\w*$/)) return ['option', last(/\w*$/)];
  const word = last(/[\w:#*]*$/);
  if (name.endsWith('function')) return ['user_functions', word];
  return [{ '&': 'option', $: 'environment' }[text.charAt(text.length - word.length - 1)] ?? kind, word];
}

/** Completes the last word of a line of commands. After an option's `=`, that gives its value. */
export function completeLine(vim: Context, text: string): Choices {
  const [kind, word] = wordAtEnd(vim, text);
  if (kind !== 'value') return { start: text.length - word.length, words: namesOf(vim, kind, word, text) };
  const value = vim.settings.script.variables.find(`&${word.replace(/[-+^]?=$/, '')}`);
  return { start: text.length, words: value === undefined ? [] : [toText(value).replace(/[ \\|"]/g, '\\$&')] };
}

/** The same for Vim script. */
export const lineCompletionFunctions = (vim: Context): BuiltIns => ({
  getcompletion: takes('ss?b', (_, word, kind) => {
    if (kind === 'cmdline') return [...completeLine(vim, word).words];
    return completionKinds.includes(kind) ? namesOf(vim, kind, word, word) : fail(`E475: Invalid argument: ${kind}`);
  }),
  getcmdscreenpos: takes('', () =>
    vim.commandLine ? vim.width(vim.commandLine.label + vim.commandLine.text.slice(0, vim.commandLine.caret)) + 1 : 0,
  ),
  getcmdcompltype: takes('', () => (vim.commandLine?.label === ':' ? wordAtEnd(vim, vim.commandLine.text)[0] : '')),
});
