export { characterClassifier, defaultKeywordOption, keywordRanges } from './characters.ts';
export { patternEnd } from './collection.ts';
export { compilePattern } from './compile.ts';
export { PatternError } from './error.ts';
export { expandReplacement, expandTilde } from './replacement.ts';
export type { MatchContext, PatternMatch, PatternOptions, VimPattern } from './types.ts';
