import { fail } from './errors.ts';
import { runtimeRoot } from './paths.ts';

const modifiers: Readonly<Record<string, (path: string) => string>> = {
  h: (path) => (path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '.'),
  t: (path) => path.slice(path.lastIndexOf('/') + 1),
  r: (path) => path.replace(/(?<=[^/])\.[^./]*$/, ''),
  S: (path) => `'${path.replaceAll("'", "'\\''")}'`,
  e: (path) => /[^/]\.([^./]*)$/.exec(path)?.[1] ?? '',
};

/** Applies file name modifiers, such as `:p:h`. */
export function modifyPath(path: string, written: string): string {
  return path && written.split(':').reduce((result, letter) => modifiers[letter.charAt(0)]?.(result) ?? result, path);
}

/** Puts the path of the running `file` in place of `<sfile>`. The text has no file, so `%` is empty. */
export function expandPath(written: string, file: string): string {
  return written.replace(/^(<sfile>|<script>|<afile>|<amatch>|%)((?::\w)*)/, (_, name: string, letters: string) =>
    name.startsWith('<s') ? modifyPath(`${runtimeRoot}/${file}`, letters) : '',
  );
}

/** An expression for what a pattern of files, with `*`, `?`, `[a-z]` and `{a,b}`, matches. */
export function globExpression(glob: string, star = '[^/]*'): RegExp {
  const meanings: Record<string, string> = { '*': star, '?': '.', '{': '(?:', '}': ')', ',': '|' };
  const source = glob.replace(/\*{2,}\/?|\[[^\]\\]+\]|\\?[^\w/]/g, (piece) =>
    piece.startsWith('**') ? '.*' : piece.length > 2 ? piece : (meanings[piece] ?? `\\${piece.at(-1)}`),
  );
  // Each further star would multiply the cost of a match.
  if (glob.split(/\*+/).length > 6) fail(`E339: Pattern too long: ${glob}`);
  try {
    return new RegExp(`^(?:${source})$`);
  } catch {
    return fail(`E220: Missing }: ${glob}`);
  }
}

/** The paths that a written one stands for: itself, or those of `known` that its wildcards match. */
export function findPaths(written: string, known: readonly string[] = []): string[] {
  if (!/[*?{[]/.test(written)) return [written];
  const expression = globExpression(written.replace(`${runtimeRoot}/`, ''));
  return known.filter((path) => expression.test(path)).sort();
}
