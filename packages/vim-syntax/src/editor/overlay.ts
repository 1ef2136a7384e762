import {
  DocInput,
  defaultHighlightStyle,
  type HighlightStyle,
  highlightingFor,
  type Language,
} from '@codemirror/language';
import { type Extension, Prec, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { type ChangedRange, Tree, TreeFragment } from '@lezer/common';
import { highlightTree, type Tag } from '@lezer/highlight';

/** Milliseconds of lexing in one update or timer. */
const slice = 10;

/** Lexes beside the editor's own language, as far as the view reaches. */
class Overlay {
  decorations: DecorationSet = Decoration.none;
  #fragments: readonly TreeFragment[] = [];
  #tree = Tree.empty;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly language: Language,
    private readonly colors: HighlightStyle,
  ) {
    this.#work();
  }

  update({ changes, docChanged, viewportChanged, transactions }: ViewUpdate): void {
    if (docChanged) {
      const ranges: ChangedRange[] = [];
      changes.iterChangedRanges((fromA, toA, fromB, toB) => ranges.push({ fromA, toA, fromB, toB }));
      this.#fragments = TreeFragment.applyChanges(this.#fragments, ranges);
      this.#tree = Tree.empty;
      this.decorations = this.decorations.map(changes);
    }
    const isBehind = this.#tree.length < this.view.viewport.to;
    if (isBehind || docChanged || viewportChanged || transactions.some(({ reconfigured }) => reconfigured))
      this.#work();
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }

  #work(): void {
    const { state, viewport } = this.view;
    clearTimeout(this.#timer);
    if (this.#tree.length < viewport.to) {
      const parse = this.language.parser.startParse(new DocInput(state.doc), this.#fragments);
      const deadline = Date.now() + slice;
      parse.stopAt(viewport.to);
      let tree = parse.advance();
      for (; !tree; tree = parse.advance()) if (Date.now() > deadline) parse.stopAt(parse.parsedPos);
      this.#tree = tree;
      this.#fragments = TreeFragment.addTree(tree, this.#fragments, tree.length < state.doc.length);
    }
    if (this.#tree.length < viewport.to) this.#timer = setTimeout(() => this.view.dispatch({}));
    else this.#decorate();
  }

  #decorate(): void {
    const { state, visibleRanges } = this.view;
    const marks = new RangeSetBuilder<Decoration>();
    const style = (tags: readonly Tag[]): string | null =>
      [this.colors.style(tags), highlightingFor(state, tags) ?? defaultHighlightStyle.style(tags)].join(' ').trim() ||
      null;
    const add = (from: number, to: number, classes: string): void =>
      marks.add(from, to, Decoration.mark({ class: classes }));
    for (const { from, to } of visibleRanges) highlightTree(this.#tree, { style }, add, from, to);
    this.decorations = marks.finish();
  }
}

/** Marks what a language finds on top of the editor's own highlighting. `colors` has its explicit colours. */
export function overlay(language: Language, colors: HighlightStyle): Extension {
  return [
    // The highest precedence makes the innermost element, whose colour is the one that shows.
    Prec.highest(
      ViewPlugin.define((view) => new Overlay(view, language, colors), { decorations: (each) => each.decorations }),
    ),
    [colors, defaultHighlightStyle].map(({ module }) => (module ? EditorView.styleModule.of(module) : [])),
  ];
}
