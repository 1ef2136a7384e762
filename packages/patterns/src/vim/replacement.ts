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

/**
 * The text that the replacement of a `:substitute` gives for a match's `groups`: `&`, `\0` to `\9`, `\u`, `\l`, `\U`,
 * `\L`, `\e`, `\E`, `\t` and `\r`. `\n`, which is a NUL in Vim, breaks the line too. `\=` is the caller's to evaluate.
 * In a string, `\r` stays a `carriageReturn`.
 */
export function expandReplacement(replacement: string, groups: readonly string[], carriageReturn = '\n'): string {
  let nextCase = '';
  let runCase = '';
  return replacement.replace(/\\(.)|&|[^\\&]+|\\/gsu, (piece, escaped: string | undefined) => {
    if (escaped && /[ulULeE]/.test(escaped)) {
      if (/[ul]/.test(escaped)) nextCase = escaped;
      else if (/[UL]/.test(escaped)) runCase = escaped;
      else nextCase = runCase = '';
      return '';
    }
    const group = piece === '&' ? 0 : Number.parseInt(escaped ?? '', 10);
    const literal =
      escaped === 'r'
        ? carriageReturn
        : escaped
          ? (controls[escaped] ?? escaped)
          : piece.replaceAll('\r', carriageReturn);
    const text = Number.isNaN(group) ? literal : (groups[group] ?? '');
    const [first = ''] = text;
    const result = recase(first, nextCase || runCase) + recase(text.slice(first.length), runCase);
    if (text) nextCase = '';
    return result;
  });
}
