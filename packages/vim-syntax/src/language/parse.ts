import { NodeType, type PartialParse, Tree, TreeBuffer, type TreeFragment } from '@lezer/common';
import type { Grammar } from '../lexer/grammar.ts';
import { initialState, Lexer, type LexerState, statesAgree } from '../lexer/lexer.ts';
import { lexerLimits } from '../lexer/limits.ts';
import type { RangedText } from './ranged-text.ts';
import type { GroupNodes } from './styles.ts';

/** What is known of some whole lines that were lexed together. Lengths are in the ranged text. */
interface Chunk {
  readonly grammar: Grammar;
  readonly before: LexerState;
  readonly after: LexerState;
  /** With the last line break, which at the end of the text is imagined. */
  readonly length: number;
  /** The lengths of the line before it and of its own last line, each with its break. */
  readonly lineBefore: number;
  readonly lastLine: number;
  /** How many characters from its start it depends on. The end of the text counts as one. */
  readonly reach: number;
  readonly seesEnd: boolean;
}

const chunks = new WeakMap<Tree, Chunk>();
/** A chunk ends with the line that brings it to this many characters, or steps of patterns. */
const chunkLength = 1024;
const chunkSteps = 300_000;
const longestBuffer = 0xffff;

/** What a parse needs of its language. */
export interface ParseSetup {
  readonly grammar: Grammar;
  readonly nodes: GroupNodes;
  readonly top: NodeType;
  readonly warn: (message: string) => void;
}

/** Lexes a text into a tree of chunks. It takes over each old chunk whose text and starting state are unchanged. */
export class ChunkParse implements PartialParse {
  stoppedAt: number | null = null;
  readonly #children: Tree[] = [];
  readonly #positions: number[] = [];
  #offset = 0;
  #lineBefore = 0;
  #state = initialState;
  #fragment = 0;
  #child = 0;

  constructor(
    private readonly setup: ParseSetup,
    private readonly text: RangedText,
    private readonly fragments: readonly TreeFragment[],
  ) {}

  get parsedPos(): number {
    return this.text.positionOf(Math.min(this.#offset, this.text.length));
  }

  stopAt(position: number): void {
    this.stoppedAt = position;
  }

  advance(): Tree | null {
    const { text } = this;
    const origin = text.positionOf(0);
    for (let hasLexed = false; this.#offset < text.length && this.parsedPos < (this.stoppedAt ?? Infinity); ) {
      if (hasLexed) return null;
      const old = this.#reusable();
      const tree = old ?? this.#lex();
      const { length, lastLine, after } = chunks.get(tree) as Chunk;
      this.#children.push(tree);
      this.#positions.push(this.parsedPos - origin);
      this.#offset += length;
      this.#lineBefore = lastLine;
      this.#state = after;
      hasLexed = !old;
    }
    return new Tree(this.setup.top, this.#children, this.#positions, this.parsedPos - origin);
  }

  /** The old chunk that starts at a position, with its fragment. Positions only ever go up. */
  #oldAt(position: number): [Tree, TreeFragment] | undefined {
    while ((this.fragments[this.#fragment]?.to ?? Infinity) <= position) {
      this.#fragment++;
      this.#child = 0;
    }
    const fragment = this.fragments[this.#fragment];
    if (!fragment || fragment.from > position) return undefined;
    const { children, positions } = fragment.tree;
    while ((positions[this.#child] ?? Infinity) < position + fragment.offset) this.#child++;
    return positions[this.#child] === position + fragment.offset
      ? [children[this.#child] as Tree, fragment]
      : undefined;
  }

  #reusable(): Tree | undefined {
    const { text } = this;
    const offset = this.#offset;
    const [tree, fragment] = this.#oldAt(this.parsedPos) ?? [];
    const chunk = tree && chunks.get(tree);
    if (!chunk || !fragment || chunk.grammar !== this.setup.grammar || chunk.lineBefore !== this.#lineBefore)
      return undefined;
    const reach = offset + chunk.reach;
    if (chunk.seesEnd ? reach !== text.length + 1 : reach > text.length) return undefined;
    const endOf = (end: number): number => text.positionOf(Math.min(end, text.length) - 1) + 1;
    const isUntouched = text.positionOf(offset - chunk.lineBefore) >= fragment.from && endOf(reach) <= fragment.to;
    const isAligned = endOf(offset + chunk.length) - this.parsedPos === tree.length;
    return isUntouched && isAligned && statesAgree(chunk.before, this.#state) ? tree : undefined;
  }

  #lex(): Tree {
    const { text } = this;
    const { grammar, warn } = this.setup;
    const offset = this.#offset;
    const lineBefore = this.#lineBefore;
    const shift = offset - lineBefore;
    const end = Math.min(text.length, text.lineEnd(offset + chunkLength) + lexerLimits.lookahead + 1);
    const endsFile = end === text.length;
    const read = text.read(shift, end);
    const window = endsFile && read.endsWith('\n') ? read : `${read}\n`;
    const lexer = new Lexer(grammar, window, warn, { position: lineBefore, state: this.#state, endsFile });
    let lastStart: number;
    do {
      lastStart = lexer.position;
      lexer.lexLine();
    } while (
      lexer.position < Math.min(window.length, lineBefore + chunkLength) &&
      lexer.steps < chunkSteps &&
      // Ending where an old chunk starts is what lets the parse fall in with the old one again.
      !this.#oldAt(text.positionOf(shift + lexer.position))
    );
    const tree = this.#treeOf(lexer, shift);
    // A pattern that has seen the last line break has also seen whether anything follows it.
    const seesEnd = endsFile && lexer.reach >= window.length - 1;
    chunks.set(tree, {
      grammar,
      before: this.#state,
      after: lexer.state,
      length: lexer.position - lineBefore,
      lineBefore,
      lastLine: lexer.position - lastStart,
      reach: (seesEnd ? text.length + 1 : Math.min(text.length, shift + lexer.reach + 2)) - offset,
      seesEnd,
    });
    return tree;
  }

  #treeOf({ runs, position }: Lexer, shift: number): Tree {
    const { text } = this;
    const { set, ids } = this.setup.nodes;
    const origin = this.parsedPos;
    const length = text.positionOf(Math.min(shift + position, text.length) - 1) + 1 - origin;
    const numbers: number[] = [];
    for (const { from, to, group } of runs) {
      const end = text.positionOf(shift + to - 1) + 1 - origin;
      if (end > longestBuffer) break;
      numbers.push(ids.get(group) as number, text.positionOf(shift + from) - origin, end, numbers.length + 4);
    }
    if (!numbers.length) return new Tree(NodeType.none, [], [], length);
    return new Tree(
      NodeType.none,
      [new TreeBuffer(Uint16Array.from(numbers), numbers.at(-2) as number, set)],
      [0],
      length,
    );
  }
}
