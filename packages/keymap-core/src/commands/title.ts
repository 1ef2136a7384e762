/** A command's id in words: `toggleBold` is "Toggle bold". */
export function titleOf(id: string): string {
  return id.replace(/[A-Z\d]/g, (start) => ` ${start.toLowerCase()}`).replace(/./, (first) => first.toUpperCase());
}
