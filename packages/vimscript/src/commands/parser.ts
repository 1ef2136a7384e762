import { PatternError } from '@markeys/patterns';
import { fail, ScriptError } from '../base/errors.ts';
import { isVim9, type Line, readLines } from '../base/lines.ts';
import { abbreviates, Reader } from '../base/reader.ts';
import type { Action, CommandParser, ScriptHost, Statement } from '../run/interpreter.ts';
import { blockCommands } from './blocks.ts';
import { builtInCommands } from './simple.ts';
import { runUserCommand } from './user-commands.ts';

/** For each command that continues or closes a block, the commands that it may follow. */
const follows: Readonly<Record<string, readonly string[]>> = {
  'elsei[f]': ['if', 'elsei[f]'],
  'el[se]': ['if', 'elsei[f]'],
  'en[dif]': ['if', 'elsei[f]', 'el[se]'],
  'endfo[r]': ['for', 'wh[ile]'],
  'endw[hile]': ['for', 'wh[ile]'],
  'cat[ch]': ['try', 'cat[ch]'],
  'fina[lly]': ['try', 'cat[ch]'],
  'endt[ry]': ['try', 'cat[ch]', 'fina[lly]'],
  'endf[unction]': ['fu[nction]'],
  enddef: ['def'],
};
/** The commands that open a block, each with the error for one that is never closed. */
const openers: Readonly<Record<string, string>> = {
  if: 'E171: Missing :endif',
  for: 'E170: Missing :endfor',
  'wh[ile]': 'E170: Missing :endwhile',
  try: 'E600: Missing :endtry',
  'fu[nction]': 'E126: Missing :endfunction',
  def: 'E1057: Missing :enddef',
};
const modifier =
  /(?:sil(?:ent?)?!?|\d*verbose|noautocmd|lockmarks|keep(?:jumps|patterns|alt|marks)|unsilent)(?![a-z])[ \t:]*/y;
const fullName = (name: string): string => name.replace(/[[\]]/g, '');

/** Parses scripts for one set of commands. */
export class ScriptParser {
  readonly #commands: [string, CommandParser][];
  readonly #byWord = new Map<string, [string, CommandParser] | undefined>();

  constructor(private readonly host: ScriptHost) {
    this.#commands = Object.entries({ ...host.commands, ...blockCommands, ...builtInCommands });
  }

  /** The command that a word names, if any. */
  find(word: string): [string, CommandParser] | undefined {
    if (!this.#byWord.has(word)) {
      const command = this.#commands.find(([name]) => abbreviates(word, name));
      this.#byWord.set(word, command);
    }
    return this.#byWord.get(word);
  }

  /** A script as a tree of statements. */
  parse(script: string): Statement[] {
    const inVim9 = isVim9(script);
    return this.parseLines(readLines(script, inVim9), inVim9 ? '#' : '"');
  }

  /** Lines as a tree of statements. */
  parseLines(lines: readonly Line[], comment = '"'): Statement[] {
    const top: Statement[] = [];
    const open: Statement[] = [];
    let outermost: Statement | undefined;
    const addFault = (line: Line, message: string, into: Statement[]): number =>
      into.push({ name: '', line, action: () => fail(message), body: [] });
    for (const line of lines) {
      for (const reader = new Reader(line.text, comment); reader.char; reader.at++) {
        const statement = this.#statement(reader, line);
        if (!statement) continue;
        const { name } = statement;
        const inner = open.at(-1);
        const body = inner?.body ?? top;
        if (!follows[name]) {
          body.push(statement);
          if (!inner) outermost = statement;
          if (openers[name]) open.push(statement);
        } else if (inner && follows[name].includes(inner.name)) {
          open.pop();
          if (!name.startsWith('en')) {
            inner.next = statement;
            open.push(statement);
          }
        } else addFault(line, `E580: :${fullName(name)} without :${fullName(follows[name][0] ?? '')}`, body);
      }
    }
    if (open[0] && outermost) addFault(outermost.line, openers[outermost.name] ?? '', top);
    return top;
  }

  /** Reads one command, and leaves the reader at the `|` after it or at the line's end. */
  #statement(reader: Reader, line: Line): Statement | undefined {
    let isSilent = false;
    reader.take(/[ \t:]*/y);
    const from = reader.at;
    for (let word = reader.take(modifier); word; word = reader.take(modifier)) isSilent ||= word.includes('!');
    let name = '';
    let action: Action | undefined;
    try {
      if (!reader.endsCommand()) action = this.host.editor?.readCommand(reader, (word) => !!this.find(word));
      if (!action && !reader.endsCommand()) {
        const start = reader.at;
        const word = reader.take(/[A-Z][A-Za-z\d]*|vim9script|[a-zA-Z]*/y) ?? '';
        const bang = Boolean(reader.take(/!/y));
        const command = this.find(word);
        name = command?.[0] ?? '';
        if (command) action = command[1](reader.skipBlanks(), bang, line);
        else if (/^[A-Z]/.test(word)) {
          const argument = reader.next(/.*/sy) ?? '';
          action = (vim) => runUserCommand(vim, word, { bang, argument });
        } else fail(`E492: Not a command that a script can run here: ${reader.text.slice(start)}`);
        if (!reader.endsCommand()) fail(`E488: Trailing characters: ${reader.rest}`);
      }
    } catch (failure) {
      if (!(failure instanceof ScriptError || failure instanceof PatternError)) throw failure;
      action = () => fail(failure.message);
      // The blocks that the rest of the line closes still have to be closed.
      if (reader.take(/.*?(?=\|\s*(?:en|else))/sy) === undefined) reader.at = reader.text.length;
    }
    if (reader.char !== '|') reader.at = reader.text.length;
    const text = this.host.editor && !openers[name] && !follows[name] ? reader.text.slice(from) : undefined;
    return action && { name, line, text, isSilent, action, body: [] };
  }
}
