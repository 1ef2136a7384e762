// `markeys/lint`.
export { markdownLint } from './lint.ts';
