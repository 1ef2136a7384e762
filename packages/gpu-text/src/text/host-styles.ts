import type { EditorView } from '@codemirror/view';
import { hasGeneratedContent } from '../drawing/palette.ts';
import { describeStyle, effectProperties, withProbeLine } from '../drawing/probe.ts';

const paintProperties = effectProperties.concat(
  ['color', 'text-decoration-line', 'direction'],
  ['font-family', 'font-size', 'font-style', 'font-weight'],
);
const VERDICT_LIMIT = 500;

/** Tells the decorations that leave text as it is, such as a search match's background, from those that restyle it. */
export class HostStyles {
  private readonly verdicts = new Map<string, boolean>();
  private readonly plainLine: string;
  private readonly plainLineIsDrawable: boolean;

  constructor(view: EditorView) {
    [this.plainLine, this.plainLineIsDrawable] = withProbeLine(view, (line) => {
      const untouched = line.appendChild(line.ownerDocument.createElement('span'));
      untouched.style.all = 'initial';
      const [style, initial] = [getComputedStyle(line), getComputedStyle(untouched)];
      const effects = [...effectProperties, 'text-decoration-line'];
      return [describeStyle(style, paintProperties), describeStyle(style, effects) === describeStyle(initial, effects)];
    });
  }

  /** Whether text in `element`, a line or a mark in one, is painted like the text around it. */
  leavesTextAlone(element: Element): boolean {
    const key = contextOf(element);
    let verdict = this.verdicts.get(key);
    if (verdict === undefined) {
      const around = isLine(element)
        ? this.plainLine
        : describeStyle(getComputedStyle(element.parentElement as Element), paintProperties);
      const style = getComputedStyle(element);
      verdict =
        this.plainLineIsDrawable &&
        style.visibility === 'visible' &&
        describeStyle(style, paintProperties) === around &&
        !hasGeneratedContent(element);
      if (this.verdicts.size === VERDICT_LIMIT) this.verdicts.clear();
      this.verdicts.set(key, verdict);
    }
    return verdict;
  }
}

/** Whether `node` is one of CodeMirror's lines. */
export function isLine(node: Node | null | undefined): boolean {
  return node?.nodeType === Node.ELEMENT_NODE && (node as Element).classList.contains('cm-line');
}

/** What a CSS selector could tell `element` by, up to its line. */
function contextOf(element: Element): string {
  const names = element.getAttributeNames();
  if (names.length === 1 && isLine(element)) return element.className;
  const attributes = names.map((name) => `${name}=${element.getAttribute(name)}`);
  return `${isLine(element) ? '' : contextOf(element.parentElement as Element)}>${element.tagName} ${attributes}`;
}
