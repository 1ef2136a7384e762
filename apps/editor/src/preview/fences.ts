import { highlightCode, tagHighlighter } from '@lezer/highlight';
import { highlightStyles } from '../syntax/highlight-styles.ts';
import { languages } from '../syntax/languages.ts';

/** A longer fence is left plain: it is parsed all at once. */
const lengthLimit = 50_000;

const { light, dark } = highlightStyles;
/** Its classes are places in the styles' lists. */
const highlighter = tagHighlighter(light.specs.map(({ tag }, index) => ({ tag, class: String(index) })));

function coloured(text: string, classes: string): HTMLElement {
  const span = Object.assign(document.createElement('span'), { textContent: text });
  for (const index of classes.split(' ').map(Number)) {
    const { tag: _, color, ...rest } = light.specs[index] ?? { tag: [] };
    Object.assign(span.style, rest, color && { color: `light-dark(${color}, ${dark.specs[index]?.color})` });
  }
  return span;
}

/** Colours a fence as the editor does. */
export async function colourFence(code: HTMLElement, name: string): Promise<void> {
  const text = code.textContent;
  const description = name && text.length <= lengthLimit && languages.value.ofFence(name);
  if (!description) return;
  const tree = (await description.load()).language.parser.parse(text);
  const pieces = new DocumentFragment();
  const put = (piece: string, classes: string): void => pieces.append(classes ? coloured(piece, classes) : piece);
  highlightCode(text, tree, highlighter, put, () => pieces.append('\n'));
  code.replaceChildren(pieces);
}
