import { findCommand, listCommands } from '@markeys/keymap-core';
import { patternEnd } from '@markeys/patterns';
import { complete, fail, type Reader, runUserCommand, type Statement } from '@markeys/vimscript';
import type { VimExCall } from '../base/types.ts';
import { toLine } from '../commands/motions.ts';
import type { Context, ExCommand, ExEntry } from '../context/context.ts';
import { leaderOf } from '../context/expressions.ts';
import type { Reading } from '../context/reading.ts';
import { visualRegion } from '../context/region.ts';
import { rangeLength, readRange } from './range.ts';

/** Every name that the ex line knows, for completion. */
export function commandNames(vim: Context): string[] {
  const ids = listCommands(vim.host.state).map(({ id }) => id);
  return [
    ...new Set([
      ...vim.settings.exCommands.map(({ name }) => name),
      ...vim.settings.script.userCommands.keys(),
      ...ids,
    ]),
  ].sort();
}

/** A command's argument, and the offset of the `|` or line end after it. */
function splitAtBar(name: string, text: string): [argument: string, end: number] {
  let start = 0;
  if (/^(substitute|sort)$/.test(name)) {
    const opening = (name === 'sort' ? /^[\w\s]*[^\w\s|"]/ : /^[^\w\s|"&]/).exec(text)?.[0];
    const delimiter = opening?.at(-1) ?? '';
    if (opening) start = patternEnd(text, opening.length, delimiter) + 1;
    while (opening && name !== 'sort' && start < text.length && text[start] !== delimiter)
      start += text[start] === '\\' ? 2 : 1;
  }
  const tail = /^(?:\\\||[^|])*/.exec(text.slice(start))?.[0] ?? '';
  return [text.slice(0, start) + tail.replaceAll('\\|', '|'), Math.min(text.length, start + tail.length)];
}

function userCommand({ settings: { script } }: Context, word: string): ExEntry | undefined {
  const names = [...script.userCommands.keys()].filter((each) => each.startsWith(word));
  const name = names.length === 1 ? (names[0] as string) : word;
  const attributes = script.userCommands.get(name)?.attributes;
  if (attributes === undefined) return undefined;
  const run: ExCommand = (vim, call) =>
    runUserCommand(
      script,
      name,
      !call.addresses && attributes.includes('-range=%') ? { ...call, first: 1, last: vim.doc.lines } : call,
    );
  return { name, shortest: name, run, added: true, wholeLine: !attributes.includes('-bar') };
}

function registryCommand(vim: Context, id: string): ExEntry | undefined {
  const command = findCommand(vim.host.state, id);
  if (!command) return undefined;
  const run = (_vim: Context, { first, last, addresses }: VimExCall): void => {
    const { '<': start = 0, '>': end = 0 } = vim.marks.named;
    const lines = { from: vim.lineNumbered(first).from, to: vim.lineNumbered(last).to };
    // The lines of the visual area stand for the area itself, so that `:'<,'>toggleBold` takes just what was selected.
    const isArea =
      vim.memory.lastVisual?.mode === 'visual' && vim.line(start).from === lines.from && vim.line(end).to === lines.to;
    const range = vim.visualKind
      ? visualRegion(vim)
      : addresses
        ? isArea
          ? { from: start, to: vim.next(end) }
          : lines
        : undefined;
    if (vim.visualKind) vim.setMode('normal');
    if (!vim.run(command.run, range)) fail(`${command.title} does not apply here`);
  };
  return { name: id, shortest: id, run, added: false };
}

/** The command that a text starts with, and the name that it is called by there. */
export function lookUp(vim: Context, text: string): [string, ExEntry | undefined] {
  const { exCommands } = vim.settings;
  const builtIn = (name: string): ExEntry | undefined => {
    const found = exCommands.find((entry) => name.startsWith(entry.shortest) && entry.name.startsWith(name));
    // A command that a host has replaced keeps its abbreviations.
    return found && exCommands.find((entry) => entry.name === found.name);
  };
  const word = /^[a-z]\w*/i.exec(text)?.[0] ?? '';
  const whole = word && (userCommand(vim, word) ?? builtIn(word) ?? registryCommand(vim, word));
  if (whole) return [word, whole];
  const short = /^(?:k(?=[a-z]\s*$)|[a-z]+|.)/is.exec(text)?.[0] ?? '';
  const entry = userCommand(vim, short) ?? builtIn(short);
  return entry ? [short, entry] : [word || short, undefined];
}

