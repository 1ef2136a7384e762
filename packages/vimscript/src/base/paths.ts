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
