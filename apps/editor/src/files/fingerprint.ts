/** A short name that tells one text from another. `crypto.subtle` is missing on plain http, and cannot answer at once. */
export function fingerprint(text: string): string {
  let [first, second] = [text.length, 1];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + first, 0x85ebca6b);
    second ^= second >>> 13;
  }
  return [first, second].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}