/** A command as it is written after its range. */
function parseCommand(
  vim: Context,
  text: string,
): { name: string; entry?: ExEntry; bang: boolean; argument: string; length: number } {
  if (/^(\||"|$)/.test(text)) return { name: '', bang: false, argument: '', length: 0 };
  const [name, entry] = lookUp(vim, text);
  const bang = text[name.length] === '!' && entry?.name !== 'substitute';
  const tail = text.slice(name.length + Number(bang)).replace(/^[ \t]+/, '');
  // Of a command that is not known, all that can be told is that the end of a block is no part of it.
  const whole = entry ? tail : tail.replace(/\|\s*(?:en(?:d\w*)?|el(?:se(?:if)?)?)\b.*/s, '');
  const [argument, end] = !entry || entry.wholeLine ? [whole, whole.length] : splitAtBar(entry.name, tail);
  return { name, entry, bang, argument, length: text.length - tail.length + end };
}

/** The commands that a vimrc may use, beside a host's and Vim script's: none of them changes the text. */
const settingNames = /map|abbrev|abclear|^(nohlsearch|source|autocmd|augroup|runtime|packadd)$/;

function runUnknown(vim: Context, name: string, range: string, command: string): void {
  if (vim.settings.script.file)
    fail(/^(Plug|Bundle|NeoBundle)/.test(name) ? 'Plugins are not loaded' : `:${name} is not supported`);
  if (!vim.settings.extensions.some(({ otherCommand }) => otherCommand?.(vim, range + command)))
    fail(`E492: Not an editor command: ${command}`);
}

function runCommand(
  vim: Context,
  addresses: string,
  command: string,
  parsed: ReturnType<typeof parseCommand>,
): unknown {
  // The script may have defined the command since it was read.
  const { name, entry, bang, argument } = parsed.entry && !parsed.entry.added ? parsed : parseCommand(vim, command);
  const isSetting = entry ? entry.added || settingNames.test(entry.name) : !!name;
  if (vim.memory.isInVimrc && !isSetting) fail(`:${entry?.name ?? addresses} is no setting`);
  vim.settings.mappings.setLeader(leaderOf(vim));
  const { rest, ...range } = readRange(vim, addresses);
  if (rest.trim() || range.first < 0 || (name && range.last > vim.doc.lines)) fail('E16: Invalid range');
  if (!name) {
    vim.rememberJump();
    vim.cursor = toLine(vim, range.last).to;
    return undefined;
  }
  const takesZero = /^(put|read)$/.test(entry?.name ?? '');
  const edge = (line: number, side: 'from' | 'to'): number =>
    line ? vim.line(vim.withFolds(vim.doc.line(line).from)[side]).number : Number(!takesZero);
  const [first, last] = [edge(range.first, 'from'), edge(range.last, 'to')];
  if (!entry) return runUnknown(vim, name, range.addresses ? `${first},${last}` : '', command);
  const written = { line: addresses + command, name, tail: command.slice(name.length) };
  return entry.run(vim, { ...range, first, last, name: entry.name, bang, argument, written });
}

/** Reads one of the editor's commands out of a script's line, and gives what it does. */
export function readCommand(
  vim: Context,
  reader: Reader,
  isScript: (word: string) => boolean,
): (() => unknown) | undefined {
  const { rest } = reader;
  const addresses = rest.slice(0, rangeLength(rest));
  const text = rest.slice(addresses.length).replace(/^[\s:]+/, '');
  const parsed = parseCommand(vim, text);
  if (!parsed.entry && isScript(parsed.name)) return addresses ? fail('E481: No range allowed') : undefined;
  reader.at += rest.length - text.length + parsed.length;
  return () => runCommand(vim, addresses, text.slice(0, parsed.length), parsed);
}

/** Runs a line that has been parsed. Its commands may read keys, as `:s///c` does. */
export function* executeParsed(vim: Context, statements: readonly Statement[]): Reading {
  vim.allowance.enter();
  try {
    yield* vim.settings.script.runTyped(statements) as Reading<unknown>;
  } finally {
    vim.allowance.leave();
    vim.settings.mappings.setLeader(leaderOf(vim));
  }
}

/** Runs a line of ex commands. */
export const executeLine = (vim: Context, line: string): Reading =>
  executeParsed(vim, vim.settings.script.language.parseLine(line));

/** Runs a line of ex commands to its end. A question gets Escape for an answer. */
export const runLine = (vim: Context, line: string): void => complete(executeLine(vim, line));
