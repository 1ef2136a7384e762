import { Direction, type EditorView } from '@codemirror/view';
import { type Environment, windowOf } from '../editor/environment.ts';

/** Why the DOM draws all the text. */
export type GpuFallbackReason =
  | 'not-installed'
  | 'not-shown'
  | 'not-faster'
  | 'no-webgl2'
  | 'context-lost'
  | 'proportional-font'
  | 'font-features'
  | 'forced-colors'
  | 'printing'
  | 'right-to-left'
  | 'scaled'
  | 'too-large'
  | 'error';

/** What about the page or the editor's place in it rules the canvas out, if anything. */
export function pageObstacle(view: EditorView, environment: Environment): GpuFallbackReason | undefined {
  if (environment.printing) return 'printing';
  if (environment.forcedColors) return 'forced-colors';
  if (view.textDirection === Direction.RTL) return 'right-to-left';
  // A transform or a pinch stretches the canvas's pixels, whereas the DOM is drawn again, sharp.
  const pinch = windowOf(view).visualViewport?.scale ?? 1;
  return view.scaleX !== 1 || view.scaleY !== 1 || pinch > 1.01 ? 'scaled' : undefined;
}
