import type { Tables } from './tables.ts';

type PatternCommand = Tables['patterns'][number];

/** Starts a key that stands for all the keys which a pattern command has matched. */
export const matchedMark = '\x01';

const syntax =
  /\(\?(?:<?[=!]|:|<\w+>)|\{\d+,?\d*\}|[()|*+?^$]|(\\[pPu]\{.*?\}|\\k<\w+>|\\[ux][\da-f]+|\\.|\[(?:\\.|[^\]])*\]|.)/giu;
const compiled = new WeakMap<RegExp, [whole: RegExp, partial: RegExp]>();

/** The expression anchored at both ends, and again with each atom allowed to meet the end of the text instead. */
function forms(pattern: RegExp): [RegExp, RegExp] {
  const anchored = (source: string): RegExp => new RegExp(`^(?:${source})$`, pattern.flags.replace(/[gy]/g, ''));
  const partial = (): string => pattern.source.replace(syntax, (piece, atom) => (atom ? `(?:${atom}|$)` : piece));
  const both = compiled.get(pattern) ?? [anchored(pattern.source), anchored(partial())];
  compiled.set(pattern, both);
  return both;
}

/** The pattern command that matches these keys, with its captures. */
export function matchPattern(tables: Tables, keys: string): [PatternCommand, RegExpExecArray] | undefined {
  for (const command of tables.patterns) {
    const match = forms(command.pattern)[0].exec(keys);
    if (match) return [command, match];
  }
  return undefined;
}

/** Whether more keys could complete a pattern command. */
export function startsPattern(tables: Tables, keys: string): boolean {
  return tables.patterns.some(({ pattern }) => forms(pattern)[1].test(keys));
}
