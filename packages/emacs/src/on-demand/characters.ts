import { echo } from '@markeys/keymap-core';
import type { Commands, Emacs, Reading } from '../context/emacs.ts';
import { openMinibuffer, readString } from '../reading/minibuffer.ts';
import { readKey, readQuoted } from '../reading/read-keys.ts';

/** Each accent's key after `C-x 8`, its name in Unicode, and its combining mark. */
const accents = [
  ["'", 'ACUTE', '\u0301'],
  ['`', 'GRAVE', '\u0300'],
  ['^', 'CIRCUMFLEX', '\u0302'],
  ['~', 'TILDE', '\u0303'],
  ['"', 'DIAERESIS', '\u0308'],
  [',', 'CEDILLA', '\u0327'],
  ['v', 'CARON', '\u030c'],
  ['=', 'MACRON', '\u0304'],
  ['o', 'RING ABOVE', '\u030a'],
] as const;

/** The other sequences, each followed by its character. Those of one key may also have a `*` before them. */
const sequences = `!¡ ?¿ <« >» $¤ +± .· =¯ |¦ C© R® L£ Y¥ P¶ S§ c¢ o° uµ mµ x× [‘ ]’ {“ }” -\u00ad *E€ **• *'′ *"″ //÷ /=≠
  /aå /AÅ /eæ /EÆ /oø /OØ "sß ~dð ~DÐ ~tþ ~TÞ ~~¬ ~=≈ ''´ ""¨ ,,¸ ^1¹ ^2² ^3³ 1/2½ 1/4¼ 3/4¾ 1+† 2+‡ _aª _oº _h‐ _H‑ _f‒
  _n– _m— _q― _-− _<≤ _>≥ a<← a>→ a=↔ No№ Oeœ OEŒ`;

/** Browsers have no table of Unicode's names, and it would be larger than the keymap. These are the ones writers use. */
const symbolNames = `—EM DASH,–EN DASH,‐HYPHEN,‑NON-BREAKING HYPHEN,−MINUS SIGN,…HORIZONTAL ELLIPSIS,•BULLET,·MIDDLE DOT,
‘LEFT SINGLE QUOTATION MARK,’RIGHT SINGLE QUOTATION MARK,“LEFT DOUBLE QUOTATION MARK,”RIGHT DOUBLE QUOTATION MARK,
«LEFT-POINTING DOUBLE ANGLE QUOTATION MARK,»RIGHT-POINTING DOUBLE ANGLE QUOTATION MARK,\u00a0NO-BREAK SPACE,
\u2009THIN SPACE,\u2002EN SPACE,\u2003EM SPACE,\u200bZERO WIDTH SPACE,\u00adSOFT HYPHEN,§SECTION SIGN,¶PILCROW SIGN,†DAGGER,
‡DOUBLE DAGGER,°DEGREE SIGN,′PRIME,©COPYRIGHT SIGN,®REGISTERED SIGN,™TRADE MARK SIGN,€EURO SIGN,£POUND SIGN,¥YEN SIGN,
¢CENT SIGN,µMICRO SIGN,×MULTIPLICATION SIGN,÷DIVISION SIGN,±PLUS-MINUS SIGN,≠NOT EQUAL TO,≈ALMOST EQUAL TO,
≤LESS-THAN OR EQUAL TO,≥GREATER-THAN OR EQUAL TO,∞INFINITY,√SQUARE ROOT,½VULGAR FRACTION ONE HALF,²SUPERSCRIPT TWO,
³SUPERSCRIPT THREE,←LEFTWARDS ARROW,→RIGHTWARDS ARROW,↑UPWARDS ARROW,↓DOWNWARDS ARROW,↔LEFT RIGHT ARROW,
⇒RIGHTWARDS DOUBLE ARROW,✓CHECK MARK,✔HEAVY CHECK MARK,✗BALLOT X,★BLACK STAR,☆WHITE STAR,♥BLACK HEART SUIT,☃SNOWMAN,☺WHITE SMILING FACE,
☐BALLOT BOX,☑BALLOT BOX WITH CHECK,″DOUBLE PRIME,‰PER MILLE SIGN,№NUMERO SIGN,¼VULGAR FRACTION ONE QUARTER,
¾VULGAR FRACTION THREE QUARTERS,‒FIGURE DASH,―HORIZONTAL BAR,„DOUBLE LOW-9 QUOTATION MARK,\u202fNARROW NO-BREAK SPACE,
⚠WARNING SIGN,¡INVERTED EXCLAMATION MARK,¿INVERTED QUESTION MARK,ßLATIN SMALL LETTER SHARP S,æLATIN SMALL LETTER AE,
øLATIN SMALL LETTER O WITH STROKE,œLATIN SMALL LIGATURE OE`;

