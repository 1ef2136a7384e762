const named = { RET: 'Enter', SPC: 'Space', TAB: 'Tab', DEL: 'Backspace', ESC: 'Escape', '<backtab>': 'Shift+Tab' };
const modifiers = { C: 'Control', M: 'Alt', S: 'Shift' };
const shifted = '~!@#$%^&*()_+{}|:"<>?';

function playwrightKey(key) {
  const inBrackets = /^<(\w+)>$/.exec(key)?.[1];
  if (key in named) return named[key];
  if (!inBrackets) return shifted.includes(key) || /[A-Z]/.test(key) ? `Shift+${key}` : key;
  const capitalised = inBrackets[0].toUpperCase() + inBrackets.slice(1);
  return /^(left|right|up|down)$/.test(inBrackets) ? `Arrow${capitalised}` : capitalised;
}

/** Presses keys written in Emacs's notation, as a US keyboard would. */
export async function pressEmacs(page, keys) {
  for (const word of keys.split(' ')) {
    const [, held, key] = /^((?:[CMS]-(?=.))*)(.+)$/.exec(word);
    const chord = held.replace(/([CMS])-/g, (_, letter) => `${modifiers[letter]}+`);
    const strokes = key in named || /^<\w+>$/.test(key) ? [key] : [...key];
    for (const stroke of strokes) await page.keyboard.press(chord + playwrightKey(stroke));
  }
}
