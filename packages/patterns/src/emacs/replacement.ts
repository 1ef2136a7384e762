/** The template last read, and its text and escapes in turn. One command has the same for each match. */
let last: [template: string, pieces: string[]] = ['', []];

/** Fills in `\&`, `\1` to `\9`, `\\`, and `\#`, which is the count of replacements made before. */
export function expandEmacsReplacement(
  template: string,
  groups: readonly (string | undefined)[],
  count: number,
): string {
  if (last[0] !== template) last = [template, template.split(/\\([&#\d\\])/)];
  let text = '';
  for (const [index, piece] of last[1].entries())
    text += index % 2 === 0 || piece === '\\' ? piece : piece === '#' ? count : (groups[Number(piece) || 0] ?? '');
  return text;
}

/** Gives a replacement the case of the text that it replaces: all capitals, or capital initials. */
export function matchCase(replacement: string, replaced: string): string {
  if (!/\p{Lu}/u.test(replaced)) return replacement;
  const words = replaced.match(/[\p{L}\p{N}']+/gu) ?? [];
  if (!/\p{Ll}/u.test(replaced)) return replacement.toUpperCase();
  const capitalised = words.length > 0 && words.every((word) => /^\p{Lu}/u.test(word));
  return capitalised
    ? replacement.replace(/(?<![\p{L}\p{N}'])\p{L}/gu, (initial) => initial.toUpperCase())
    : replacement;
}
