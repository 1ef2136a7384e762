import { findCommand } from '@markeys/keymap-core';
import { patternEnd } from '@markeys/patterns';
import { complete, fail, type Reader, type ScriptEditor, type Statement } from '@markeys/vimscript';
import type { VimExCall } from '../base/types.ts';
import { toLine } from '../commands/motions.ts';
import type { Context, ExCommand, ExEntry } from '../context/context.ts';
import { leaderOf } from '../context/expressions.ts';
import { finish, type Reading } from '../context/reading.ts';
import { visualRegion } from '../context/region.ts';
import { readRegister, storeRegister } from '../context/registers.ts';
import { rangeLength, readRange } from './range.ts';

/** The commands in whose argument a `"` starts no comment. */
const keepsQuotes = /map$|abbrev|menu|^(put|registers|display|delmarks|marks|@|\*|match|digraphs)$/;

/** A command's argument, and the offset of the `|` or line end after it. */
function splitAtBar({ name, added }: ExEntry, text: string): [argument: string, end: number] {
  let start = 0;
  if (/^(substitute|s(no)?magic|sort)$/.test(name)) {
    const opening = (name === 'sort' ? /^[\w\s]*[^\w\s|"]/ : /^\\[/?&]|^[^\w\s|"&]/).exec(text)?.[0];
    const delimiter = opening?.at(-1) ?? '';
    if (opening) start = opening[0] === '\\' ? 2 : patternEnd(text, opening.length, delimiter) + 1;
    while (opening && name !== 'sort' && start < text.length && text[start] !== delimiter)
      start += text[start] === '\\' ? 2 : 1;
  }
  const tail = /^(?:[\\\x16]\||[^|\n])*/.exec(text.slice(start))?.[0] ?? '';
  const comment =
    (added && name >= 'a') || keepsQuotes.test(name)
      ? -1
      : tail.search(/^(delete|yank)$/.test(name) ? /(?<=\s)"/ : /(?<!\\)"/);
  const argument = text.slice(0, start) + tail.slice(0, comment < 0 ? undefined : comment).replace(/[\\\x16]\|/g, '|');
  return [argument, comment < 0 ? Math.min(text.length, start + tail.length) : text.length];
}

