import { currentPlatform } from '../base/platform.ts';

/** The modifier keys held with a key. */
export interface Modifiers {
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  readonly meta?: boolean;
  readonly shift?: boolean;
}

/** One key press, as key tables know it on any layout. */
export interface Stroke extends Modifiers {
  /** A character (by position on a non-Latin layout), `Space`, or a DOM key name such as `Enter`. */
  readonly key: string;
  /** Its usual name: `Ctrl-c`, `Ctrl-Shift-b`, `Alt-<`, `B`, `Shift-Tab`. */
  readonly name: string;
  /** All the names that it answers to, the best first: `Ctrl-&` is `Ctrl-Shift-7` too. */
  readonly names: readonly string[];
  /** What it types, in the person's own script. A chord or a named key has none. */
  readonly text?: string;
}

const plainRow = "`1234567890-=[]\\;',./";
const shiftedRow = '~!@#$%^&*()_+{}|:"<>?';
const rowCodes =
  `Backquote ${'1234567890'.replace(/./g, 'Digit$& ')}Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash`.split(
    ' ',
  );

const isCharacter = (key: string): boolean => !/^[A-Z][A-Za-z\d]+$/.test(key);
/** `ß` has no capital of one character, so Shift makes it another symbol. */
const isLetter = (key: string): boolean => key.toUpperCase().length === 1 && key.toLowerCase() !== key.toUpperCase();

/** The character that a US keyboard has at a physical key. */
function usCharacter(code: string, shift?: boolean): string | undefined {
  const letter = /^Key(.)$/.exec(code)?.[1];
  if (letter) return shift ? letter : letter.toLowerCase();
  return (shift ? shiftedRow : plainRow)[rowCodes.indexOf(code)];
}

/** The key of a US keyboard that has a digit or a symbol: its unshifted character, and its code. */
export function usKeyOf(symbol: string): { base?: string; code?: string } | undefined {
  const index = symbol.length === 1 ? Math.max(plainRow.indexOf(symbol), shiftedRow.indexOf(symbol)) : -1;
  return index < 0 ? undefined : { base: plainRow[index], code: rowCodes[index] };
}

/** The one spelling of a key with modifiers. A lone letter carries Shift in its case. */
export function strokeName(key: string, { ctrl, alt, meta, shift }: Modifiers): string {
  const chord = `${ctrl ? 'Ctrl-' : ''}${alt ? 'Alt-' : ''}${meta ? 'Meta-' : ''}`;
  if (!chord && isLetter(key)) return shift ? key.toUpperCase() : key;
  return `${chord}${shift ? 'Shift-' : ''}${isLetter(key) ? key.toLowerCase() : key}`;
}

/** Builds a stroke. `code` is the physical key, where one was pressed. */
export function makeStroke(character: string, modifiers: Modifiers = {}, code = '', typed = character): Stroke {
  const key = character === ' ' ? 'Space' : character;
  const chord = modifiers.ctrl || modifiers.alt || modifiers.meta;
  const text = !chord && isCharacter(typed) ? typed : undefined;
  // Shift is already part of a typed character, and of a symbol in a chord.
  const absorbsShift = text !== undefined || (isCharacter(key) && !isLetter(key));
  const name = strokeName(key, { ...modifiers, shift: modifiers.shift && !absorbsShift });
  const names = [name];
  if (modifiers.shift && absorbsShift && !isLetter(key)) {
    const unshifted = /^Digit/.test(code) ? code.slice(5) : usKeyOf(key)?.base;
    names.unshift(strokeName(key, modifiers));
    if (unshifted) names.push(strokeName(unshifted, modifiers));
  }
  return { ...modifiers, key, name, names, text };
}

/**
 * Reads a key press. There is no stroke in a lone modifier, a dead key or a key that an input method has taken.
 * `optionIsMeta` makes macOS's Option a modifier and not a way to type characters.
 */
export function readStroke(event: KeyboardEvent, optionIsMeta = false): Stroke | undefined {
  const { key: typed = '', code = '', shiftKey: shift, metaKey: meta } = event;
  let { ctrlKey: ctrl, altKey: alt } = event;
  let key = typed;
  const onUsKeyboard = usCharacter(code, shift);
  const foreign = /^(?:№|(?!\p{sc=Latin})\p{L})$/u.test(key);
  if (alt && currentPlatform() === 'mac' && (isCharacter(key) || key === 'Dead')) {
    // Where Option gives an ASCII symbol, as on a German keyboard, it is the only way to type it.
    const typesSymbol = /^[!-/:-@[-`{-~]$/.test(key) && key !== onUsKeyboard;
    const letter = String.fromCharCode(event.keyCode);
    if (!ctrl && !meta && (!optionIsMeta || typesSymbol)) alt = false;
    else if (!/^[ -~]$/.test(key)) key = /[A-Z]/.test(letter) ? letter : code === 'Space' ? ' ' : (onUsKeyboard ?? key);
  } else if (isCharacter(key)) {
    // Windows reports AltGr as Ctrl+Alt; the symbol that it produced gives it away.
    const altGraph = ctrl && alt && !meta && !foreign && !/[\w ,.;'/=-]/.test(key) && !(shift && key === onUsKeyboard);
    if (altGraph || event.getModifierState?.('AltGraph')) ctrl = alt = false;
  }
  if (key === 'Dead' && (ctrl || alt)) key = /^(Backquote|BracketLeft|Digit6)$/.test(code) ? '^' : key;
  if (event.isComposing || /^(|Dead|Process|Unidentified|Shift|Control|Alt(Graph)?|Meta|OS|\w+Lock)$/.test(key)) return;
  if (event.keyCode === 229 && !ctrl && !alt) return;
  if (foreign && key === typed) key = onUsKeyboard ?? key;
  return makeStroke(key, { ctrl, alt, meta, shift }, code, typed);
}
