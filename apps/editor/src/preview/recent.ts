/** Remembers the last few results of slow work. An edit draws its whole chunk anew, and the rest of it must not flicker. */
export function remembering<Result>(size: number): (key: string, work: () => Promise<Result>) => Promise<Result> {
  const results = new Map<string, Promise<Result>>();
  return (key, work) => {
    const result = results.get(key) ?? work();
    result.catch(() => results.delete(key));
    results.delete(key);
    results.set(key, result);
    for (const oldest of results.keys()) if (results.size > size) results.delete(oldest);
    return result;
  };
}
