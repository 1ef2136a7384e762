/** The limits that keep a slip of the hand from hanging the page. */
export const limits = { count: 100_000, insertion: 10_000_000, macroKeys: 100_000, milliseconds: 2000 };
