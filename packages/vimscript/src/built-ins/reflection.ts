import { fail } from '../base/errors.ts';
import { isLocked, valueAt } from '../base/locking.ts';
import { Reader } from '../base/reader.ts';
import { type Dictionary, Funcref, specials, toText, type Value } from '../base/values.ts';
import { placeOf, readTarget } from '../commands/targets.ts';
import { call, funcrefOf, functionKey, mostArguments, userFunction } from '../run/calls.ts';
import type { BuiltIn, Interpreter } from '../run/interpreter.ts';
import { type BuiltIns, takes } from './signature.ts';

/** What `has()` admits to, beside the patches up to Vim 9.0.1378. No other language is built in. */
const features =
  `autocmd cmdline_hist comments conceal digraphs eval extra_search float folding insert_expand jumplist lambda langmap
  localmap multi_byte num64 reltime syntax syntax_items textobjects unix user_commands virtualedit visual visualextra vreplace`.split(
    /\s+/,
  );

/** Whether Vim has a feature. */
export function hasFeature(name: string): boolean {
  const [, major = 9, minor = 0, patch] = /^patch(?:-([1-9])\.(\d)\.)?(\d+)/.exec(name) ?? [];
  return patch
    ? Number(major) * 1e6 + Number(minor) * 1e5 + Number(patch) <= 9_001_378
    : features.includes(name.toLowerCase());
}

function exists(vim: Interpreter, name: string): number | boolean {
  const rest = name.slice(1).trim();
  if (name[0] === '*' || name[0] === '?') {
    const { name: key, target } =
      /^[^<]*[.[]/.test(rest) && exists(vim, rest)
        ? funcrefOf(vim, vim.parseExpression(rest)(vim))
        : funcrefOf(vim, rest.replace(/\(.*/, ''));
    return !!(target ?? userFunction(vim, key, false) ?? vim.host.builtIn(key));
  }
  if (name[0] === ':') {
    const full = vim.language.commandName(rest) ?? vim.host.editor?.commandName(rest);
    return vim.userCommands.has(rest) || full === rest ? 2 : !!full;
  }
  if (/^[+&$]/.test(name) || !/[.[{]/.test(name))
    return !!name && vim.variables.find(name.trim().replace(/^\+/, '&')) !== undefined;
  try {
    vim.parseExpression(name)(vim);
    return true;
  } catch (failure) {
    if (!vim.isOrdinary(failure)) throw failure;
    return false;
  }
}

/** `function()`, or with `holds`, `funcref()`, which stays with the function when that is defined again. */
const reference = (holds: boolean): BuiltIn =>
  takes('v?vv', (vim, callee, ...more) => {
    const written = callee instanceof Funcref ? callee.name : toText(callee);
    if (!written || (typeof callee !== 'object' && /^\d|[\s(]/.test(written)))
      fail(`E475: Invalid argument: ${written}`);
    const base = funcrefOf(vim, callee);
    const target = base.target ?? userFunction(vim, base.name, holds);
    if (!target && (holds || !(base.name.includes('#') || vim.host.builtIn(base.name))))
      fail(`E700: Unknown function: ${written}`);
    const [values = [], self] = more[0] instanceof Map ? [[], more[0]] : more;
    if (!Array.isArray(values)) fail('E923: Second argument of function() must be a list or a dict');
    if (self !== undefined && !(self instanceof Map)) fail('E1206: Dictionary required for argument 3');
    return new Funcref(
      functionKey(vim, base.name),
      holds ? target : base.target,
      [...base.values, ...values],
      self ?? base.self,
      !self && base.isLooselyBound,
    );
  });

function execute(vim: Interpreter, commands: Value, modifier = 'silent'): string {
  const capture = { text: '' };
  const { modifiers, output } = vim;
  vim.modifiers = [...modifiers, modifier];
  output.captures.add(capture);
  try {
    vim.finish(vim.execute(Array.isArray(commands) ? commands.map(toText).join('\n') : toText(commands)));
  } finally {
    vim.modifiers = modifiers;
    output.captures.delete(capture);
  }
  return capture.text;
}

/** The functions with which a script looks at Vim and at itself. */
export const reflectionFunctions: BuiltIns = {
  has: takes('s?b', (_, name) => hasFeature(name)),
  exists: takes('s', exists),
  islocked: takes('s', (vim, name) => {
    const [container, place] = placeOf(vim, readTarget(new Reader(name)));
    return container && valueAt(container, place) !== undefined ? isLocked(container, place) : -1;
  }),
  eval: takes('s', (vim, text) => vim.parseExpression(text)(vim)),
  execute: takes('v?s', execute),
  function: reference(false),
  funcref: reference(true),
  call: takes('vl?d', (vim, callee, values, self) =>
    values.length > mostArguments ? fail('E699: Too many arguments') : call(vim, callee, [...values], self),
  ),
  environ: takes('', (vim) => new Map(vim.variables.locate('$')[0])),
  fullcommand: takes('s?b', (vim, text) => {
    const word = /[a-z]+|[&~<>=#@!]/i.exec(text)?.[0] ?? '';
    return vim.language.commandName(word) ?? vim.host.editor?.commandName(word) ?? '';
  }),
  garbagecollect: takes('?v', () => {}),
  getenv: takes('s', (vim, name) => vim.variables.find(`$${name}`) ?? vim.variables.get('v:null')),
  setenv: takes('sv', (vim, name, value) => {
    if (value === specials.null) vim.variables.change(vim.variables.locate('$')[0] as Dictionary, name).delete(name);
    else vim.variables.set(`$${name}`, value);
  }),
};
