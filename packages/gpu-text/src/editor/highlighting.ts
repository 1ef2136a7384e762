import { defaultHighlightStyle, type HighlightStyle, highlightingFor, syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { type NodeType, Tree, type TreeBuffer } from '@lezer/common';
import { type Highlighter, highlightTree, type Tag, tags } from '@lezer/highlight';

/** Takes a stretch of text and its CSS classes. */
export type TokenSink = (from: number, to: number, classes: string) => void;

/** Drops what lies outside a range. `highlightTree` would step over every earlier block of the document. */
function prune(tree: Tree, from: number, to: number): Tree {
  if (from <= 0 && to >= tree.length) return tree;
  const children: (Tree | TreeBuffer)[] = [];
  const positions: number[] = [];
  for (let index = 0; index < tree.children.length; index++) {
    const child = tree.children[index] as Tree | TreeBuffer;
    const start = tree.positions[index] as number;
    if (start >= to) break;
    if (start + child.length <= from) continue;
    children.push(child instanceof Tree ? prune(child, from - start, to - start) : child);
    positions.push(start);
  }
  return new Tree(tree.type, children, positions, tree.length, tree.propValues);
}

/** Whether `update` may have changed which classes a tag gets. */
export function highlightersChanged({ state, startState, transactions }: ViewUpdate): boolean {
  return (
    transactions.some((transaction) => transaction.reconfigured) ||
    state.facet(EditorView.darkTheme) !== startState.facet(EditorView.darkTheme) ||
    state.facet(EditorView.styleModule) !== startState.facet(EditorView.styleModule)
  );
}

/** The classes that a layer's styles and the editor's other highlighters give to text, nested languages included. */
export class Highlighting {
  /** Whether the editor has a highlighter of its own. */
  readonly hostMakesSpans: boolean;
  /** The layer's styles in a state of their own, where CodeMirror applies their `scope` and `themeType`. */
  private readonly own: EditorState;
  private readonly byLanguage = new Map<NodeType, Highlighter>();
  private readonly emitted = new Set<string>();

  /** `host` is the state whose highlighters apply as well, if any do. */
  constructor(
    styles: readonly HighlightStyle[],
    dark: boolean,
    private readonly host?: EditorState,
  ) {
    this.hostMakesSpans = !!host && !!highlightingFor(host, [tags.keyword, tags.heading, tags.comment, tags.string]);
    const chosen = styles.length > 0 || this.hostMakesSpans ? styles : [defaultHighlightStyle];
    this.own = EditorState.create({
      extensions: [chosen.map((style) => syntaxHighlighting(style)), EditorView.darkTheme.of(dark)],
    });
  }

  /** Reports the highlighted stretches between `from` and `to`, in order. */
  tokens(tree: Tree, from: number, to: number, sink: TokenSink): void {
    const pruned = prune(tree, from, to);
    // A highlighter is not told which language a tag is from, so each language gets its own. The scout finds them.
    const scout: Highlighter = { style: () => null, scope: (top) => this.addLanguage(top) };
    let found: [number, number, string][];
    let languages: number;
    do {
      found = [];
      languages = this.byLanguage.size;
      const highlighters = [scout, ...this.byLanguage.values()];
      highlightTree(pruned, highlighters, (start, end, classes) => found.push([start, end, classes]), from, to);
    } while (languages !== this.byLanguage.size);
    for (const [start, end, classes] of found) sink(start, end, classes);
  }

  /** Whether every one of `classes` came from a highlighter. */
  emits(classes: Iterable<string>): boolean {
    const names = [...classes];
    return names.length > 0 && names.every((name) => this.emitted.has(name));
  }

  private addLanguage(top: NodeType): false {
    if (this.byLanguage.has(top)) return false;
    const known = new WeakMap<readonly Tag[], string>();
    const style = (nodeTags: readonly Tag[]): string => {
      let classes = known.get(nodeTags);
      if (classes === undefined) {
        const given = [this.own, this.host].map((state) => (state && highlightingFor(state, nodeTags, top)) ?? '');
        const names = new Set(given.join(' ').split(' ').filter(Boolean));
        for (const name of names) this.emitted.add(name);
        classes = [...names].join(' ');
        known.set(nodeTags, classes);
      }
      return classes;
    };
    this.byLanguage.set(top, { style, scope: (type) => type === top });
    return false;
  }
}
