import { openLinked } from './folder-files.ts';
import { reportAs } from './notices.ts';
import { Store } from './store.ts';
import { workspace } from './workspace.ts';

/** An anchor of the document in view, to go to as soon as the preview has it. */
export const wantedAnchor = new Store<string | undefined>(undefined);

/** Whether an address names a scheme or a host. */
export const isAbsolute = (address: string): boolean => /^\s*([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(address);

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** The file and the anchor that a relative address names. */
export function partsOf(address: string): { path: string; anchor?: string } {
  const [, path = '', anchor] = /^([^?#]*)[^#]*(?:#(.*))?/s.exec(address.trim()) ?? [];
  return { path: decoded(path), anchor: anchor === undefined ? undefined : decoded(anchor) };
}

async function follow(address: string): Promise<void> {
  if (/^(https?:|mailto:|tel:|\/\/)/i.test(address)) return void window.open(address, '_blank', 'noopener,noreferrer');
  if (isAbsolute(address)) throw new Error(`${address} is no http, https, mailto or tel address.`);
  const { path, anchor } = partsOf(address);
  if (path && workspace.value.active) await openLinked(workspace.value.active, path);
  wantedAnchor.set(anchor);
}

/** Follows a link of the document in view. One that leaves the app opens in a new tab. */
export function followLink(address: string): void {
  follow(address).catch(reportAs('The link was not followed'));
}
