/** What scripts see as the folder of the runtime files. */
export const runtimeRoot = '$VIMRUNTIME';

/** A path as the host's `read` takes it, or undefined if it leads out of the runtime or has wildcards. */
export function runtimePath(path: string): string | undefined {
  const relative = path.startsWith(`${runtimeRoot}/`) ? path.slice(runtimeRoot.length + 1) : path;
  if (/^[/~]|[*?$:\\\0]/.test(relative)) return undefined;
  const parts: string[] = [];
  for (const part of relative.split('/')) {
    if (part === '..' && !parts.pop()) return undefined;
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  return parts.join('/') || undefined;
}

const modifiers: Readonly<Record<string, (path: string) => string>> = {
  h: (path) => (path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '.'),
  t: (path) => path.slice(path.lastIndexOf('/') + 1),
  r: (path) => path.replace(/(?<=[^/])\.[^./]*$/, ''),
  e: (path) => /[^/]\.([^./]*)$/.exec(path)?.[1] ?? '',
};

/** Applies file name modifiers, such as `:p:h`. */
export function modifyPath(path: string, written: string): string {
  return path && written.split(':').reduce((result, letter) => modifiers[letter.charAt(0)]?.(result) ?? result, path);
}

/** Puts the path of the running `file` in place of `<sfile>`. The buffer, `%`, has no name. */
export function expandPath(written: string, file: string): string {
  return written.replace(/^(<sfile>|<script>|<afile>|<amatch>|%)((?::\w)*)/, (_, name: string, letters: string) =>
    name.startsWith('<s') ? modifyPath(`${runtimeRoot}/${file}`, letters) : '',
  );
}
