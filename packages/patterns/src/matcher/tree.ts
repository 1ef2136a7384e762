import { anyCharacter, type CharacterSet, characterSet, type Mask, wideSlot } from './character-set.ts';

/** A part of a pattern. */
export type Node =
  | { readonly kind: 'set'; readonly set: CharacterSet }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Node[] }
  | { readonly kind: 'repeat'; readonly body: Node; readonly min: number; readonly max: number; readonly lazy: boolean }
  | { readonly kind: 'look'; readonly body: Node; readonly behind: boolean; readonly negated: boolean }
  | { readonly kind: 'group'; readonly body: Node; readonly name: string }
  | { readonly kind: 'reference' | 'place'; readonly name: string };

const tokenSyntax = /\(\?(?:<?[=!]|:|<\w+>)|\\k<\w+>|\\[pPu]\{.*?\}|\[(?:\\.|[^\]])*\]|⟨.*?⟩|\{\d+(?:,\d*)?\}|\\?./gsu;
const shortRepeats: Readonly<Record<string, string>> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' };

/** Reads the RegExp source that a pattern translator writes. */
export function readTree(source: string, ignoreCase = false): Node {
  const tokens = source.match(tokenSyntax) ?? [];
  let at = 0;
  const joined = (kind: 'sequence' | 'choice', parts: Node[]): Node =>
    parts.length === 1 ? (parts[0] as Node) : { kind, parts };

  const atom = (token: string): Node => {
    if (token.startsWith('(?')) {
      const body = choice();
      at++;
      if (token === '(?:') return body;
      if (token.endsWith('>')) return { kind: 'group', body, name: token.slice(3, -1) };
      return { kind: 'look', body, behind: token[2] === '<', negated: token.endsWith('!') };
    }
    if (token.startsWith('\\k<')) return { kind: 'reference', name: token.slice(3, -1) };
    if (token[0] === '⟨') return { kind: 'place', name: token.slice(1, -1) };
    if (token === '^' || token === '$') return { kind: 'place', name: token };
    return { kind: 'set', set: characterSet(token, ignoreCase) };
  };

  const repeated = (body: Node): Node => {
    const token = tokens[at] ?? '';
    const bounds = shortRepeats[token] ?? token;
    if (bounds[0] !== '{') return body;
    const [min, max = min] = bounds.slice(1, -1).split(',');
    const lazy = tokens[++at] === '?';
    if (lazy) at++;
    return { kind: 'repeat', body, min: Number(min), max: max ? Number(max) : Infinity, lazy };
  };

  const choice = (): Node => {
    const branches: Node[][] = [[]];
    while (at < tokens.length && tokens[at] !== ')') {
      const token = tokens[at++] as string;
      if (token === '|') branches.push([]);
      else branches.at(-1)?.push(repeated(atom(token)));
    }
    const sequences = branches.map((parts) => joined('sequence', parts));
    return joined('choice', sequences);
  };
  return choice();
}

/** The characters that can stand where `node` starts to match, given those that can stand after it. */
export function firstCharacters(node: Node, after: Mask = anyCharacter): Mask {
  switch (node.kind) {
    case 'set':
      return node.set.mask;
    case 'sequence':
      return node.parts.reduceRight((rest, part) => firstCharacters(part, rest), after);
    case 'choice':
      return node.parts.reduce((mask, part) => mask | firstCharacters(part, after), 0n);
    case 'repeat':
      return firstCharacters(node.body, after) | (node.min ? 0n : after);
    case 'group':
      return firstCharacters(node.body, after);
    case 'look':
      if (node.behind) return after;
      if (!node.negated) return after & firstCharacters(node.body);
      return node.body.kind === 'set' ? after & (~node.body.set.mask | (1n << BigInt(wideSlot))) : after;
    default:
      return node.kind === 'place' ? after : anyCharacter;
  }
}

/** Whether `node` can only match at the start of a line. */
export function startsLine(node: Node): boolean {
  if (node.kind === 'group') return startsLine(node.body);
  if (node.kind === 'choice') return node.parts.every(startsLine);
  if (node.kind === 'sequence') return node.parts[0] !== undefined && startsLine(node.parts[0]);
  if (node.kind !== 'look' || !node.behind || !node.negated) return false;
  return node.body.kind === 'set' && node.body.set === characterSet('[^\\n]');
}

/** Whether `node` may match no text. */
export function mayBeEmpty(node: Node): boolean {
  if (node.kind === 'sequence') return node.parts.every(mayBeEmpty);
  if (node.kind === 'choice') return node.parts.some(mayBeEmpty);
  if (node.kind === 'repeat') return !node.min || mayBeEmpty(node.body);
  return node.kind === 'group' ? mayBeEmpty(node.body) : node.kind !== 'set';
}

/** Whether `node` captures anything. */
export function hasGroups(node: Node): boolean {
  return (
    node.kind === 'group' || ('parts' in node ? node.parts.some(hasGroups) : 'body' in node && hasGroups(node.body))
  );
}

/** The mask of a line feed. */
export const lineBreak = 1n << 10n;

/** Whether a match of `node` may end on a later line than it starts on. */
export function mayLeaveLine(node: Node): boolean {
  if (node.kind === 'set') return (node.set.mask & lineBreak) !== 0n;
  if (node.kind === 'repeat' || node.kind === 'group') return mayLeaveLine(node.body);
  return 'parts' in node ? node.parts.some(mayLeaveLine) : node.kind === 'reference';
}
