import { syntaxTree } from '@codemirror/language';
import type { Range } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import type { Highlighting } from '../editor/highlighting.ts';
import type { RenderedLine } from './rendered-lines.ts';

/** The class that gives a line's DOM text its colour back. */
export const DOM_LINE_CLASS = 'cm-gpuDomLine';

/** The lines that the DOM draws, and the decorations that highlight them as `syntaxHighlighting` would. */
export class DomLines {
  decorations: DecorationSet = Decoration.none;
  /** Whether the DOM draws every line. */
  all = false;
  private starts = new Set<number>();
  private decoratedTo = 0;
  private readonly lineDecoration = Decoration.line({ class: DOM_LINE_CLASS });
  private readonly marks = new Map<string, Decoration>();

  constructor(private readonly view: EditorView) {}

  /** Whether the DOM draws the line that starts at `from`. */
  has(from: number): boolean {
    return this.all || this.starts.has(from);
  }

  /** Gives each of `lines` to the DOM or takes it back. Returns whether anything changed. */
  assign(lines: readonly Pick<RenderedLine, 'from'>[], toDom: (from: number) => boolean): boolean {
    let changed = false;
    for (const { from } of lines) {
      if (toDom(from) === this.starts.has(from)) continue;
      changed = true;
      if (!this.starts.delete(from)) this.starts.add(from);
    }
    return changed;
  }

  /** Follows an update of the view. */
  update(update: ViewUpdate, highlighting: Highlighting, restyled: boolean): void {
    if (!this.all && this.starts.size === 0) return;
    const { changes, state, view } = update;
    const tree = syntaxTree(state);
    const reshaped = update.docChanged || update.viewportChanged;
    if (reshaped) {
      const mapped = [...this.starts].map((from) => state.doc.lineAt(changes.mapPos(from)).from);
      this.starts = new Set(mapped.filter((from) => from >= view.viewport.from && from <= view.viewport.to));
      this.decoratedTo = changes.mapPos(this.decoratedTo, 1);
    }
    // While the parser catches up after an edit, the old colours are better than none.
    const parserLags = tree.length < view.viewport.to && this.decoratedTo >= view.viewport.to;
    if (this.all && update.docChanged && parserLags && !restyled) this.decorations = this.decorations.map(changes);
    else if (reshaped || restyled || tree !== syntaxTree(update.startState)) this.decorate(highlighting);
  }

  /** Builds the decorations anew. */
  decorate(highlighting: Highlighting): void {
    const { view } = this;
    const ranges: Range<Decoration>[] = [];
    const blocks = this.all ? [] : view.viewportLineBlocks.filter((block) => this.starts.has(block.from));
    for (const block of blocks) ranges.push(this.lineDecoration.range(block.from));
    for (const { from, to } of this.all ? [view.viewport] : blocks) {
      for (const visible of view.visibleRanges) {
        const [start, end] = [Math.max(from, visible.from), Math.min(to, visible.to)];
        if (start >= end) continue;
        highlighting.tokens(syntaxTree(view.state), start, end, (tokenFrom, tokenTo, classes) => {
          ranges.push(this.markFor(classes).range(tokenFrom, tokenTo));
        });
      }
    }
    this.decorations = Decoration.set(ranges, true);
    this.decoratedTo = view.viewport.to;
  }

  private markFor(classes: string): Decoration {
    const mark = this.marks.get(classes) ?? Decoration.mark({ class: classes });
    this.marks.set(classes, mark);
    return mark;
  }
}
