export { BoundedPattern } from './matcher/bounded-pattern.ts';
export { type CharacterSet, characterSet } from './matcher/character-set.ts';
export { Machine, TooSlowError } from './matcher/machine.ts';
export { characterClassifier, defaultKeywordOption, keywordRanges } from './vim/characters.ts';
export { patternEnd } from './vim/collection.ts';
export { compilePattern } from './vim/compile.ts';
export { PatternError } from './vim/error.ts';
export { expandReplacement, expandTilde } from './vim/replacement.ts';
export type { MatchContext, PatternMatch, PatternOptions, VimPattern } from './vim/types.ts';
