/**
 * The anchors that GitHub gives to headings, without the `#`. `titles` are those of all of a document's headings, in
 * order and as they read once rendered: `['Q & A', 'a', 'a']` gives `['q--a', 'a', 'a-1']`.
 */
export function anchorsForTitles(titles: readonly string[]): string[] {
  const repeats = new Map<string, number>();
  return titles.map((title) => {
    const slug = title
      .toLowerCase()
      .replace(/[^\p{Alpha}\p{M}\p{Nd}\p{Pc} -]/gu, '')
      .replaceAll(' ', '-');
    let count = repeats.get(slug) ?? 0;
    let anchor = slug;
    while (repeats.has(anchor)) anchor = `${slug}-${++count}`;
    repeats.set(slug, count).set(anchor, 0);
    return anchor;
  });
}
