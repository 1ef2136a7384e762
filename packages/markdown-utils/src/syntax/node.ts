import type { Span } from '@markeys/text-edits';

/** A node of the syntax tree. The names are those of `@lezer/markdown`. */
export abstract class MarkdownNode implements Span {
  abstract readonly name: string;
  abstract readonly from: number;
  abstract readonly to: number;
  abstract readonly parent: MarkdownNode | undefined;
  abstract readonly children: readonly MarkdownNode[];

  /** The children that overlap or touch a span. */
  childrenIn({ from, to }: Span): readonly MarkdownNode[] {
    return this.children.filter((child) => child.from <= to && child.to >= from);
  }

  /** The children of a name. */
  childrenNamed(name: string): MarkdownNode[] {
    return this.children.filter((child) => child.name === name);
  }
}

/** A node that is no block: a marker, inline markup, or a table's row or cell. */
export class InnerNode extends MarkdownNode {
  children: readonly MarkdownNode[] = [];

  constructor(
    readonly name: string,
    readonly from: number,
    readonly to: number,
    readonly parent: MarkdownNode,
  ) {
    super();
  }
}
