/** Fills in `\&`, `\1` to `\9`, `\\`, and `\#`, which is the count of replacements made before. */
export function expandEmacsReplacement(
  template: string,
  groups: readonly (string | undefined)[],
  count: number,
): string {
  return template.replace(/\\([&#\d\\])/g, (_, name: string) =>
    name === '#' ? `${count}` : name === '\\' ? name : (groups[Number(name) || 0] ?? ''),
  );
}

/** Gives a replacement the case of the text that it replaces: all capitals, or capital initials. */
export function matchCase(replacement: string, replaced: string): string {
  const words = replaced.match(/[\p{L}\p{N}']+/gu) ?? [];
  if (/\p{Lu}/u.test(replaced) && !/\p{Ll}/u.test(replaced)) return replacement.toUpperCase();
  const capitalised = words.length > 0 && words.every((word) => /^\p{Lu}/u.test(word));
  return capitalised
    ? replacement.replace(/(?<![\p{L}\p{N}'])\p{L}/gu, (initial) => initial.toUpperCase())
    : replacement;
}
