// An editor that the GPU tests and benchmarks set up in many ways, through `window.gpu`.
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import * as language from '@codemirror/language';
import * as search from '@codemirror/search';
import * as state from '@codemirror/state';
import * as views from '@codemirror/view';
import { Tag, tags } from '@lezer/highlight';
import { emacs } from '@replit/codemirror-emacs';
import { showMinimap } from '@replit/codemirror-minimap';
import { vim } from '@replit/codemirror-vim';
import { basicSetup, minimalSetup } from 'codemirror';
import * as layer from 'markeys/gpu';

const { EditorView, Decoration, WidgetType } = views;
const { HighlightStyle, StreamLanguage, defaultHighlightStyle, syntaxHighlighting } = language;

const styles = {
  default: defaultHighlightStyle,
  vivid: HighlightStyle.define([
    { tag: tags.heading, color: '#d00000', fontWeight: 'bold' },
    { tag: tags.strong, color: 'var(--strong, #0040e0)', fontWeight: 'bold' },
    { tag: tags.emphasis, color: 'oklch(0.55 0.2 145)', fontStyle: 'italic' },
    { tag: tags.strikethrough, textDecoration: 'line-through' },
    // The gaps round descenders differ by a pixel or two at high ratios. The default style tests them at a ratio of 1.
    { tag: tags.link, color: '#a000c0', textDecoration: 'underline', textDecorationSkipInk: 'none' },
    { tag: tags.monospace, backgroundColor: '#ffe080' },
    { tag: tags.keyword, color: '#e06000' },
  ]),
  largeHeadings: HighlightStyle.define([{ tag: tags.heading, fontSize: '1.6em', color: '#d00000' }]),
};

// A fence language that brings a tag and a colour of its own, as a Vim syntax file may.
const shout = Tag.define();
const toy = StreamLanguage.define({
  token: (stream) => (stream.match(/[A-Z]+/) ? 'shout' : stream.match('let') ? 'keyword' : stream.next() && null),
  tokenTable: { shout },
});
const toyStyle = HighlightStyle.define([{ tag: shout, color: '#ffffff', background: '#008080' }], { scope: toy });

class Badge extends WidgetType {
  toDOM() {
    return Object.assign(document.createElement('span'), { textContent: '[badge]' });
  }
}

const onWord = (word, decorate) =>
  EditorView.decorations.compute(['doc'], ({ doc }) =>
    Decoration.set([...doc.toString().matchAll(new RegExp(word, 'g'))].map(({ index }) => decorate(index))),
  );

const extras = {
  basicSetup,
  minimalSetup,
  wrap: EditorView.lineWrapping,
  gutters: views.lineNumbers(),
  vim: [vim(), views.drawSelection({ cursorBlinkRate: 0 })],
  emacs: [emacs(), views.drawSelection({ cursorBlinkRate: 0 })],
  overview: layer.gpuOverview(),
  minimap: showMinimap.of({ create: () => ({ dom: document.createElement('div') }) }),
  hostStyle: syntaxHighlighting(defaultHighlightStyle),
  toyStyle: syntaxHighlighting(toyStyle),
  dark: EditorView.theme({ '&': { color: '#e0e0e0', background: '#181820' } }, { dark: true }),
  hostColor: onWord('painted', (at) => Decoration.mark({ attributes: { style: 'color: #f0f' } }).range(at, at + 7)),
  widget: onWord('widget', (at) => Decoration.widget({ widget: new Badge() }).range(at)),
  blockWidget: onWord('block', (at) => Decoration.widget({ widget: new Badge(), block: true, side: -1 }).range(at)),
};

const renderers = {
  gpu: (style) => layer.gpuText({ style }),
  faster: (style) => layer.gpuText({ style, when: 'faster' }),
  dom: syntaxHighlighting,
  plain: () => [],
};
const settings = new state.Compartment();
const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const extensionsFor = ({ renderer = 'gpu', style = 'vivid', use = [] }) => [
  use.map((name) => extras[name]),
  renderers[renderer](styles[style]),
];

document.head.appendChild(document.createElement('style')).textContent = `
  body { margin: 0 }
  .cm-editor { height: var(--height, 100vh); font-size: var(--size, 14px); outline: none !important }
  .cm-editor .cm-scroller { font-family: var(--font, 'DejaVu Sans Mono', monospace) }
  .cm-cursorLayer { animation: none !important }`;

const gpu = {
  ...layer,
  ...language,
  ...search,
  ...state,
  ...views,
  frame,
  view: undefined,
  create: (options) =>
    new EditorView({
      doc: options.doc,
      parent: document.body,
      extensions: [
        markdown({ base: markdownLanguage, codeLanguages: (name) => (name === 'toy' ? toy : null) }),
        settings.of(extensionsFor(options)),
      ],
    }),
  async open(options) {
    gpu.view?.destroy();
    gpu.view = gpu.create(options);
    await gpu.settle();
  },
  async configure(options) {
    gpu.view.dispatch({ effects: settings.reconfigure(extensionsFor(options)) });
    await gpu.settle();
  },
  /** Waits until the viewport is parsed, measured and drawn. */
  async settle() {
    await frame();
    language.forceParsing(gpu.view, gpu.view.viewport.to, 30_000);
    await frame();
    await frame();
  },
};
window.gpu = gpu;
