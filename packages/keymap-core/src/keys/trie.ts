import type { Stroke } from './stroke.ts';

/** A node of key sequences: each next stroke leads to a command id, to null (unbound on purpose), or further. */
export type KeyTrie = Map<string, KeyTrie | string | null>;

/** Binds a sequence. It replaces whatever is in its way: a shorter sequence, or all the longer ones. */
export function bindSequence(trie: KeyTrie, names: readonly string[], id: string | null): void {
  let node = trie;
  for (const name of names.slice(0, -1)) {
    const next = node.get(name);
    if (next instanceof Map) node = next;
    else if (id === null) return;
    else node = node.set(name, new Map()).get(name) as KeyTrie;
  }
  node.set(names.at(-1) as string, id);
}

/** Where a stroke leads from a node; undefined where it is not bound. */
export function followStroke(node: KeyTrie, stroke: Stroke): KeyTrie | string | null | undefined {
  const name = stroke.names.find((candidate) => node.has(candidate));
  return name === undefined ? undefined : node.get(name);
}

/** What one more stroke made of a sequence. `names` are its strokes so far. */
export type SequenceStep =
  | { readonly status: 'pending'; readonly names: readonly string[]; readonly node: KeyTrie }
  | { readonly status: 'matched'; readonly names: readonly string[]; readonly id: string }
  | { readonly status: 'unbound' | 'cancelled'; readonly names: readonly string[] };

/** Takes one more stroke after `previous`. A prefix never times out; one of `cancelKeys` ends it. */
export function stepSequence(
  trie: KeyTrie,
  previous: SequenceStep | undefined,
  stroke: Stroke,
  cancelKeys: readonly string[],
): SequenceStep {
  const pending = previous?.status === 'pending' ? previous : undefined;
  const names = [...(pending?.names ?? []), stroke.name];
  const next = followStroke(pending?.node ?? trie, stroke);
  if (next instanceof Map) return { status: 'pending', names, node: next };
  if (next) return { status: 'matched', names, id: next };
  return { status: pending && cancelKeys.includes(stroke.name) ? 'cancelled' : 'unbound', names };
}
