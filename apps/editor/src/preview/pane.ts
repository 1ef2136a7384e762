import DOMPurify from 'dompurify';
import type { Chunk } from './render.ts';

interface Part {
  chunk: Chunk;
  readonly element: HTMLElement;
  filled: boolean;
}

/** Up to this many chunks are all in the page, where find-in-page can reach them. Beyond, only those near the view. */
const eagerChunks = 150;
/** DOMPurify puts this before a document's ids, so that they cannot take the place of the app's. */
const idPrefix = 'user-content-';

function sanitise(html: string): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(html, {
      RETURN_DOM_FRAGMENT: true,
      SANITIZE_NAMED_PROPS: true,
      FORBID_TAGS: ['style', 'form', 'button', 'dialog', 'select', 'textarea'],
      FORBID_ATTR: ['class', 'autofocus', 'popover'],
    }) ?? new DocumentFragment();
  for (const styled of fragment.querySelectorAll('[style]')) {
    // Tables are aligned with this attribute; nothing else in it is kept.
    const align = /text-align:\s*(left|center|right)/.exec(styled.getAttribute('style') ?? '')?.[0];
    styled.setAttribute('style', align ?? '');
  }
  for (const input of fragment.querySelectorAll('input')) input.disabled = true;
  for (const link of fragment.querySelectorAll('a[href]:not([href^="#"])')) {
    link.setAttribute('target', '_blank');
    link.setAttribute('rel', 'noopener noreferrer');
  }
  return fragment;
}

/** Shows rendered chunks in a scrolling element, touching only those that changed. */
export class PreviewPane {
  private parts: Part[] = [];
  private readonly nearView: IntersectionObserver;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly body: HTMLElement,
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
      if (chunks.length <= eagerChunks) this.fill(part);
      else this.nearView.observe(part.element);
    }
    this.parts = [...old.slice(0, head), ...added, ...old.slice(old.length - tail)];
    for (const [index, part] of this.parts.entries()) part.chunk = chunks[index] as Chunk;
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
    const part = this.parts.find(({ chunk }) => chunk.html.includes(`id="${id}"`));
    if (part) this.fill(part);
    this.body.querySelector(`#${CSS.escape(idPrefix + id)}`)?.scrollIntoView();
  }

  /** Empties the pane. */
  destroy(): void {
    this.nearView.disconnect();
    this.body.replaceChildren();
  }

  private fill(part: Part): void {
    if (part.filled) return;
    part.filled = true;
    part.element.style.minHeight = '';
    part.element.append(sanitise(part.chunk.html));
    this.nearView.unobserve(part.element);
  }
}
