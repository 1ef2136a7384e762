// For `when: 'faster'`. Costs are estimated, not timed: a clock's noise would make the choice waver.
import { syntaxTree } from '@codemirror/language';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { windowOf } from '../editor/environment.ts';
import type { Highlighting } from '../editor/highlighting.ts';

/** Milliseconds by the clock with software WebGL, from the benchmark. A real GPU is not known to cost more. */
const costs = { span: 0.035, character: 0.003, pixel: 18e-6, frame: 15 };
const SAMPLE_LENGTH = 3000;
/** A keystroke, as a share of the cost of drawing all that is in view. */
const KEYSTROKE = 0.1;

/** Chooses between two ways by what each has lost to the other. Every change of mind takes more evidence than the last. */
export class Choice {
  gpuWins = false;
  private loss = 0;
  private patience = 0.4;

  /** `advantage` is what the GPU saves, over what it costs, and `share` how much of a view was drawn. */
  weigh(advantage: number, share: number): void {
    this.loss = Math.max(0, this.loss + share * (this.gpuWins ? -advantage : advantage));
    if (this.loss < this.patience) return;
    this.gpuWins = !this.gpuWins;
    this.loss = 0;
    this.patience *= 8;
  }
}

/** Tells whether the GPU is faster than the DOM on the text that an editor has been showing. */
export class Payoff {
  private choice = new Choice();
  /** How much of a view has been drawn since the last weighing. */
  private drawn = 1;
  private seen = { from: 0, to: 0 };

  constructor(private readonly view: EditorView) {}

  /** Notes what an update makes the editor draw. */
  update({ changes, docChanged, state, startState, view: { viewport } }: ViewUpdate): void {
    let kept = 0;
    changes.iterGaps((_from, _to, length) => {
      kept += length;
    });
    if (docChanged && kept * 2 < Math.max(state.doc.length, startState.doc.length)) {
      // Another document, to which nothing that was learnt applies.
      this.choice = new Choice();
      this.drawn = 1;
    }
    const [from, to] = [changes.mapPos(this.seen.from), changes.mapPos(this.seen.to, 1)];
    const old = Math.max(0, Math.min(to, viewport.to) - Math.max(from, viewport.from));
    this.drawn += (docChanged ? KEYSTROKE : 0) + 1 - (old + 1) / (viewport.to - viewport.from + 1);
    this.seen = viewport;
  }

  /** Weighs what was drawn, as soon as it is parsed, and gives the choice. */
  gpuWins(highlighting: Highlighting): boolean {
    const advantage = this.drawn > 0 ? this.advantage(highlighting) : undefined;
    if (advantage !== undefined) {
      this.choice.weigh(advantage, Math.min(1, this.drawn));
      this.drawn = 0;
      this.seen = this.view.viewport;
    }
    // The spans of a highlighter that the host has added are made either way.
    return this.choice.gpuWins && !highlighting.hostMakesSpans;
  }

  private advantage(highlighting: Highlighting): number | undefined {
    const { view } = this;
    const { viewport, viewportLineBlocks: blocks } = view;
    const tree = syntaxTree(view.state);
    const middle = Math.min(tree.length, (viewport.from + viewport.to) >> 1);
    const from = Math.max(viewport.from, middle - SAMPLE_LENGTH / 2);
    const to = Math.min(viewport.to, tree.length, from + SAMPLE_LENGTH);
    if (to - from < Math.min(SAMPLE_LENGTH / 2, viewport.to - viewport.from) || to === from) return undefined;
    let spans = 0;
    highlighting.tokens(tree, from, to, () => spans++);
    const characters = view.visibleRanges.reduce((sum, range) => sum + range.to - range.from, 0);
    const { devicePixelRatio, innerWidth } = windowOf(view);
    const height = (blocks.at(-1)?.bottom ?? 0) - (blocks[0]?.top ?? 0);
    const pixels = height * Math.min(innerWidth, view.scrollDOM.clientWidth) * devicePixelRatio ** 2;
    const onGpu = costs.frame + pixels * costs.pixel + characters * costs.character;
    return ((spans / (to - from)) * characters * costs.span) / onGpu - 1;
  }
}
