import { defineLanguageFacet, Language, languageDataProp } from '@codemirror/language';
import { type Input, NodeType, Parser, type PartialParse, type TreeFragment } from '@lezer/common';
import type { Grammar } from '../lexer/grammar.ts';
import { headLength, type Syntax } from '../scripts/syntax.ts';
import { ChunkParse } from './parse.ts';
import { RangedText } from './ranged-text.ts';
import { type GroupNodes, groupNodes } from './styles.ts';

class SyntaxParser extends Parser {
  readonly #nodes = new WeakMap<Grammar, GroupNodes>();

  constructor(
    private readonly syntax: Syntax,
    private readonly top: NodeType,
    private readonly warn: (message: string) => void,
  ) {
    super();
  }

  createParse(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly { from: number; to: number }[],
  ): PartialParse {
    const { top, warn } = this;
    const text = new RangedText(input, ranges);
    const grammar = this.syntax.grammarFor(() => text.read(0, headLength), warn);
    const nodes = this.#nodes.get(grammar) ?? groupNodes(grammar);
    this.#nodes.set(grammar, nodes);
    return new ChunkParse({ grammar, nodes, top, warn }, text, fragments);
  }
}

/** The syntax behind each of our languages. */
export const syntaxOfLanguage = new WeakMap<Language, Syntax>();

/** A syntax as a CodeMirror language, whose tree has a node for each run, named after its group. */
export function languageOf(syntax: Syntax, name: string, warn: (message: string) => void): Language {
  const data = defineLanguageFacet();
  const top = NodeType.define({ id: 0, name: 'VimSyntax', top: true, props: [[languageDataProp, data]] });
  const language = new Language(data, new SyntaxParser(syntax, top, warn), [], name);
  syntaxOfLanguage.set(language, syntax);
  return language;
}
