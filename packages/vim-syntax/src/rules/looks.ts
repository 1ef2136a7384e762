import { fail } from '@markeys/vimscript';

/** CSS properties, by their names in JavaScript. */
export type Look = Readonly<Record<string, string>>;

const terminalColors =
  '000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff';
/** Vim's colour names that CSS lacks. */
const otherNames: Readonly<Record<string, string>> = {
  lightred: '#ffbbbb',
  lightmagenta: '#ffbbff',
  darkyellow: '#bbbb00',
};
const styleNames = /^(?:(?:bold|italic|under\w+|strikethrough|reverse|inverse|standout|nocombine|none)(?:,|$))+$/;

function terminalColor(index: number): string {
  if (index < 16) return `#${terminalColors.split(' ')[index]}`;
  const levels = [36, 6, 1].map((weight) => Math.floor((index - 16) / weight) % 6);
  return `rgb(${levels.map((level) => (index > 231 ? index * 10 - 2312 : level && level * 40 + 55)).join(', ')})`;
}

/** A colour in CSS; empty for one that leaves the theme's, and undefined if it is no colour. */
function cssColor(written: string): string | undefined {
  const name = written.replaceAll(' ', '').replace(/\*$/, '');
  if (/^(?:none|fg|bg|foreground|background)$/.test(name)) return '';
  if (/^\d+$/.test(name)) return Number(name) < 256 ? terminalColor(Number(name)) : undefined;
  if (/^#[\da-f]{6}$/.test(name)) return name;
  const [, word, shade] = /^([a-z]+)(\d*)$/.exec(name) ?? [];
  if (!word) return undefined;
  if (shade && /^gr[ae]y$/.test(word)) return `hsl(0 0% ${shade}%)`;
  if (Object.hasOwn(otherNames, word)) return otherNames[word];
  // Only a browser knows the names.
  return globalThis.CSS?.supports('color', word) === false ? undefined : word;
}

/** Fails unless `:highlight` can use this key and value, both in lower case. */
export function checkAttribute(key: string, value: string): void {
  if (/^(?:gui(?:fg|bg|sp)|cterm(?:fg|bg|ul))$/.test(key)) {
    if (cssColor(value) === undefined) fail(`E254: Cannot allocate color ${value}`);
  } else if (/^(?:gui|c?term)$/.test(key)) {
    if (!styleNames.test(value)) fail(`E418: Illegal value: ${value}`);
  } else if (!/^(?:font|start|stop)$/.test(key)) fail(`E423: Illegal argument: ${key}=${value}`);
}

/** The CSS for a group's attributes. Those for the GUI win over those for a terminal. */
export function lookOf(attributes: Readonly<Record<string, string>>): Look {
  const styles = attributes.gui ?? attributes.cterm ?? '';
  const fore = cssColor(attributes.guifg ?? attributes.ctermfg ?? 'none');
  const back = cssColor(attributes.guibg ?? attributes.ctermbg ?? 'none');
  const isReversed = /reverse|inverse|standout/.test(styles);
  const lines = [styles.includes('under') && 'underline', styles.includes('strike') && 'line-through'];
  const look = {
    color: isReversed ? back || 'Canvas' : fore,
    backgroundColor: isReversed ? fore || 'CanvasText' : back,
    fontWeight: styles.includes('bold') && 'bold',
    fontStyle: styles.includes('italic') && 'italic',
    textDecoration: lines.filter(Boolean).join(' '),
  };
  return Object.fromEntries(Object.entries(look).filter(([, value]) => value)) as Look;
}
