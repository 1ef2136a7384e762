const controls: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b' };

/** Changes case one character for one, as Vim does: `ß` stays itself. */
function recase(text: string, flag: string): string {
  if (!flag) return text;
  return text.replace(/./gu, (char) => {
    const changed = /u/i.test(flag) ? char.toUpperCase() : char.toLowerCase();
    return changed.length === char.length ? changed : char;
  });
}

/** Puts the previous replacement in place of each `~`. The result is the next command's previous replacement. */
export function expandTilde(replacement: string, previous: string): string {
  return replacement.replace(/\\.|~/gs, (found) => (found === '~' ? previous : found));
}

/** Text, the number of a group, or a change of case for what follows. */
type Piece = string | number | { nextCase?: string; runCase?: string };

function piecesOf(replacement: string, carriageReturn: string): Piece[] {
  return Array.from(replacement.matchAll(/\\(.)|&|[^\\&]+|\\/gsu), ([piece, escaped]) => {
    if (!escaped) return piece === '&' ? 0 : piece.replaceAll('\r', carriageReturn);
    if (/[ul]/.test(escaped)) return { nextCase: escaped };
    if (/[UL]/.test(escaped)) return { runCase: escaped };
    if (/[eE]/.test(escaped)) return { nextCase: '', runCase: '' };
    return /\d/.test(escaped) ? Number(escaped) : escaped === 'r' ? carriageReturn : (controls[escaped] ?? escaped);
  });
}

/** The replacement last read, since one command has the same for each match. */
let last = { replacement: '', carriageReturn: '', pieces: [] as Piece[] };

/**
 * The text that the replacement of a `:substitute` gives for a match's `groups`: `&`, `\0` to `\9`, `\u`, `\l`, `\U`,
 * `\L`, `\e`, `\E`, `\t` and `\r`. `\n`, which is a NUL in Vim, breaks the line too. `\=` is the caller's to evaluate.
 * In a string, `\r` stays a `carriageReturn`.
 */
export function expandReplacement(replacement: string, groups: readonly string[], carriageReturn = '\n'): string {
  if (last.replacement !== replacement || last.carriageReturn !== carriageReturn)
    last = { replacement, carriageReturn, pieces: piecesOf(replacement, carriageReturn) };
  let result = '';
  let nextCase = '';
  let runCase = '';
  for (const piece of last.pieces) {
    if (typeof piece === 'object') {
      nextCase = piece.nextCase ?? nextCase;
      runCase = piece.runCase ?? runCase;
      continue;
    }
    const text = typeof piece === 'string' ? piece : (groups[piece] ?? '');
    if (text && (nextCase || runCase)) {
      const [first = ''] = text;
      result += recase(first, nextCase || runCase) + recase(text.slice(first.length), runCase);
      nextCase = '';
    } else result += text;
  }
  return result;
}
