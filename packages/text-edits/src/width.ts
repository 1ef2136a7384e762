/** Unicode's wide and fullwidth characters, emoji apart. Its own table would add 0.7 kB to the first download. */
const wide =
  /^[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2fb}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u;

let graphemes: Intl.Segmenter | undefined;

/** The columns that text takes in a monospaced font: two for a CJK character or an emoji, none for a combining mark. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  graphemes ??= new Intl.Segmenter();
  let width = 0;
  // Segmenting is slow, and needless where no character can join another.
  const isSimple = /^[ -\u02ff\u3041-\u3096\u30a0-\u9fff\uac00-\ud7a3]*$/.test(text);
  for (const segment of isSimple ? text : [...graphemes.segment(text)].map((each) => each.segment)) {
    if (/\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(segment)) width += 2;
    else if (!/^[\p{M}\p{Cf}]/u.test(segment)) width += wide.test(segment) ? 2 : 1;
  }
  return width;
}
