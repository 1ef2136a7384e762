const blockTags =
  'address|article|aside|base(font)?|blockquote|body|caption|center|col(group)?|d[dlt]|details|dialog|di[rv]|fieldset|fig(caption|ure)|footer|form|i?frame|frameset|h[1-6r]|head(er)?|html|legend|li|link|main|menu(item)?|nav|noframes|[ou]l|opt(group|ion)|p|param|search|section|source|summary|table|tbody|t[dhr]|tfoot|thead|title|track';

/** What starts each kind of HTML block, and what ends it if not a blank line. The last cannot interrupt a paragraph. */
export const htmlBlocks: readonly (readonly [start: RegExp, end?: RegExp])[] = [
  [/^<(script|pre|style|textarea)(\s|>|$)/i, /<\/(script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [new RegExp(`^</?(${blockTags})(\\s|/?>|$)`, 'i')],
  [/^(<[a-z][a-z\d-]*(\s+[a-z_:][\w.:-]*(\s*=\s*([^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?>|<\/[a-z][a-z\d-]*\s*>)\s*$/i],
];

/** The index of the kind of HTML block that a line's text starts, or -1. */
export function htmlBlockKind(text: string, inParagraph: boolean): number {
  const kind = text[0] === '<' ? htmlBlocks.findIndex(([start]) => start.test(text)) : -1;
  return inParagraph && kind === htmlBlocks.length - 1 ? -1 : kind;
}
