/** The systems whose keys differ. */
export type Platform = 'mac' | 'windows' | 'linux';

/** The system that the page runs on. */
export function currentPlatform(): Platform {
  const name = globalThis.navigator?.platform ?? '';
  return /Mac|iP/.test(name) ? 'mac' : /Win/.test(name) ? 'windows' : 'linux';
}
