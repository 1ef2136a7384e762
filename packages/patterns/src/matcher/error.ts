/** A pattern that cannot be used. For one of Vim's, the message starts with Vim's error number. */
export class PatternError extends Error {
  override name = 'PatternError';
}
