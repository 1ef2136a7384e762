import type { Chunk } from './render.ts';
import { idPrefix, sanitise } from './sanitise.ts';

interface Part {
  chunk: Chunk;
  readonly element: HTMLElement;
  filled: boolean;
  enriched?: Promise<unknown>;
}

/** Up to this many chunks are all in the page, where find-in-page can reach them. Beyond, only those near the view. */
const eagerChunks = 150;

/** Shows rendered chunks in a scrolling element, touching only those that changed. */
export class PreviewPane {
  private parts: Part[] = [];
  private readonly nearView: IntersectionObserver;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly body: HTMLElement,
    private readonly enrich: (part: HTMLElement) => Promise<unknown>,
  ) {
    const fillSeen = (entries: IntersectionObserverEntry[]): void => {
      const seen = new Set(entries.filter((entry) => entry.isIntersecting).map((entry) => entry.target));
      for (const part of this.parts) if (seen.has(part.element)) this.fill(part);
    };
    this.nearView = new IntersectionObserver(fillSeen, { root: scroller, rootMargin: '100% 0px' });
  }

  /** Shows a new rendering. */
  update(chunks: readonly Chunk[]): void {
    const old = this.parts;
    const limit = Math.min(old.length, chunks.length);
    let [head, tail] = [0, 0];
    while (head < limit && old[head]?.chunk.html === chunks[head]?.html) head++;
    while (tail < limit - head && old.at(-1 - tail)?.chunk.html === chunks.at(-1 - tail)?.html) tail++;
    const added = chunks
      .slice(head, chunks.length - tail)
      .map((chunk) => ({ chunk, element: document.createElement('div'), filled: false }));
    for (const { element } of old.slice(head, old.length - tail)) {
      this.nearView.unobserve(element);
      element.remove();
    }
    for (const part of added) {
      this.body.insertBefore(part.element, old[old.length - tail]?.element ?? null);
      part.element.style.minHeight = `${part.chunk.lines * 1.2}em`;
      if (chunks.length <= eagerChunks) this.insert(part);
      this.nearView.observe(part.element);
    }
    this.parts = [...old.slice(0, head), ...added, ...old.slice(old.length - tail)];
    for (const [index, part] of this.parts.entries()) part.chunk = chunks[index] as Chunk;
    this.enrichNext();
  }

  /** Draws everything anew, since what it refers to has changed. */
  redraw(): void {
    const [chunks, top] = [this.parts.map(({ chunk }) => chunk), this.scroller.scrollTop];
    this.update([]);
    this.update(chunks);
    this.scroller.scrollTop = top;
  }

  /** Puts the whole document in the page. Resolves once its formulas, diagrams and images are there too. */
  async fillAll(): Promise<void> {
    for (const part of this.parts) this.fill(part);
    await Promise.all(this.parts.map(({ enriched }) => enriched));
    const images = [...this.body.querySelectorAll('img')];
    await Promise.allSettled(images.map((image) => Object.assign(image, { loading: 'eager' }).decode()));
  }

  /** The line of the source, counted from 0, that a task's box is on. */
  lineOf(box: HTMLElement): number {
    return (
      (this.parts.find(({ element }) => element.contains(box))?.chunk.line ?? Number.NaN) + Number(box.dataset.task)
    );
  }

  /** Scrolls so that a line of the source, counted from 0 and with its fraction, is at the top. */
  scrollToLine(line: number): void {
    const part = this.parts.findLast(({ chunk }) => chunk.line <= line);
    if (!part) return;
    this.fill(part);
    const within = line - part.chunk.line;
    const { top, bottom } = part.element.getBoundingClientRect();
    const blocks = [...part.element.querySelectorAll<HTMLElement>('[data-line]')];
    const index = blocks.findLastIndex((block) => Number(block.dataset.line) <= within);
    const [before, after] = [blocks[index], blocks[index + 1]];
    const [fromLine, toLine] = [Number(before?.dataset.line ?? 0), Number(after?.dataset.line ?? part.chunk.lines)];
    const [fromTop, toTop] = [before?.getBoundingClientRect().top ?? top, after?.getBoundingClientRect().top ?? bottom];
    const target = fromTop + ((toTop - fromTop) * (within - fromLine)) / Math.max(1, toLine - fromLine);
    this.scroller.scrollTop =
      line > 0 ? this.scroller.scrollTop + target - this.scroller.getBoundingClientRect().top : 0;
  }

  /** Scrolls to the target of a link within the document. */
  scrollToAnchor(id: string): void {
    if (!id || id === 'top') this.scroller.scrollTop = 0;
    for (const wanted of [id, id.toLowerCase()]) {
      const name = CSS.escape(idPrefix + wanted);
      const given = new RegExp(`(id|name)\\s*=\\s*["']?${wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}["'\\s/>]`, 'i');
      for (const part of this.parts) if (given.test(part.chunk.html)) this.fill(part);
      const target = this.body.querySelector(`#${name}, a[name="${name}"]`);
      target?.scrollIntoView();
      if (target) return;
    }
  }

  /** Empties the pane. */
  destroy(): void {
    clearTimeout(this.timer);
    this.nearView.disconnect();
    this.body.replaceChildren();
  }

  private insert(part: Part): void {
    if (part.filled) return;
    part.filled = true;
    part.element.style.minHeight = '';
    part.element.append(sanitise(part.chunk.html));
  }

  private fill(part: Part): void {
    this.insert(part);
    part.enriched ??= this.enrich(part.element);
    this.nearView.unobserve(part.element);
  }

  /** One chunk at a time, so that a thousand formulas do not hold up the keys. */
  private enrichNext(): void {
    clearTimeout(this.timer);
    const next = this.parts.find(({ filled, enriched }) => filled && !enriched);
    if (!next) return;
    this.fill(next);
    this.timer = setTimeout(() => this.enrichNext());
  }
}
