// Finds import circles among files, and among the folders of a package.
import { posix } from 'node:path';

/** The shortest way from `start` back to it, in a map from each node to a map of the nodes that it imports. */
function circleThrough(start, graph) {
  const paths = [[start]];
  const seen = new Set();
  for (const path of paths) {
    for (const next of graph.get(path.at(-1))?.keys() ?? []) {
      if (next === start) return path;
      if (!seen.has(next)) paths.push([...path, next]);
      seen.add(next);
    }
  }
}

/** Describes the circles among `[from, to, reason]` edges, so that each node that is in one is named. */
function circles(edges) {
  const graph = new Map();
  for (const [from, to, reason] of edges) graph.set(from, (graph.get(from) ?? new Map()).set(to, reason));
  const named = new Set();
  return [...graph.keys()].flatMap((start) => {
    const circle = !named.has(start) && circleThrough(start, graph);
    if (!circle) return [];
    for (const node of circle) named.add(node);
    const reasons = circle.flatMap((node, index) => graph.get(node).get(circle[index + 1] ?? start) ?? []);
    return [`Circle: ${[...circle, start].join(' → ')}`, ...reasons].join('\n  ');
  });
}

/** The circles among files, given `[importer, imported]` pairs of paths. */
export const fileCircles = (imports) => circles(imports);

/** An import as an edge in the folder where the two paths part: between its subfolders, or one and its own files. */
function folderEdge([from, to]) {
  const folders = [from, to].map((file) => posix.dirname(file).split('/'));
  let depth = 0;
  while (depth < folders[0].length && folders[0][depth] === folders[1][depth]) depth++;
  const nodes = folders.map((parts) => posix.join(...parts.slice(0, depth), parts[depth] ? `${parts[depth]}/` : '*'));
  return [...nodes, `${from} imports ${to}`];
}

/** The circles among folders. `entries` are a floor above all others, so only another entry may import one. */
export function folderCircles(imports, entries) {
  const below = imports.filter(([from]) => !entries.has(from));
  return [
    ...below.filter(([, to]) => entries.has(to)).map(([from, to]) => `${from} may not import the entry ${to}`),
    ...circles(
      below
        .filter(([, to]) => !entries.has(to))
        .map(folderEdge)
        .filter(([from, to]) => from !== to),
    ),
  ];
}
