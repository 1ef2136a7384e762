import isWide from 'is-fullwidth-code-point';

let graphemes: Intl.Segmenter | undefined;

/** The columns that text takes in a monospaced font: two for a CJK character or an emoji, none for a combining mark. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  graphemes ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of graphemes.segment(text)) {
    if (/\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(segment)) width += 2;
    else if (!/^[\p{M}\p{Cf}]/u.test(segment)) width += isWide(segment.codePointAt(0) as number) ? 2 : 1;
  }
  return width;
}
