import type { EditorView } from '@codemirror/view';
import { ruleMarks } from './style-rules.ts';

/** Milliseconds between looks at the style rules, whose changes by script fire no event. */
const RULE_INTERVAL = 150;

/** The window that shows `view`. */
export function windowOf(view: EditorView): Window {
  return view.dom.ownerDocument.defaultView ?? window;
}

/** What `Environment` reports. */
export interface EnvironmentListener {
  /** Colours, fonts, sizes or the medium may have changed. */
  restyle(): void;
  /** Web fonts have arrived, so the same CSS may now give other glyphs. */
  fontsLoaded?(): void;
  /** Printing began or ended. No frame comes before the printed page. */
  printingChanged?(): void;
}

/** Watches the page around an editor for the changes of style that CodeMirror does not report. */
export class Environment {
  /** Whether the system overrides the page's colours. */
  forcedColors = false;
  private printMedium = false;
  private readonly listeners = new AbortController();
  private readonly observer: MutationObserver;
  private ratioListener: AbortController | undefined;
  private watchedAncestors: Element[] = [];
  private betweenPrintEvents = false;
  private rules: unknown[] | undefined;
  private ruleTimer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly listener: EnvironmentListener,
  ) {
    const win = windowOf(view);
    const restyle = (): void => listener.restyle();
    const setPrinting = (printing: boolean): void => {
      this.betweenPrintEvents = printing;
      listener.printingChanged?.();
    };
    this.observer = new MutationObserver(restyle);
    const print = win.matchMedia('print');
    const forcedColors = win.matchMedia('(forced-colors: active)');
    this.printMedium = print.matches;
    this.forcedColors = forcedColors.matches;
    this.on(print, 'change', () => {
      this.printMedium = print.matches;
      listener.printingChanged?.();
    });
    this.on(forcedColors, 'change', () => {
      this.forcedColors = forcedColors.matches;
      restyle();
    });
    this.on(win.matchMedia('(prefers-color-scheme: dark)'), 'change', restyle);
    this.on(win.matchMedia('(prefers-contrast: more)'), 'change', restyle);
    this.on(win, 'beforeprint', () => setPrinting(true));
    this.on(win, 'afterprint', () => setPrinting(false));
    this.on(win, 'resize', restyle);
    this.on(win.visualViewport, 'resize', restyle);
    this.on(win.document.fonts, 'loadingdone', () => listener.fontsLoaded?.());
    // A linked style sheet applies when it has loaded, and a theme that fades in, when it has faded.
    this.on(win.document.head, 'load', restyle);
    this.on(win.document, 'transitionend', ({ target }) => {
      if (target === view.contentDOM || this.watchedAncestors.includes(target as Element)) restyle();
    });
    this.watchRatio();
  }

  /** Whether the page is being printed. */
  get printing(): boolean {
    return this.betweenPrintEvents || this.printMedium;
  }

  /** Watches the elements that the editor inherits from, as they are now. */
  followAncestors(): void {
    const ancestors: Element[] = [];
    for (let element: Element | undefined = this.view.scrollDOM; element; ) {
      ancestors.push(element);
      element = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
    }
    const known = this.watchedAncestors;
    if (ancestors.length === known.length && ancestors.every((element, index) => element === known[index])) return;
    this.watchedAncestors = ancestors;
    this.observer.disconnect();
    for (const element of ancestors) this.observer.observe(element, { attributes: true });
    const everything = { childList: true, subtree: true, characterData: true, attributes: true };
    this.observer.observe(this.view.dom.ownerDocument.head, everything);
    if (known.length > 0) this.listener.restyle();
  }

  /** Looks for rules that script has changed, as CSS-in-JS does: now, and from now on while the editor is in view. */
  followRules(): void {
    const [known, rules] = [this.rules, ruleMarks(this.view)];
    this.rules = rules;
    this.ruleTimer ??= setInterval(() => this.view.inView && this.followRules(), RULE_INTERVAL);
    if (known && (known.length !== rules.length || known.some((mark, index) => mark !== rules[index])))
      this.listener.restyle();
  }

  /** Stops watching. */
  destroy(): void {
    clearInterval(this.ruleTimer);
    this.listeners.abort();
    this.ratioListener?.abort();
    this.observer.disconnect();
  }

  private on(target: EventTarget | null, type: string, handle: (event: Event) => void): void {
    target?.addEventListener(type, handle, { signal: this.listeners.signal, capture: true });
  }

  private watchRatio(): void {
    const win = windowOf(this.view);
    this.ratioListener?.abort();
    this.ratioListener = new AbortController();
    const changed = (): void => {
      this.watchRatio();
      this.listener.restyle();
    };
    win.matchMedia(`(resolution: ${win.devicePixelRatio}dppx)`).addEventListener('change', changed, this.ratioListener);
  }
}
