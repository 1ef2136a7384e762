const startsWord = (text: string, index: number): boolean => !/[\p{L}\p{N}]/u.test(text[index - 1] ?? '');

/** How badly a term matches a text: 0 for a word's start, more for gaps, and Infinity for no match. */
function distance(term: string, text: string): number {
  const whole = text.indexOf(term);
  if (whole >= 0) return startsWord(text, whole) ? 0 : 1;
  let cost = 2;
  let at = -1;
  for (const char of term.split('')) {
    const next = text.indexOf(char, at + 1);
    if (next < 0) return Number.POSITIVE_INFINITY;
    if (next > at + 1) cost += startsWord(text, next) ? 0.5 : 2;
    at = next;
  }
  return cost;
}

/** The items in which each word of a query occurs, letter by letter, best first. An empty query keeps their order. */
export function fuzzyFilter<Item>(items: readonly Item[], query: string, textsOf: (item: Item) => string[]): Item[] {
  const wanted = query.trim().toLowerCase();
  if (!wanted) return [...items];
  const scored = items.map((item) => {
    const texts = textsOf(item).map((text) => text.toLowerCase());
    if (texts.includes(wanted)) return { item, score: -1 };
    // An earlier text counts for a little more than a later one, and a short one for more than a long one.
    const best = (term: string): number => Math.min(...texts.map((text, index) => distance(term, text) + index / 10));
    return { item, score: wanted.split(/\s+/).reduce((sum, term) => sum + best(term), (texts[0]?.length ?? 0) / 1000) };
  });
  return scored
    .filter(({ score }) => Number.isFinite(score))
    .sort((a, b) => a.score - b.score)
    .map(({ item }) => item);
}
