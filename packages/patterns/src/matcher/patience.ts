import { TooSlowError } from './machine.ts';

// How long patterns may keep a person waiting. It is counted for the page, since one command makes many searches.

/** The milliseconds that searches may take beyond what their text is worth. */
let patience = 600;
/** What a search is allowed for nothing, and for each character that it gets past. */
const perSearch = 0.003;
const perCharacter = 0.00005;

let debt = 0;
let lastCheck = 0;

/** Starts timing. The time since the last search has paid that much back. */
export function startTiming(): void {
  const now = performance.now();
  debt = Math.max(0, debt - (now - lastCheck) - perSearch);
  lastCheck = now;
}

/** Counts the time since the last call, in which the search got past so many characters. Throws if it was too long. */
export function checkTiming(characters: number): void {
  const now = performance.now();
  debt += now - lastCheck - characters * perCharacter;
  lastCheck = now;
  if (debt <= patience) return;
  debt = 0;
  throw new TooSlowError();
}

/** Runs searches that nobody has asked to wait for, such as those that highlight, with this many milliseconds. */
export function withPatience<Result>(milliseconds: number, work: () => Result): Result {
  const outer = [patience, debt] as const;
  [patience, debt] = [milliseconds, 0];
  try {
    return work();
  } finally {
    [patience, debt] = outer;
  }
}
