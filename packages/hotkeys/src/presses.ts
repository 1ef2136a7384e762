import { matchKeyBindingPress, parseKeybinding } from 'tinykeys';

/** One key of a hotkey, with the modifiers that it needs and those that it allows. */
export interface Press {
  readonly required: readonly string[];
  readonly optional: readonly string[];
  readonly key: string | RegExp;
}

const knownModifier = /^(Control|Meta|Alt|Shift|AltGraph)$/;

/** Reads a hotkey's keys, or throws. The tinykeys that knows `[Shift]+` by itself does not install on Node 20. */
export function parsePresses(written: string): Press[] {
  const presses = written
    .trim()
    .split(' ')
    .map((press): Press => {
      const optionalModifier = /\[(\$?\w+)\]\+/g;
      const [required, key] = parseKeybinding(press.replace(optionalModifier, ''))[0] ?? [[], ''];
      const [optional] = parseKeybinding(
        `${press.match(optionalModifier)?.join('').replace(/[[\]]/g, '') ?? ''}_`,
      )[0] ?? [[]];
      // Windows reports AltGr as Control and Alt too.
      return { required, optional: required.includes('AltGraph') ? [...optional, 'Control', 'Alt'] : optional, key };
    });
  const modifiers = presses.flatMap(({ required, optional }) => [...required, ...optional]);
  if (
    modifiers.some((name) => !knownModifier.test(name)) ||
    !/\S/.test(written) ||
    /\w-./.test(written.replace(/\(.*\)/, ''))
  )
    throw new RangeError(`Malformed hotkey "${written}". Join $mod, Control, Meta, Alt or Shift to a key with "+".`);
  return presses;
}

/** Whether a key event is a press. */
export function isPress(event: KeyboardEvent, { required, optional, key }: Press): boolean {
  const choices = optional.reduce((sets, name) => sets.flatMap((set) => [set, [...set, name]]), [[...required]]);
  return choices.some((modifiers) => matchKeyBindingPress(event, [modifiers, key]));
}

const usSymbols: Readonly<Record<string, string>> = {
  Backquote: '`',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** A key of another alphabet, or one that Option has changed, as a US keyboard would have it. */
export function onUsKeyboard(event: KeyboardEvent): KeyboardEvent | undefined {
  const { key, code = '', ctrlKey, metaKey, altKey } = event;
  const isForeign =
    !!(ctrlKey || metaKey) !== !!altKey ? /^\P{ASCII}/u.test(key) : /^(?!\p{sc=Latin})[\p{L}\p{M}]/u.test(key);
  const us = /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? usSymbols[code];
  if (!isForeign || !us || event.getModifierState('AltGraph')) return undefined;
  return { key: us, code, getModifierState: (name) => event.getModifierState(name) } as KeyboardEvent;
}
