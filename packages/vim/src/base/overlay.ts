import type { Range } from '@codemirror/state';
import { Decoration, WidgetType } from '@codemirror/view';

class TextWidget extends WidgetType {
  constructor(
    readonly text: string,
    readonly className: string,
  ) {
    super();
  }

  override eq(other: TextWidget): boolean {
    return other.text === this.text && other.className === this.className;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { textContent: this.text, className: this.className });
  }
}

/** Shows a text in place of part of a line. */
export function shownInstead(from: number, to: number, text: string, className: string): Range<Decoration> {
  const widget = new TextWidget(text, className);
  return from < to ? Decoration.replace({ widget }).range(from, to) : Decoration.widget({ widget }).range(from);
}
