export { expandEmacsReplacement, matchCase } from './emacs/replacement.ts';
export {
  compileEmacsPattern,
  type EmacsPatternOptions,
  emacsFoldsCase,
  quoteEmacsPattern,
} from './emacs/translate.ts';
export { emacsWordCharacters } from './emacs/words.ts';
export { type CharacterSet, characterSet } from './matcher/character-set.ts';
export { PatternError } from './matcher/error.ts';
export { Machine, TooSlowError } from './matcher/machine.ts';
export { withPatience } from './matcher/patience.ts';
export type { Search } from './matcher/search.ts';
export { BoundedPattern } from './vim/bounded-pattern.ts';
export { characterClassifier, defaultKeywordOption, keywordRanges } from './vim/characters.ts';
export { patternEnd } from './vim/collection.ts';
export { compilePattern } from './vim/compile.ts';
export { withCharacterColumns } from './vim/positions.ts';
export { expandReplacement, expandTilde } from './vim/replacement.ts';
export type { MatchContext, PatternMatch, PatternOptions, VimPattern } from './vim/types.ts';
