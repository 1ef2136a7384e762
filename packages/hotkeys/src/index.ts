import { isPress, onUsKeyboard, type Press, parsePresses } from './presses.ts';

/** A page-level shortcut. Give each a module of its own; nothing else has to know about it. */
export interface Hotkey {
  /** In tinykeys's notation: `e`, `$mod+/`, or a sequence such as `g h`. */
  readonly keys: string | readonly string[];
  /** A `single` hotkey is ignored while a person types; a `modifier` one works wherever the key was not used. */
  readonly category: 'single' | 'modifier';
  /** For a list of the page's hotkeys. */
  readonly title?: string;
  readonly action: (event: KeyboardEvent) => unknown;
}

/** One of a hotkey's key sequences, or what is left of it. */
interface Binding {
  readonly hotkey: Hotkey;
  readonly presses: readonly Press[];
}

/** How long a sequence waits for its next key, in milliseconds. */
const patience = 1000;

function isTyping(event: KeyboardEvent): boolean {
  // The first of the path, since a shadow root hides its input behind its host. A frame has its own `HTMLElement`.
  const target = event.composedPath()[0] as Partial<HTMLElement> | undefined;
  const takesText =
    'textarea, select, [role=textbox], input:not([type=checkbox], [type=radio], [type=button], [type=submit])';
  return !!(target?.isContentEditable || target?.matches?.(takesText));
}

function readBindings(hotkeys: readonly Hotkey[]): Binding[] {
  const seen = new Set<string>();
  return hotkeys.flatMap((hotkey) => {
    const { keys, category } = hotkey;
    if (category !== 'single' && category !== 'modifier')
      throw new RangeError(`Hotkey "${keys}" has the category "${category}". The categories are single and modifier.`);
    return [keys].flat().map((written) => {
      const presses = parsePresses(written);
      const name = JSON.stringify(
        presses.map(({ required, key }) => [[...required].sort(), String(key).toUpperCase()]),
      );
      if (seen.has(name)) throw new RangeError(`Two hotkeys have the key "${written}".`);
      seen.add(name);
      return { hotkey, presses };
    });
  });
}

/** What is left of the bindings whose next press is this key. */
function advance(bindings: readonly Binding[], event: KeyboardEvent): Binding[] {
  const matching = (pressed: KeyboardEvent): Binding[] =>
    bindings.flatMap(({ hotkey, presses: [next, ...presses] }) =>
      next && isPress(pressed, next) && !(hotkey.category === 'single' && isTyping(event)) ? { hotkey, presses } : [],
    );
  const exact = matching(event);
  const us = exact.length ? undefined : onUsKeyboard(event);
  return us ? matching(us) : exact;
}

/**
 * Listens for hotkeys until the returned function is called. Throws on a malformed or duplicate key. One that is the
 * start of another, as `g` is of `g h`, runs once the other has not come.
 */
export function registerHotkeys(hotkeys: readonly Hotkey[], target: Window | HTMLElement = window): () => void {
  const bindings = readBindings(hotkeys);
  let begun: Binding[] = [];
  let waiting: (() => unknown) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const endSequence = (): void => {
    const run = waiting;
    clearTimeout(timer);
    [begun, waiting] = [[], undefined];
    run?.();
  };
  const listener = (event: KeyboardEvent): void => {
    // Autofill sends key events with no key.
    if (!event.key || event.defaultPrevented || event.repeat || event.isComposing) return;
    let matches = advance(begun, event);
    if (!matches.length) {
      if (begun.length && event.getModifierState(event.key)) return;
      endSequence();
      matches = advance(bindings, event);
    }
    const complete = matches.find(({ presses }) => !presses.length);
    if (complete) event.preventDefault();
    clearTimeout(timer);
    begun = matches.filter(({ presses }) => presses.length);
    waiting = complete && (() => complete.hotkey.action(event));
    if (begun.length) timer = setTimeout(endSequence, patience);
    else endSequence();
  };
  target.addEventListener('keydown', listener as EventListener);
  return () => {
    clearTimeout(timer);
    target.removeEventListener('keydown', listener as EventListener);
  };
}
