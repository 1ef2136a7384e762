import type { CommandGroup, Emacs } from './emacs.ts';

/** A group of commands that are known by their keys, and by further `names`, before their code is loaded. */
export function onDemand(category: string, keys: Readonly<Record<string, string>>, names = ''): CommandGroup {
  const ids = [...Object.values(keys), ...(names.match(/\S+/g) ?? [])];
  const commands = Object.fromEntries(ids.map((id) => [id, (emacs: Emacs) => emacs.callOnDemand(id)]));
  return { category, keys, commands };
}
