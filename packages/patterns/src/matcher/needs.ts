import { anyCharacter, type Mask } from './character-set.ts';
import { lineBreak, mayLeaveLine, type Node } from './tree.ts';

const mostNeeds = 3;

const sizeOf = (mask: Mask): number => mask.toString(2).replaceAll('0', '').length;
const rarestFirst = (masks: readonly Mask[]): Mask[] =>
  [...new Set(masks)]
    .map((mask): [Mask, number] => [mask, sizeOf(mask)])
    .sort((a, b) => a[1] - b[1])
    .map(([mask]) => mask);

function needsOf(node: Node): Mask[] {
  switch (node.kind) {
    case 'set':
      return [node.set.mask];
    case 'sequence': {
      const last = node.parts.findIndex(mayLeaveLine);
      return (last < 0 ? node.parts : node.parts.slice(0, last + 1)).flatMap(needsOf);
    }
    case 'choice':
      return [node.parts.reduce((mask, part) => mask | (rarestFirst(needsOf(part))[0] ?? anyCharacter), 0n)];
    case 'repeat':
      return node.min ? needsOf(node.body) : [];
    case 'group':
      return needsOf(node.body);
    case 'look':
      return node.behind || node.negated ? [] : needsOf(node.body);
    default:
      return [];
  }
}

/**
 * A few sets of ASCII characters, of each of which a line has to have one for a match to start in it. Each is four
 * words of 32 bits. Most patterns are ruled out by this on most lines, and many never have to be compiled.
 */
export function lineNeeds(tree: Node): Int32Array {
  const masks = rarestFirst(needsOf(tree).filter((mask) => !(mask & lineBreak))).slice(0, mostNeeds);
  return Int32Array.from(
    masks.flatMap((mask) => [0n, 32n, 64n, 96n].map((shift) => Number(BigInt.asIntN(32, mask >> shift)))),
  );
}
