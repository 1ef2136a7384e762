/** A pattern that Vim would refuse. The message starts with Vim's error number. */
export class PatternError extends Error {
  override name = 'PatternError';
}
