import { syntaxHighlighting } from '@codemirror/language';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { type GpuTextOptions, onlyWhenFaster, styleExtension, textStyles } from '../editor/options.ts';
import { DOM_LINE_CLASS } from './dom-lines.ts';
import { TextLayer } from './layer.ts';

/** The view plugin behind `gpuText`. */
export const textPlugin: ViewPlugin<TextLayer> = ViewPlugin.fromClass(TextLayer, {
  decorations: (layer) => layer.domLines.decorations,
  provide: (plugin) =>
    EditorView.contentAttributes.of((view) =>
      view.plugin(plugin)?.domLines.all === false ? { class: 'cm-gpuText' } : null,
    ),
  eventObservers: {
    scroll() {
      this.scrolled();
    },
    compositionstart() {
      this.compositionStarting();
    },
    compositionend() {
      this.invalidate();
    },
  },
});

const theme = EditorView.baseTheme({
  // The fill, not the colour: carets and block cursors take theirs from `color`.
  [`.cm-gpuText > .cm-line:not(.${DOM_LINE_CLASS})`]: { '-webkit-text-fill-color': 'transparent' },
  '.cm-gpuCanvas': {
    display: 'none',
    position: 'absolute',
    maxWidth: 'none',
    imageRendering: 'pixelated',
    pointerEvents: 'none',
  },
  '.cm-gpuText ~ .cm-gpuCanvas': { display: 'block' },
});

// A highlighter that styles nothing retires the fallback in `basicSetup`, whose spans would fill the DOM again.
const noFallback = syntaxHighlighting({ style: () => null, scope: () => false });

/**
 * Draws the editor's text, highlighted, with WebGL2. Use it in place of `syntaxHighlighting(style)`.
 * The DOM keeps the text for input, selection and screen readers, and draws whatever the GPU cannot draw exactly.
 */
export function gpuText(options: GpuTextOptions = {}): Extension {
  const styles = styleExtension('gpuText', options, textStyles);
  const { when = 'always' } = options;
  if (when !== 'always' && when !== 'faster') throw new RangeError('gpuText: "when" must be "always" or "faster".');
  // High precedence nests highlight spans inside other marks, as `syntaxHighlighting` does.
  return [styles, onlyWhenFaster.of(when === 'faster'), Prec.high(textPlugin), noFallback, theme];
}
