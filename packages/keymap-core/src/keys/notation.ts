import { didYouMean } from '../base/nearest.ts';
import { currentPlatform, type Platform } from '../base/platform.ts';
import { type Modifiers, strokeName } from './stroke.ts';

const namedKeys =
  'Enter Tab Space Escape Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight ContextMenu Pause';
const keyAliases = 'Return:Enter Esc:Escape Del:Delete Up:ArrowUp Down:ArrowDown Left:ArrowLeft Right:ArrowRight';
const modifierNames = ['Mod', 'Ctrl', 'Alt', 'Shift', 'Meta', 'Cmd'];

function readModifier(word: string, platform: Platform): keyof Modifiers | undefined {
  if (/^mod$/i.test(word)) return platform === 'mac' ? 'meta' : 'ctrl';
  if (/^(c|ctrl|control)$/i.test(word)) return 'ctrl';
  if (/^(a|alt|option)$/i.test(word)) return 'alt';
  if (/^(s|shift)$/i.test(word)) return 'shift';
  return /^(m|meta|cmd)$/i.test(word) ? 'meta' : undefined;
}

function readKey(word: string): string | undefined {
  if ([...word].length === 1) return word;
  if (/^f([1-9]|1\d|2[0-4])$/i.test(word)) return word.toUpperCase();
  const entries = `${namedKeys} ${keyAliases}`.split(' ').map((entry) => entry.split(':'));
  return entries.find(([name]) => name?.toLowerCase() === word.toLowerCase())?.at(-1);
}

/** Splits a stroke's name into its modifiers and its key. */
export function splitStroke(name: string): [modifiers: string[], key: string] {
  const words = name.split(/-(?!$)/);
  return [words.slice(0, -1), words.at(-1) as string];
}

/** Turns a sequence in CodeMirror's notation (`Mod-k b`) into stroke names, or throws an error that names the fault. */
export function parseKeys(sequence: string, platform: Platform = currentPlatform()): string[] {
  const fail = (reason: string): never => {
    throw new RangeError(`Malformed key "${sequence}": ${reason}`);
  };
  if (!sequence.trim()) fail('it is empty.');
  return sequence
    .trim()
    .split(/\s+/)
    .map((stroke) => {
      if (/\w\+./.test(stroke))
        fail(`modifiers are joined with "-". Did you mean "${stroke.replace(/\+(?!$)/g, '-')}"?`);
      const [words, last] = splitStroke(stroke);
      const key = readKey(last) ?? fail(`"${last}" is no key. ${didYouMean(last, namedKeys.split(' '))}`);
      // As in CodeMirror, a capital letter implies Shift.
      const modifiers: Record<string, boolean> = { shift: /^\p{Lu}$/u.test(key) };
      for (const word of words) {
        modifiers[
          readModifier(word, platform) ?? fail(`"${word}" is no modifier. ${didYouMean(word, modifierNames)}`)
        ] = true;
      }
      return strokeName(key, modifiers);
    });
}
