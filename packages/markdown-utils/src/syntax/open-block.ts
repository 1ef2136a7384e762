/**
 * A block that a line leaves open, with those round it: all that the next line needs to know of the text above. It has
 * no position and equal ones are the same object, so what is known of a stretch of text outlives edits above it.
 */
export class OpenBlock {
  /** The blocks from the document down to this one. A block's index is its depth. */
  readonly path: readonly OpenBlock[];
  readonly #inner: Record<string, Map<string | number, OpenBlock>> = {};

  constructor(
    readonly name: string,
    /** A list's kind of marker, an item's indentation, or what a leaf block waits for. */
    readonly detail: string | number,
    readonly parent?: OpenBlock,
  ) {
    this.path = [...(parent?.path ?? []), this];
  }

  /** The document's is 0. */
  get depth(): number {
    return this.path.length - 1;
  }

  /** A block in this one. */
  child(name: string, detail: string | number = ''): OpenBlock {
    this.#inner[name] ??= new Map();
    const known = this.#inner[name];
    return known.get(detail) ?? (known.set(detail, new OpenBlock(name, detail, this)).get(detail) as OpenBlock);
  }

  /** This block in another state. */
  with(detail: string | number, name = this.name): OpenBlock {
    return (this.parent as OpenBlock).child(name, detail);
  }
}
