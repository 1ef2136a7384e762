import { defaultHighlightStyle, type HighlightStyle } from '@codemirror/language';
import { type Extension, Facet } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** The options of `gpuText` and `gpuOverview`. */
export interface GpuOptions {
  /** The highlighting to draw. Without it: the editor's own, or else `defaultHighlightStyle`. */
  style?: HighlightStyle;
}

/** The options of `gpuText`. */
export interface GpuTextOptions extends GpuOptions {
  /** With `faster`, the DOM draws unless the text has so much markup that the GPU is faster. The default is `always`. */
  when?: 'always' | 'faster';
}

/** Whether each `gpuText` of an editor is only for where it is faster. */
export const onlyWhenFaster: Facet<boolean, boolean> = Facet.define({ combine: (all) => all.every(Boolean) });

/** The styles given to `gpuText`. Like those given to `syntaxHighlighting`, they add up. */
export const textStyles: Facet<HighlightStyle> = Facet.define();

/** The styles given to `gpuOverview`. */
export const overviewStyles: Facet<HighlightStyle> = Facet.define();

/** Checks `options` on behalf of `caller`, puts their style in `facet` and mounts its CSS. */
export function styleExtension(caller: string, options: GpuOptions, facet: Facet<HighlightStyle>): Extension {
  if (typeof options !== 'object' || options === null || 'specs' in options) {
    throw new TypeError(`${caller} takes an options object, as in ${caller}({ style }).`);
  }
  const { style } = options;
  if (style !== undefined && typeof style?.style !== 'function') {
    throw new TypeError(`${caller}: "style" must be a HighlightStyle, as made by HighlightStyle.define.`);
  }
  const { module } = style ?? defaultHighlightStyle;
  return [style ? facet.of(style) : [], module ? EditorView.styleModule.of(module) : []];
}
