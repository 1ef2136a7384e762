import { type KeybindingsMap, parseKeybinding, tinykeys } from 'tinykeys';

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

const categories = ['single', 'modifier'] as const;
const knownModifier = /^(Control|Meta|Alt|Shift|AltGraph)$/;

function isTyping(event: KeyboardEvent): boolean {
  // The first of the path, since a shadow root hides its input behind its host.
  const target = event.composedPath()[0];
  const takesText =
    'textarea, select, [role=textbox], input:not([type=checkbox], [type=radio], [type=button], [type=submit])';
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(takesText));
}

function check(hotkeys: readonly Hotkey[]): void {
  const seen = new Set<string>();
  for (const { keys, category } of hotkeys) {
    if (!categories.includes(category))
      throw new RangeError(`Hotkey "${keys}" has the category "${category}". The categories are single and modifier.`);
    for (const written of [keys].flat()) {
      const presses = parseKeybinding(written);
      const stray = presses
        .flatMap(([required, optional]) => [...required, ...optional])
        .find((name) => !knownModifier.test(name));
      if (stray || !/\S/.test(written) || /\w-./.test(written.replace(/\(.*\)/, ''))) {
        throw new RangeError(
          `Malformed hotkey "${written}". Join $mod, Control, Meta, Alt or Shift to a key with "+".`,
        );
      }
      const name = JSON.stringify(
        presses.map(([required, , key]) => [[...required].sort(), String(key).toUpperCase()]),
      );
      if (seen.has(name)) throw new RangeError(`Two hotkeys have the key "${written}".`);
      seen.add(name);
    }
  }
}

/** Listens for hotkeys until the returned function is called. Throws on a malformed or duplicate key. */
export function registerHotkeys(hotkeys: readonly Hotkey[], target: Window | HTMLElement = window): () => void {
  check(hotkeys);
  const stops = categories.map((category) => {
    const bindings: KeybindingsMap = {};
    for (const hotkey of hotkeys.filter((candidate) => candidate.category === category)) {
      for (const keys of [hotkey.keys].flat()) {
        bindings[keys] = (event) => {
          event.preventDefault();
          hotkey.action(event);
        };
      }
    }
    const ignore = (event: KeyboardEvent): boolean =>
      event.defaultPrevented || event.repeat || event.isComposing || (category === 'single' && isTyping(event));
    return tinykeys(target, bindings, { ignore });
  });
  return () => {
    for (const stop of stops) stop();
  };
}