function userCommand({ settings: { script } }: Context, word: string): ExEntry | undefined {
  const names = script.userCommands.has(word)
    ? [word]
    : [...script.userCommands.keys()].filter((each) => each.startsWith(word));
  const [name = ''] = names;
  if (names.length > 1)
    return { name: word, shortest: word, added: true, run: () => fail('E464: Ambiguous use of user-defined command') };
  const attributes = script.userCommands.get(name)?.attributes;
  if (attributes === undefined) return undefined;
  const run: ExCommand = (vim, call) =>
    call.addresses && !/-range|-count/.test(attributes)
      ? fail('E481: No range allowed')
      : script.library.runUserCommand(
          script,
          name,
          !call.addresses && attributes.includes('-range=%') ? { ...call, first: 1, last: vim.doc.lines } : call,
        );
  return {
    name,
    shortest: name,
    run,
    added: true,
    wholeLine: !attributes.includes('-bar'),
    counts: /-count|-range=-?\d|-addr=(?!lines)/.test(attributes),
  };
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
  const whole =
    word && ((word < 'a' ? userCommand(vim, word) : undefined) ?? builtIn(word) ?? registryCommand(vim, word));
  if (whole) return [word, whole];
  const short =
    /^(?:k(?=[a-zA-Z'`[\]<>]\s*($|\|))|s(?=(?:c[egiInlpr]?|[gI][cegiIlnpr]?|i[ceInpr]?|r[cgiIlnp]?)\b)|d(?:e(?:l(?:e(?:te?)?)?)?)?(?=[lp]\b)|[a-zA-Z]+|.)/s.exec(
      text,
    )?.[0] ?? '';
  const entry = (/^[A-Z]/.test(short) ? userCommand(vim, short) : undefined) ?? builtIn(short);
  return entry ? [short, entry] : [word || short, undefined];
}

/** A command as it is written after its range. */
function parseCommand(
  vim: Context,
  text: string,
): { name: string; entry?: ExEntry; bang: boolean; argument: string; length: number } {
  if (/^(\||"|$)/.test(text)) return { name: '', bang: false, argument: '', length: 0 };
  const [name, entry] = lookUp(vim, text);
  const bang = text[name.length] === '!' && !/^s(ubstitute|magic|nomagic)$/.test(entry?.name ?? '');
  const tail = text.slice(name.length + Number(bang)).replace(/^[ \t]+/, '');
  // Of a command that is not known, all that can be told is that the end of a block is no part of it.
  const whole = entry ? tail : tail.replace(/\|\s*(?:en(?:d\w*)?|el(?:se(?:if)?)?|catch|finally)\b.*/s, '');
  const [argument, end] = !entry || entry.wholeLine ? [whole, whole.length] : splitAtBar(entry, tail);
  return { name, entry, bang, argument, length: text.length - tail.length + end };
}

/** What a vimrc has no business doing to the host's files. Changes of the text are refused where they are made. */
const notWhileStarting =
  /^(w?q(uit|all)?|close|bdelete|bwipeout|write|wall|update|e?xit|quitall|xall|edit|read|undo|redo|mkvimrc|!)$/;
/** The commands before which a number is a window's size. */
const takesSize = /^v?(new|split)$/;
/** The commands that take no range. */
const takesNoRange = /map|abbrev|abclear|^(nohlsearch|autocmd|augroup|registers|marks|delmarks|edit)$/;

const runInLibrary = (vim: Context, line: string): boolean =>
  !vim.settings.script.file && vim.settings.extensions.some(({ otherCommand }) => otherCommand?.(vim, line));

function runUnknown(vim: Context, name: string, range: string, command: string): unknown {
  if (/^(Plug|Bundle|NeoBundle)/.test(name)) fail('Plugins are not downloaded: add their files');
  vim.settings.events?.fire('CmdUndefined', name);
  if (lookUp(vim, command)[1]) return vim.settings.script.execute(range + command);
  return runInLibrary(vim, range + command) || fail(`E492: Not an editor command: ${command}`);
}

/** A range's lines, with all of the closed folds that it reaches into. Line 0 stays so only if it `takesZero`. */
function linesOfRange(
  vim: Context,
  addresses: string,
  takesZero: boolean,
): Pick<VimExCall, 'first' | 'last' | 'addresses'> {
  const range = readRange(vim, addresses);
  if (range.rest.trim() || range.first < 0 || range.last > vim.doc.lines) fail('E16: Invalid range');
  const edge = (line: number, side: 'from' | 'to'): number =>
    !line
      ? Number(!takesZero)
      : vim.hidden.isEmpty
        ? line
        : vim.line(vim.withFolds(vim.doc.line(line).from)[side]).number;
  return { first: edge(range.first, 'from'), last: edge(range.last, 'to'), addresses: range.addresses };
}

function goToLine(vim: Context, addresses: string): void {
  const { rest, first, last } = readRange(vim, addresses);
  if (rest.trim() || first < 0) fail('E16: Invalid range');
  vim.rememberJump();
  const { to, goal } = toLine(vim, last);
  [vim.cursor, vim.goal] = [to, goal];
}

type Parsed = ReturnType<typeof parseCommand>;

function runCommand(
  vim: Context,
  range: string,
  command: string,
  parsed: Parsed,
  { line, modifiers }: Statement,
): unknown {
  const { name, entry, bang, argument } = parsed;
  if (name === '\\') fail('E10: \\ should be followed by /, ? or &');
  if (vim.memory.isInVimrc && entry && !entry.added && notWhileStarting.test(entry.name))
    fail(`:${entry.name} is no setting`);
  if (!name) return goToLine(vim, range);
  if (range && entry && !entry.added && takesNoRange.test(entry.name)) fail('E481: No range allowed');
  const { first, last, addresses } =
    entry?.counts || entry?.name === 'match'
      ? readRange(vim, range)
      : linesOfRange(
          vim,
          takesSize.test(entry?.name ?? '') ? '' : range,
          /^(put|read|append|[A-Z].*)$/.test(entry?.name ?? ''),
        );
  // A host may have given these a meaning in the library.
  if (entry?.givesWay && runInLibrary(vim, (addresses ? `${first},${last}` : '') + command)) return undefined;
  if (!entry) return runUnknown(vim, name, addresses ? `${first},${last}` : '', command);
  const written = { line: range + command, name, tail: command.slice(name.length) };
  return entry.run(vim, {
    first,
    last,
    addresses,
    name: entry.name,
    bang,
    argument,
    written,
    document: line.document,
    modifiers,
  });
}

/** Runs a command that may have been defined since it was read, and then what its `|` leaves over. */
function* runLate(vim: Context, range: string, command: string, statement: Statement): Reading<unknown> {
  const parsed = parseCommand(vim, command);
  const result = yield* finish(runCommand(vim, range, command.slice(0, parsed.length), parsed, statement));
  const rest = command.slice(parsed.length + 1);
  return rest && !vim.settings.script.hasFailed ? yield* vim.settings.script.execute(rest) as Reading<unknown> : result;
}

function* keepingPatterns(vim: Context, work: () => unknown): Reading<unknown> {
  const { lastSearch, lastSubstitution, highlightsSearch } = vim.memory;
  const [pattern, history] = [readRegister('/'), vim.memory.histories.get('/') ?? []];
  try {
    return yield* finish(work());
  } finally {
    Object.assign(vim.memory, { lastSearch, lastSubstitution, highlightsSearch }).histories.set('/', history);
    storeRegister('/', pattern);
  }
}

/** Reads one of the editor's commands out of a script's line, and gives what it does. */
export function readCommand(
  vim: Context,
  reader: Reader,
  isScript: (word: string) => boolean,
): ReturnType<ScriptEditor['readCommand']> {
  const { rest } = reader;
  const range = rest.slice(0, rangeLength(rest));
  const text = rest.slice(range.length).replace(/^[\s:]+/, '');
  const word = /^vim9script|^[a-z]+/.exec(text)?.[0] ?? '';
  const claimed =
    word &&
    isScript(word) &&
    !vim.settings.exCommands.some(({ name, shortest }) => word.startsWith(shortest) && name.startsWith(word));
  reader.at += rest.length - text.length;
  if (claimed && !findCommand(vim.host.state, /^\w+/.exec(text)?.[0] ?? '')) {
    const lines = (): [number, number] => (({ first, last }) => [first, last])(linesOfRange(vim, range, false));
    return { range: range ? lines : undefined };
  }
  const parsed = parseCommand(vim, text);
  const command = text.slice(0, parsed.length);
  const isSettled = !parsed.name || (parsed.entry && !parsed.entry.added);
  reader.at += parsed.length;
  const run: Statement['action'] = (_script, statement) =>
    isSettled ? runCommand(vim, range, command, parsed, statement) : runLate(vim, range, command, statement);
  return {
    name: parsed.name ? parsed.entry?.name : 'print',
    action: (script, statement) =>
      statement.modifiers?.includes('keeppatterns')
        ? keepingPatterns(vim, () => run(script, statement))
        : run(script, statement),
  };
}

/** Runs a line that has been parsed. Its commands may read keys, as `:s///c` does. */
export function* executeParsed(vim: Context, statements: readonly Statement[]): Reading {
  vim.allowance.enter(vim.input.isNested ? 'E192' : 'E169');
  try {
    yield* vim.settings.script.runTyped(statements) as Reading<unknown>;
  } finally {
    vim.allowance.leave();
    vim.settings.mappings.setLeader(leaderOf(vim));
  }
}

/** Runs a line of ex commands. */
export const executeLine = (vim: Context, line: string): Reading =>
  executeParsed(vim, vim.settings.script.language.parseLines([{ numbers: [1], text: line }]));

/** Runs a line of ex commands to its end. A question gets Escape for an answer. */
export const runLine = (vim: Context, line: string): void => complete(executeLine(vim, line));
