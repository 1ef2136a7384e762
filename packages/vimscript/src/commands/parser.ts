import { PatternError } from '@markeys/patterns';
import { fail, ScriptError } from '../base/errors.ts';
import { isVim9, type Line, readLines } from '../base/lines.ts';
import { abbreviates, Reader } from '../base/reader.ts';
import type { Interpreter } from '../run/interpreter.ts';
import { blockCommands } from './blocks.ts';
import { builtInCommands } from './simple.ts';
import { runUserCommand } from './user-commands.ts';

/** How a statement leaves the block that it is in. */
export type Jump = 'break' | 'continue' | 'return' | 'finish';

/** What a command does when it is reached. */
export type Action = (vim: Interpreter, statement: Statement) => unknown;

/** Reads a command's argument up to its end, and gives what the command does. It must change nothing itself. */
export type CommandParser = (reader: Reader, bang: boolean, line: Line) => Action;

/** Commands by name, with the part that may be left out in brackets: `sy[ntax]`. */
export type CommandTable = Readonly<Record<string, CommandParser>>;

/** A parsed command. One that opens a block has its `body`, and the `next` part of the block, such as an `else`. */
export interface Statement {
  /** As in its table. */
  readonly name: string;
  readonly line: number;
  /** Whether `:silent!` hides its errors. */
  readonly isSilent: boolean;
  action: Action;
  readonly body: Statement[];
  next?: Statement;
}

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
const openers = ['if', 'for', 'wh[ile]', 'try', 'fu[nction]', 'def'];
const modifier = /(?:sil(?:ent?)?!?|\d*verbose|noautocmd|keep(?:jumps|patterns|alt|marks)|unsilent)(?![a-z])[ \t:]*/y;
const fullName = (name: string): string => name.replace(/[[\]]/g, '');

/** Parses scripts for one set of commands. */
export class ScriptParser {
  readonly #commands: [string, CommandParser][];
  readonly #byWord = new Map<string, [string, CommandParser] | undefined>();

  constructor(added: CommandTable) {
    this.#commands = Object.entries({ ...added, ...blockCommands, ...builtInCommands });
  }

  /** The command that a word names, if any. */
  find(word: string): [string, CommandParser] | undefined {
    if (!this.#byWord.has(word)) {
      const command = this.#commands.find(([name]) => abbreviates(word, name));
      this.#byWord.set(word, command);
    }
    return this.#byWord.get(word);
  }

  /** A script as a tree of statements. It never throws: what cannot be read fails when it is reached. */
  parse(script: string): Statement[] {
    const top: Statement[] = [];
    const open: Statement[] = [];
    const addFault = (line: number, message: string, into: Statement[]): number =>
      into.push({ name: '', line, isSilent: false, action: () => fail(message), body: [] });
    const inVim9 = isVim9(script);
    for (const line of readLines(script, inVim9)) {
      for (const reader = new Reader(line.text, inVim9 ? '#' : '"'); reader.char; reader.at++) {
        const statement = this.#statement(reader, line);
        if (!statement) continue;
        const { name } = statement;
        const inner = open.at(-1);
        const body = inner?.body ?? top;
        if (!follows[name]) {
          body.push(statement);
          if (openers.includes(name)) open.push(statement);
        } else if (inner && follows[name].includes(inner.name)) {
          open.pop();
          if (!name.startsWith('en')) {
            inner.next = statement;
            open.push(statement);
          }
        } else addFault(line.number, `E580: :${fullName(name)} has no block to belong to`, body);
      }
    }
    if (open[0]) addFault(open[0].line, `E171: This :${fullName(open[0].name)} is never closed`, top);
    return top;
  }

  /** Reads one command, and leaves the reader at the `|` after it or at the line's end. */
  #statement(reader: Reader, line: Line): Statement | undefined {
    let isSilent = false;
    reader.take(/[ \t:]*/y);
    for (let word = reader.take(modifier); word; word = reader.take(modifier)) isSilent ||= word.includes('!');
    let name = '';
    let action: Action | undefined;
    try {
      if (!reader.endsCommand()) {
        const start = reader.at;
        const word = reader.take(/[A-Z][A-Za-z\d]*|vim9script|[a-zA-Z]*/y) ?? '';
        const bang = Boolean(reader.take(/!/y));
        const command = this.find(word);
        name = command?.[0] ?? '';
        if (command) action = command[1](reader.skipBlanks(), bang, line);
        else if (/^[A-Z]/.test(word)) {
          const argument = reader.next(/.*/sy) ?? '';
          action = (vim) => runUserCommand(vim, word, bang, argument);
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
    return action && { name, line: line.number, isSilent, action, body: [] };
  }
}
