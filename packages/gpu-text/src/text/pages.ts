import { TexelBuffer } from '../drawing/texel-buffer.ts';

/** Texels in a page. */
export const PAGE_SIZE = 64;

/** The most pages in use at once: a mebibyte. */
export const PAGE_LIMIT = 4096;

/** The text texture. A line owns whole pages, anywhere in it, so an edit never moves another line's texels. */
export class TextPages<Owner> {
  /** One texel a character. */
  readonly buffer: TexelBuffer = new TexelBuffer(1);
  private readonly owned = new Map<Owner, number[]>();
  private readonly free: number[] = [];
  private created = 0;

  /** Stores a line's texels. Returns its pages in order, or null if there are too few left. */
  store(owner: Owner, texels: Uint32Array): readonly number[] | null {
    const pages = this.owned.get(owner) ?? [];
    const needed = Math.ceil(texels.length / PAGE_SIZE);
    if (needed > pages.length + this.free.length + PAGE_LIMIT - this.created) return null;
    while (pages.length > needed) this.free.push(pages.pop() as number);
    while (pages.length < needed) pages.push(this.free.pop() ?? this.created++);
    for (let index = 0; index < needed; index++) {
      const part = needed === 1 ? texels : texels.subarray(index * PAGE_SIZE, (index + 1) * PAGE_SIZE);
      this.buffer.write((pages[index] as number) * PAGE_SIZE, part);
    }
    this.owned.set(owner, pages);
    return pages;
  }

  /** Takes back the pages of every line but those in `keep`. */
  retain(keep: { has(owner: Owner): boolean }): void {
    for (const [owner, pages] of this.owned) {
      if (keep.has(owner)) continue;
      this.free.push(...pages);
      this.owned.delete(owner);
    }
  }
}
