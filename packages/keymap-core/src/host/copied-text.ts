/** The newest text that we know to have been copied anywhere, and the last that was copied in an editor of this page. */
export const copied: { newest?: string; here?: string } = {};

/** Text with line feeds for its line breaks. */
export const withPlainBreaks = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Notes text that was cut or copied in an editor, and returns it. */
export function noteCopied(text: string): string {
  copied.newest = copied.here = withPlainBreaks(text);
  return text;
}

/** Whether text is the last that was cut or copied in an editor of this page. */
export const wasCopiedHere = (text: string): boolean => withPlainBreaks(text) === copied.here;
