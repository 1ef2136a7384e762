import type { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { languages } from '../syntax/languages.ts';
import { folder } from '../workspace/folder.ts';
import { followLink, isAbsolute, partsOf, wantedAnchor } from '../workspace/links.ts';
import { causeOf } from '../workspace/notices.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { dark, settings } from '../workspace/preferences.ts';
import { workspace } from '../workspace/workspace.ts';
import type { Theme } from './diagrams.ts';
import { themeDiagrams } from './diagrams.ts';
import { enrich, forgetImages } from './enrich.ts';
import { outline } from './outline.ts';
import { PreviewPane } from './pane.ts';
import type { Rendering } from './render.ts';
import { renderInBackground } from './renderer.ts';
import { addressOf, linkSelector } from './sanitise.ts';

/** The line at the top of the editor, counted from 0, with the fraction of it that has scrolled away. */
function topLine(view: EditorView): number {
  const height = Math.max(0, view.scrollDOM.scrollTop - view.documentPadding.top);
  const block = view.lineBlockAtHeight(height);
  return view.state.doc.lineAt(block.from).number - 1 + Math.min(1, (height - block.top) / Math.max(1, block.height));
}

/** Keeps a preview in step with the editor's text and scroll, and the editor with what is clicked there. */
export class PreviewConnection {
  private readonly pane: PreviewPane;
  private readonly listening = new AbortController();
  private shown: { owner: OpenDocument; doc: Text } | undefined;
  private rendering: Promise<void> | undefined;
  private waiting: { doc: Text; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly scroller: HTMLElement,
    private readonly body: HTMLElement,
    private readonly onProblem: (problem: string) => void,
  ) {
    let isPrinting = false;
    const theme = (): Theme => (dark.value && !isPrinting ? 'dark' : 'light');
    this.pane = new PreviewPane(scroller, body, async (part) => this.shown && enrich(part, this.shown.owner, theme));
    const { signal } = this.listening;
    view.scrollDOM.addEventListener('scroll', () => this.followScroll(), { signal, passive: true });
    body.addEventListener('click', (event) => this.click(event), { signal });
    addEventListener('focus', forgetImages, { signal });
    const setPrinting = ({ type }: Event): void => {
      isPrinting = type === 'beforeprint';
      if (dark.value) themeDiagrams(body, theme());
      // The browser's own Print waits for nothing.
      if (isPrinting) void this.pane.fillAll();
    };
    for (const type of ['beforeprint', 'afterprint']) addEventListener(type, setPrinting, { signal });
    let { layout } = settings.value;
    const stops = [
      workspace.subscribe(() => this.renderSoon()),
      dark.subscribe(() => themeDiagrams(body, theme())),
      wantedAnchor.subscribe(() => this.goToAnchor()),
      languages.subscribe(() => body.querySelector('[data-language]') && this.pane.redraw()),
      folder.subscribe(() => {
        forgetImages();
        if (body.querySelector('[data-image]')) this.pane.redraw();
      }),
      settings.subscribe(() => {
        if (layout === settings.value.layout) return;
        ({ layout } = settings.value);
        requestAnimationFrame(() => (this.isCurrent ? this.followScroll() : this.renderNow()));
      }),
    ];
    for (const stop of stops) signal.addEventListener('abort', stop);
    void this.renderNow();
  }

  /** Resolves when the whole of the latest text is in the page. */
  async complete(): Promise<void> {
    while (!this.isCurrent) await this.renderNow();
    await this.pane.fillAll();
  }

  /** Empties the preview, and stops. */
  destroy(): void {
    this.listening.abort();
    clearTimeout(this.waiting?.timer);
    this.pane.destroy();
  }

  private get isCurrent(): boolean {
    const { active } = workspace.value;
    return this.listening.signal.aborted || (this.shown?.owner === active && this.shown?.doc === active?.state.doc);
  }

  private renderSoon(): void {
    const { active } = workspace.value;
    if (!active || this.rendering || this.isCurrent) return;
    if (active !== this.shown?.owner) return void this.renderNow();
    const { doc } = active.state;
    // Out of sight it is kept only for the outline and for printing, so it waits for a pause.
    const isHidden = settings.value.layout === 'editor';
    if (this.waiting && (!isHidden || this.waiting.doc === doc)) return;
    clearTimeout(this.waiting?.timer);
    const delay = Math.min(30 + doc.length / (isHidden ? 300 : 1500), isHidden ? 5000 : 2000);
    this.waiting = { doc, timer: setTimeout(() => this.renderNow(), delay) };
  }

  private renderNow(): Promise<void> {
    clearTimeout(this.waiting?.timer);
    this.waiting = undefined;
    this.rendering ??= this.render().finally(() => {
      this.rendering = undefined;
      this.goToAnchor();
      this.renderSoon();
    });
    return this.rendering;
  }

  private async render(): Promise<void> {
    const owner = workspace.value.active;
    if (!owner) return;
    const { doc } = owner.state;
    let problem = '';
    const { chunks, headings } = await renderInBackground(doc).catch((failure): Rendering => {
      problem = causeOf(failure);
      return { chunks: [], headings: [] };
    });
    if (this.listening.signal.aborted) return;
    const boxes = (): HTMLElement[] => [...this.body.querySelectorAll<HTMLElement>('[data-task]')];
    const focused = boxes().indexOf(document.activeElement as HTMLElement);
    // The same address may mean another image from another document.
    if (owner !== this.shown?.owner) this.pane.update([]);
    this.shown = { owner, doc };
    this.pane.update(chunks);
    outline.set(headings);
    this.onProblem(problem);
    // The reader is in the preview then, and would lose their place.
    if (focused >= 0) boxes()[focused]?.focus({ preventScroll: true });
    else this.followScroll();
  }

  private followScroll(): void {
    if (settings.value.layout !== 'split') return;
    const { scrollTop, scrollHeight, clientHeight } = this.view.scrollDOM;
    this.pane.scrollToLine(topLine(this.view));
    if (scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1)
      this.scroller.scrollTop = this.scroller.scrollHeight;
  }

  private goToAnchor(): void {
    const anchor = wantedAnchor.value;
    if (anchor === undefined) return;
    if (!this.isCurrent) return void this.renderNow();
    wantedAnchor.set(undefined);
    const heading = outline.value.find((each) => [anchor, anchor.toLowerCase()].includes(each.anchor));
    const pos = heading && this.view.state.doc.line(heading.line + 1).from;
    if (pos !== undefined)
      this.view.dispatch({ selection: { anchor: pos }, effects: EditorView.scrollIntoView(pos, { y: 'start' }) });
    this.pane.scrollToAnchor(anchor);
  }

  private click(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    if (target.matches('input[data-task]') && !this.tick(target as HTMLInputElement)) event.preventDefault();
    const link = target.closest(linkSelector);
    const address = link && addressOf(link);
    if (address === null || (isAbsolute(address) && link?.matches('a, area'))) return;
    event.preventDefault();
    if (address.startsWith('#')) this.pane.scrollToAnchor(partsOf(address).anchor ?? '');
    else followLink(address);
  }

  /** Returns false if the text has moved on, so that the box may no longer be on its line. */
  private tick(box: HTMLInputElement): boolean {
    const { doc } = this.view.state;
    const number = this.pane.lineOf(box) + 1;
    const isInPlace = this.shown?.owner === workspace.value.active && this.shown?.doc.lines === doc.lines;
    const line = isInPlace && number >= 1 && number <= doc.lines ? doc.line(number) : undefined;
    const before = line && /^(?:\[\^[^\]]+\]:)?[\s>\d.)*+-]*\[(?=[ xX]\])/.exec(line.text)?.[0];
    if (!line || !before) return false;
    const from = line.from + before.length;
    this.view.dispatch({ changes: { from, to: from + 1, insert: box.checked ? 'x' : ' ' }, userEvent: 'input' });
    return true;
  }
}
