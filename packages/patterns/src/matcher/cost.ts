import { anyCharacter, type Mask } from './character-set.ts';
import { firstCharacters, mayBeEmpty, mayLeaveLine, type Node } from './tree.ts';

// An upper bound on what a backtracking RegExp can spend on a pattern.

/** From one start: in how many ways a part can end and let the rest go on, and the steps that all of them take. */
type Cost = readonly [ways: number, steps: number];

const hasRepeat = (node: Node): boolean =>
  node.kind === 'repeat' ||
  node.kind === 'reference' ||
  ('parts' in node ? node.parts.some(hasRepeat) : 'body' in node && hasRepeat(node.body));

/** Whether a look in it can take many steps, so that even a way which fails at its first character is dear. */
function hasLongLook(node: Node): boolean {
  if (node.kind === 'look') return hasRepeat(node.body);
  return 'parts' in node ? node.parts.some(hasLongLook) : 'body' in node && hasLongLook(node.body);
}

/** Whether `next` refuses what `node` repeats, so that only the longest run gets past it. */
const endsRun = (node: Node, next: Node | undefined): boolean =>
  node.kind === 'repeat' &&
  node.max === Infinity &&
  node.body.kind === 'set' &&
  next?.kind === 'look' &&
  next.negated &&
  !next.behind &&
  next.body.kind === 'set' &&
  next.body.set === node.body.set;

/** `follow` has the characters with which the rest can start. In a look-behind they tell nothing, so it is undefined. */
function costOf(node: Node, follow: Mask | undefined, length: number): Cost {
  const before = (part: Node, rest = follow): Mask | undefined =>
    rest === undefined ? rest : hasLongLook(part) ? anyCharacter : firstCharacters(part, rest);
  switch (node.kind) {
    case 'sequence': {
      let [ways, steps, rest] = [1, 0, follow];
      for (let index = node.parts.length; index--; ) {
        const part = node.parts[index] as Node;
        const [own, spent] = costOf(
          part,
          follow !== undefined && endsRun(part, node.parts[index + 1]) ? 0n : rest,
          length,
        );
        [ways, steps, rest] = [own * ways, spent + own * steps, before(part, rest)];
      }
      return [ways, steps];
    }
    case 'choice': {
      const costs = node.parts.map((part) => costOf(part, follow, length));
      let taken = 0n;
      const areApart = node.parts.every((part) => {
        const first = (!mayBeEmpty(part) && before(part)) || anyCharacter;
        const isNew = !(taken & first);
        taken |= first;
        return isNew;
      });
      const ways = costs.reduce((all, [own]) => (areApart ? Math.max(all, own) : all + own), 0);
      return [ways, costs.reduce((all, [, spent]) => all + spent, 0)];
    }
    case 'repeat': {
      const { body, min, max } = node;
      const first = before(body);
      const [ways, steps] = costOf(body, first === undefined || max === 1 ? follow : first | (follow ?? 0n), length);
      const times = Math.min(max, length + min);
      const isClear = min === max || (first !== undefined && !mayBeEmpty(body) && !(first & (follow ?? 0n)));
      const paths = ways ** times * (isClear ? 1 : times - min + 1);
      return [paths, ways ** times * (times + 1) * (steps + 1)];
    }
    case 'group':
      return costOf(node.body, follow, length);
    case 'look':
      return [1, 1 + costOf(node.body, node.behind || follow === undefined ? undefined : 0n, length)[1]];
    default:
      return [1, node.kind === 'reference' ? length : 1];
  }
}

/** The most steps that a match can take from one start, where no repetition can cover more than `length` characters. */
export const stepsFromOneStart = (tree: Node, length: number): number => 1 + costOf(tree, 0n, length)[1];

/** Whether a match depends on nothing but its line, and the line break on either side. */
export function keepsToLine(node: Node): boolean {
  if (node.kind === 'look') return node.body.kind === 'set' || keepsToLine(node.body);
  if ('parts' in node) return node.parts.every(keepsToLine);
  return 'body' in node ? keepsToLine(node.body) : node.kind !== 'set' || !mayLeaveLine(node);
}
