import type { Text } from '@codemirror/state';
import type { Grammar } from '../lexer/grammar.ts';
import { initialState, Lexer, type LexerState } from '../lexer/lexer.ts';
import { lexerLimits } from '../lexer/limits.ts';
import { headLength, type Syntax } from '../scripts/syntax.ts';

/** The groups from an offset in a line on: those of the items that are open, the outermost first, and the one that shows. */
export interface Groups {
  readonly offset: number;
  readonly stack: readonly string[];
  readonly shown: string;
}

/** Answers `synID()` and `synstack()` on a text that is being edited, lexing only as far as is asked. */
export class GroupFinder {
  #lines: { groups: Groups[]; after: LexerState }[] = [];
  #doc: Text | undefined;
  #grammar: Grammar | undefined;

  constructor(readonly syntax: Syntax) {}

  /** Notes that `before` has become `after`, with no change above a line. */
  follow(before: Text, after: Text, firstLine: number): void {
    this.#lines.splice(before === this.#doc ? firstLine - 1 : 0);
    this.#doc = after;
  }

  /** The groups at a position, if there are any. `onLine` hears of each line that has to be lexed. */
  at(doc: Text, pos: number, onLine: () => void): Groups | undefined {
    if (doc !== this.#doc) this.follow(doc, doc, 1);
    if (!this.#lines.length)
      this.#grammar = this.syntax.grammarFor(
        () => doc.sliceString(0, headLength),
        () => {},
      );
    const { number, from } = doc.lineAt(pos);
    while (this.#lines.length < number) {
      onLine();
      this.#lexLine(doc, this.#grammar as Grammar);
    }
    return this.#lines[number - 1]?.groups.findLast(({ offset }) => offset <= pos - from);
  }

  /** The group whose colours a group has, by its links. */
  linked(name: string): string {
    const { groups } = (this.#grammar ?? this.syntax.base.grammar).source;
    let group = groups.get(name.toLowerCase());
    for (let links = 0; links < 100 && group?.link; links++) group = groups.get(group.link);
    return group?.name ?? name;
  }

  #lexLine(doc: Text, grammar: Grammar): void {
    const line = doc.line(this.#lines.length + 1);
    const start = doc.line(Math.max(1, line.number - 1)).from;
    const end = Math.min(doc.length, line.to + lexerLimits.lookahead);
    const [position, state] = [line.from - start, this.#lines.at(-1)?.after ?? initialState];
    const lexer = new Lexer(grammar, `${doc.sliceString(start, end)}\n`, () => {}, {
      position,
      state,
      endsFile: end === doc.length,
    });
    const nameOf = (key: string): string => grammar.source.groups.get(key)?.name ?? key;
    const groups: Groups[] = [];
    lexer.watcher = (at, frames, shown) => {
      const stack = frames.map(({ isDelimiter, group, rule }) => nameOf(isDelimiter ? group : rule.item.group));
      groups.push({ offset: at - position, stack, shown: nameOf(shown) });
    };
    lexer.lexLine();
    this.#lines.push({ groups, after: lexer.state });
  }
}
