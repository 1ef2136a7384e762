/** The characters of words in Emacs's text modes, as the inside of a character class. */
export const emacsWordCharacters = "\\p{L}\\p{N}\\p{M}$%'\\u{1F000}-\\u{1FAFF}";
