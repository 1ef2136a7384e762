/** How much the lexer does for one line. They count steps and not time, so every machine gives the same groups. */
export const lexerLimits = {
  /** A line with more characters is plain text. */
  lineLength: 20_000,
  /** How many characters a pattern sees after the end of the line that it starts in. */
  lookahead: 10_000,
  /** The steps that all patterns together may take on a line, and how many more for each character. */
  lineSteps: 2_000_000,
  characterSteps: 500,
  /** Items inside each other. */
  nesting: 500,
};

/** A line that went past a limit, and is left plain. `culprit` is the id of the matcher that was too slow. */
export class LineGivenUp extends Error {
  constructor(
    message: string,
    readonly culprit?: number,
  ) {
    super(message);
  }
}
