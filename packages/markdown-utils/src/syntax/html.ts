import { parser } from '@lezer/markdown';

const blockTags = new Map([['search', true]]);

/** Whether text starts with one of HTML's block tags. Lezer is asked, which knows all but the newest. */
function startsBlockTag(text: string): boolean {
  const [, name = ''] = /^<\/?(\w{1,10})(\s|\/?>|$)/.exec(text.slice(0, 14).toLowerCase()) ?? [];
  if (!blockTags.has(name)) blockTags.set(name, `${parser.parse(`a\n</${name}>`)}`.includes('Block'));
  return blockTags.get(name) as boolean;
}

/** What starts each kind of HTML block, and what ends it if not a blank line. The last cannot interrupt a paragraph. */
export const htmlBlocks: readonly (readonly [start: Pick<RegExp, 'test'>, end?: RegExp])[] = [
  [/^<(script|pre|style|textarea)(\s|>|$)/i, /<\/(script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [{ test: startsBlockTag }],
  [/^(<[a-z][a-z\d-]*(\s+[a-z_:][\w.:-]*(\s*=\s*([^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?>|<\/[a-z][a-z\d-]*\s*>)\s*$/i],
];

/** The index of the kind of HTML block that a line's text starts, or -1. */
export function htmlBlockKind(text: string, inParagraph: boolean): number {
  const kind = text[0] === '<' ? htmlBlocks.findIndex(([start]) => start.test(text)) : -1;
  return inParagraph && kind === htmlBlocks.length - 1 ? -1 : kind;
}
