function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (const char of a) {
    let left = Infinity;
    row = row.map((cost, column, above) => {
      left = Math.min(left + 1, cost + 1, (above[column - 1] ?? Infinity) + Number(char !== b[column - 1]));
      return left;
    });
  }
  return row[b.length] as number;
}

/** The candidate that is nearest to a mistyped name. */
export function nearestOf(name: string, candidates: readonly string[]): string | undefined {
  const typed = name.slice(0, 100).toLowerCase();
  const distances = candidates.map((candidate) => editDistance(typed, candidate.toLowerCase()));
  return candidates[distances.indexOf(Math.min(...distances))];
}

/** A sentence that offers it. */
export const didYouMean = (name: string, candidates: readonly string[]): string =>
  `Did you mean "${nearestOf(name, candidates)}"?`;