const greek =
  'ALPHA BETA GAMMA DELTA EPSILON ZETA ETA THETA IOTA KAPPA LAMDA MU NU XI OMICRON PI RHO - SIGMA TAU UPSILON PHI CHI PSI OMEGA';

const withAccent = (letter: string, mark: string): string | undefined => {
  const char = (letter + mark).normalize();
  return char.length === 1 ? char : undefined;
};

function charactersByName(): Map<string, string> {
  const names = new Map(symbolNames.split(/,\n?/).map((entry) => [entry.slice(1), entry.charAt(0)]));
  const addLetter = (script: string, name: string, small?: string): void => {
    if (small)
      names.set(`${script} SMALL LETTER ${name}`, small).set(`${script} CAPITAL LETTER ${name}`, small.toUpperCase());
  };
  for (const [index, name] of greek.split(' ').entries())
    if (name !== '-') addLetter('GREEK', name, String.fromCharCode(0x3b1 + index));
  addLetter('GREEK', 'LAMBDA', 'λ');
  for (const letter of 'abcdefghijklmnopqrstuvwxyz')
    for (const [, name, mark] of accents)
      addLetter('LATIN', `${letter.toUpperCase()} WITH ${name}`, withAccent(letter, mark));
  return names;
}

/** What a character's name is asked for with. */
export const characterLabel = 'Insert character (Unicode name or hex): ';

const askName = (emacs: Emacs): Reading<string> =>
  readString(emacs, characterLabel, { suggestions: [...charactersByName().keys()] });

function characterNamed(emacs: Emacs, answer: string): string {
  const [, radix, digits = ''] = /^(?:#([xo])|U\+)?([\da-f]{1,7})$/i.exec(answer) ?? [];
  const code = Number.parseInt(digits, radix === 'o' ? 8 : 16);
  const char =
    charactersByName().get(answer.toUpperCase()) ?? (code <= 0x10ffff ? String.fromCodePoint(code) : undefined);
  return char ?? emacs.fail('"$" is no character that is known here; give its code in hex', answer);
}

/** Reads what follows `C-x 8`, and gives its character. */
export function* readComposed(emacs: Emacs, readName = askName): Reading<string> {
  const table = new Map([[' ', '\u00a0']]);
  for (const entry of sequences.split(/\s+/)) table.set(entry.slice(0, -1), entry.slice(-1));
  for (let typed = ''; ; ) {
    echo(emacs.view, `${['C-x 8', ...typed].join(' ')}-`);
    const { name, text } = yield* readKey();
    if (name === 'Enter' && !typed) return characterNamed(emacs, yield* readName(emacs));
    typed += text ?? emacs.fail('Quit');
    const mark = accents.find(([key]) => key === typed[0])?.[2];
    const char =
      table.get(typed) ??
      table.get(typed.replace(/^\*(?=.$)/, '')) ??
      (mark && typed.length === 2 ? (text === ' ' ? typed[0] : withAccent(typed.slice(1), mark)) : undefined);
    if (char) {
      echo(emacs.view, '');
      return char;
    }
    if (!(mark && typed.length === 1) && ![...table.keys()].some((keys) => keys.startsWith(typed)))
      emacs.fail('$ is undefined', ['C-x 8', ...typed].join(' '));
  }
}

function insert(emacs: Emacs, char: string): void {
  emacs.edit((draft) => draft.insert(emacs.repeated(char)));
}

/** Characters that are not on the keyboard. */
export const characterCommands: Commands = {
  *'compose-character'(emacs) {
    insert(emacs, yield* readComposed(emacs));
  },
  *'quoted-insert'(emacs) {
    const prompt = openMinibuffer(emacs, 'C-q-');
    let text: string;
    try {
      text = emacs.repeated(yield* readQuoted(emacs));
    } finally {
      prompt.close();
    }
    emacs.edit((draft) => draft.insert(text));
  },
  *'insert-char'(emacs) {
    insert(emacs, characterNamed(emacs, yield* askName(emacs)));
  },
};
