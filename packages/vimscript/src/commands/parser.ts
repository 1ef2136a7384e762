import { PatternError } from '@markeys/patterns';
import { fail, ScriptError } from '../base/errors.ts';
import { definesFunction, isVim9, type Line, readLines } from '../base/lines.ts';
import { abbreviates, Reader } from '../base/reader.ts';
import type { CommandParser, ScriptEditor, ScriptHost, Statement } from '../run/interpreter.ts';
import { setCommands } from './set.ts';

/** For each command that continues or closes a block: its error where it is out of place, and what it may follow. */
const follows: Readonly<Record<string, readonly [number, ...string[]]>> = {
  elseif: [582, 'if', 'elseif'],
  else: [581, 'if', 'elseif'],
  endif: [580, 'if', 'elseif', 'else'],
  endfor: [588, 'for', 'while'],
  endwhile: [588, 'while', 'for'],
  catch: [603, 'try', 'catch'],
  finally: [606, 'try', 'catch'],
  endtry: [602, 'try', 'catch', 'finally'],
  endfunction: [193, 'function'],
  enddef: [193, 'def'],
};
/** The errors for a part of a block that cannot come after another. */
const outOfOrder: Readonly<Record<string, string>> = {
  'else else': 'E583: Multiple :else',
  'else elseif': 'E584: :elseif after :else',
  'finally finally': 'E607: Multiple :finally',
  'finally catch': 'E604: :catch after :finally',
};

/** The commands that open a block, each with the error for one that is never closed. */
const openers: Readonly<Record<string, number>> = { if: 171, for: 170, while: 170, try: 600, function: 126, def: 1057 };
/** Those that are about windows and files change nothing here. */
const modifierNames =
  `sil[ent] uns[ilent] noa[utocmd] loc[kmarks] kee[pmarks] keepj[umps] keepp[atterns] keepa[lt] verb[ose] san[dbox]
  leg[acy] nos[wapfile] conf[irm] vert[ical] abo[veleft] bel[owright] bo[tright] to[pleft] lefta[bove] rightb[elow] hor[izontal] bro[wse] tab`.split(
    /\s+/,
  );
const fullName = (name: string): string => name.replace(/[[\]]/g, '');

function readModifiers(reader: Reader): string[] | undefined {
  let modifiers: string[] | undefined;
  for (;;) {
    const { at } = reader;
    const word = reader.take(/(?:\d*(?=verb))?[a-z]{2,}/y)?.replace(/^\d+/, '');
    const name = word && modifierNames.find((each) => each[0] === word[0] && abbreviates(word, each));
    if (!name) {
      reader.at = at;
      return modifiers;
    }
    modifiers = [...(modifiers ?? []), fullName(name) + ((word[1] === 'i' && reader.take(/!/y)) || '')];
    reader.take(/[ \t:]*/y);
  }
}

const faultAt = (line: Line, message: string): Statement => ({ name: '', line, action: () => fail(message), body: [] });

/** Parses scripts for one set of commands. */
export class ScriptParser {
  #commands: [string, CommandParser][] = [];
  #library: unknown = null;
  readonly #byWord = new Map<string, [string, CommandParser] | undefined>();

  constructor(private readonly host: ScriptHost) {}

  /** The command that a word names, if any. */
  find(word: string): [string, CommandParser] | undefined {
    const library = this.host.library();
    if (library !== this.#library) {
      [this.#library, this.#commands] = [
        library,
        Object.entries({ ...library?.commands, ...setCommands, ...this.host.commands }),
      ];
      this.#byWord.clear();
    }
    if (!this.#byWord.has(word)) {
      const command = this.#commands.find(([name]) => abbreviates(word, name));
      this.#byWord.set(word, command && [fullName(command[0]), command[1]]);
    }
    return this.#byWord.get(word);
  }

  commandNames(): string[] {
    this.find('if');
    return [...this.#commands.map(([name]) => name), ...modifierNames].map(fullName);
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
    for (const line of lines) {
      for (const reader = new Reader(line.text, comment); reader.char; reader.at++) {
        const statement = this.#statement(reader, line);
        if (!statement) continue;
        const { name } = statement;
        const inner = open.at(-1);
        const body = inner?.body ?? top;
        const [number, ...earlier] = follows[name] ?? [0, ''];
        if (!number) {
          body.push(statement);
          if (!inner) outermost = statement;
          if (name in openers) open.push(statement);
        } else if (inner && earlier.includes(inner.name)) {
          open.pop();
          inner.end = line;
          if (!name.startsWith('en')) {
            inner.next = statement;
            open.push(statement);
          }
        } else if (inner && outOfOrder[`${inner.name} ${name}`])
          (open.at(-2)?.body ?? top).push(faultAt(line, outOfOrder[`${inner.name} ${name}`] as string));
        else body.push(faultAt(line, `E${number}: :${name} without :${earlier[0]}`));
      }
    }
    if (open[0] && outermost) {
      const { name, line } = outermost;
      top.pop();
      if (name !== 'function') top.push(outermost);
      top.push({ ...faultAt(line, `E${openers[name]}: Missing :end${name}`), lacksEnd: true });
    }
    return top;
  }

  /** Reads one command, and leaves the reader at the `|` after it or at the line's end. */
  #statement(reader: Reader, line: Line): Statement | undefined {
    reader.take(/[ \t:]*/y);
    const from = reader.at;
    const modifiers = readModifiers(reader);
    let { name = '', action, range }: ReturnType<ScriptEditor['readCommand']> = {};
    try {
      if (this.host.editor && !reader.endsCommand())
        ({ name = '', action, range } = this.host.editor.readCommand(reader, (word) => !!this.find(word)));
      if (!action && !reader.endsCommand()) {
        const start = reader.at;
        const word = reader.take(/[A-Z][A-Za-z\d]*|vim9script|[a-zA-Z]*/y) ?? '';
        const bang = Boolean(reader.take(/!/y));
        const command = this.find(word);
        name = command?.[0] ?? '';
        if (name === 'function' && !definesFunction(reader.skipBlanks().rest)) name = '';
        if (range && name !== 'call') fail('E481: No range allowed');
        if (command) action = command[1](reader.skipBlanks(), bang, line);
        else if (/^[A-Z]/.test(word)) {
          const argument = reader.next(/.*/sy) ?? '';
          action = (vim) => vim.library.runUserCommand(vim, word, { bang, argument });
        } else fail(`E492: Not a command that a script can run here: ${reader.text.slice(start)}`);
        if (!reader.endsCommand()) fail(`E488: Trailing characters: ${reader.rest}`);
      }
    } catch (failure) {
      if (!(failure instanceof ScriptError || failure instanceof PatternError)) throw failure;
      action = () => fail(failure.message);
      // The blocks that the rest of the line closes still have to be closed.
      if (reader.take(/.*?(?=\|\s*(?:en|else|cat|fina))/sy) === undefined) reader.at = reader.text.length;
    }
    if (reader.char !== '|' && reader.char !== '\n') reader.at = reader.text.length;
    const isFrame = name in openers || name in follows;
    const text = this.host.editor && !isFrame ? reader.text.slice(from) : undefined;
    return action && { name, line, text, modifiers, range, action, body: [] };
  }
}
